import { expect, test } from "vitest";
import { formatConstant, parseConstant } from "../../src/workbook/constant";
import { dateText, momentShown } from "../../src/workbook/dates";

test("a constant is read back as it was written", () => {
  const rows = [
    ['Size; 12", {big}', -1.5],
    ["", true],
  ];
  expect(formatConstant(rows)).toBe('{"Size; 12"", {big}",-1.5;"",TRUE}');
  expect(parseConstant(formatConstant(rows))).toEqual(rows);
});

test.each(["A1", "2:4", "1,2", "{1,2;3}", '{"a" "b"}', "{1,}", ""])("%j is no constant", (text) => {
  expect(parseConstant(text)).toBeNull();
});

test.each([
  ["d-mmm", "date"],
  ["[$-409]mmmm yyyy;@", "date"],
  ["m/d/yy h:mm", "date"],
  ["[h]:mm", "time"],
  ["mm:ss.0", "time"],
  ['0.0 "days"', null],
  ["#,##0.00 [$SEK-41D];[Red]-#,##0.00", null],
  ["0.00E+00", null],
  ["@", null],
])("the format %s shows %s", (format, moment) => expect(momentShown(format)).toBe(moment));

test("days are counted as Excel counts them", () => {
  expect([1, 61, 45778.5, 0].map(dateText)).toEqual(["1900-01-01", "1900-03-01", "2025-05-01 12:00", null]);
});
