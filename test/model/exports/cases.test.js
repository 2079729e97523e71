/** Model-made workbooks in the manner of real exports. Each says what it expects; HiGHS confirmed the totals. */
import { readFileSync, readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { describeFault } from "../../../src/model/faults";
import { buildDigest } from "../../../src/report/report";
import { solveModel } from "../../../src/solution/solve-model";
import { bookOfCase, readBook } from "../../support/workbooks";

const FOLDER = new URL("cases/", import.meta.url);

/** The totals to which the answers to its questions lead. */
async function totalsOf(book, names = {}, depth = 0) {
  const reading = await readBook(book, { names });
  if (reading.status === "ready") return [(await solveModel(reading.model)).total];
  const choices = depth < 3 ? (reading.faults?.[0].choices ?? []) : [];
  const totals = await Promise.all(
    choices.map((choice) => totalsOf(book, { ...names, ...choice.names }, depth + 1)),
  );
  return totals.flat();
}

test.each(readdirSync(FOLDER))("%s", async (file) => {
  const given = JSON.parse(readFileSync(new URL(file, FOLDER), "utf8"));
  const { total, orAsks, says } = given.expect;
  const book = bookOfCase(given);
  const reading = await readBook(book);
  const solution = reading.status === "ready" && (await solveModel(reading.model));
  const refusals = reading.faults?.map(describeFault) ?? [reading.message];
  const said = (solution ? buildDigest(reading.model, solution).warnings : refusals).join("\n");
  if (says) expect(said).toMatch(new RegExp(says, "i"));
  else if (orAsks && reading.status !== "ready") {
    expect(said).toMatch(new RegExp(orAsks, "i"));
    expect(await totalsOf(book)).toContainEqual(expect.closeTo(total, 6));
  } else {
    expect(reading.status, said).toBe("ready");
    expect(solution.total).toBeCloseTo(total, 6);
  }
});
