/** A time is no cause by itself. It is one where the lists also say how long a delivery may take. */
import { Header } from "../../words/header";
import { type Leftover, type Series, type Table, cite, numbersOf } from "../search/tables";

const DEADLINE = /deadline|within|\bmax|limit|latest|required|allowed|\bsla\b/;
const ON_THE_WAY = /transit|lead|travel|driv|deadline|within|lauf|deliver/;

function timesIn(tables: Table[], areLimits: boolean): Series[] {
  return tables
    .flatMap(({ series }) => series)
    .filter(({ header, isUsed }) => {
      const words = new Header(header);
      return (
        !isUsed && words.has("time") && ON_THE_WAY.test(words.text) && DEADLINE.test(words.text) === areLimits
      );
    });
}

/** `lists` are the model's own. */
export function missedDeadlines(lists: Table[]): Leftover[] {
  const [taken] = timesIn(
    lists.filter(({ about }) => about[0] === "route"),
    false,
  );
  const longest = taken ? Math.max(...numbersOf(taken).filter(Number.isFinite)) : -Infinity;
  const limit = timesIn(lists, true).find((series) =>
    numbersOf(series).some((most) => most > 0 && most < longest),
  );
  if (!limit) return [];
  const found = `Some routes take longer, by ${cite(taken)}, than the least of ${cite(limit)}, which had no effect on the plan.`;
  return [
    {
      header: limit.header,
      area: limit.area,
      found,
      cure: "Type x as the cost of each route that is too slow.",
    },
  ];
}
