/** The words by which a remark lays down a rule, in a cell of its own or in a column. */
import { anyOf } from "./patterns";

export const BINDS =
  anyOf(`at_most at_least no_more_than up_to must cannot can't may_not shall only never exceed* exclud*
  excl not_included on_top banned forbidden prohibited double twice triple treble half halve multiply divide subtract
  deduct muss müssen darf dürfen nur kein* höchstens mindestens doit doivent seulement interdit* debe deben solo sólo
  prohibid* deve devem apenas moet moeten alleen tylko только нельзя *必须* *不得* *禁止*`);
