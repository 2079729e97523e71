/** The words that say that a place, a line or a sheet is out of use. */
import { keyOf } from "../../workbook/cells";
import { anyOf } from "./patterns";

export const OUT_OF_USE = `inactive blocked suspended cancel* expired disabled deleted obsolete discontinued decommissioned mothballed embargo* terminated rejected declined barred banned withdrawn lapsed scrap scrapped
  do_not_use do_not_ship not_in_use not_available unavailable on_hold credit_hold quarantine* shut_?down
  gesperrt inaktiv storniert abgelaufen gelöscht bloquée? annulée? inactif suspendue? inactiv[oa] bloquead[oa]
  cancelad[oa] anulad[oa] bloccat[oa] annullat[oa] geblokkeerd inactief nieaktywn* zablokowan* закрыт* отмен*`;
/** Words that say so in any column. */
const SAYS_OFF = anyOf(
  `${OUT_OF_USE} closed(?!_(?:won|on|at|after|sat|sun|mon|fri|week|for_lunch|box|truck|trailer|van))`,
);

export function saysOff(text: string): boolean {
  return keyOf(text).search(SAYS_OFF) >= 0;
}
