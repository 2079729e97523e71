/** Changing names through the session, and looking at them. */

/** Each name's formula, under "Name" or "Sheet!Name". */
export const formulas = (workbook) =>
  Object.fromEntries(
    workbook.snapshot().names.map(({ name, scope, formula }) => [scope ? `${scope}!${name}` : name, formula]),
  );

export const useSelection = (session, input, replace = false) =>
  session.changeNames({ kind: "selection", input }, replace);

export const setValue = (session, input, value, replace = false) =>
  session.changeNames({ kind: "value", input, value }, replace);

export const choose = (session, offer, replace = false) =>
  session.changeNames({ kind: "choice", ...offer }, replace);

function menuOf(session, kind, header, list = "Routes") {
  const view = session.state.survey.lists.find(({ input }) => input === list);
  return view[kind].find((menu) => menu.header === header).options.map((choice) => ({ choice, header }));
}

/** An entry of a list's menus, to `choose`. */
export const roleOption = (session, header, role) =>
  menuOf(session, "columns", header).find(({ choice }) => choice.role === role);

export const filterOptions = (session, header, list) => menuOf(session, "filters", header, list);

/** The total, or how the solve ended if it gave none. */
export async function totalOf(session, request) {
  await session.solve(request);
  const { activity } = session.state;
  return activity.digest?.total ?? activity.kind;
}

const STOCK = [
  ["Plant", "Supply"],
  ["Arden", 30],
  ["Brook", 30],
];
const ORDERS = [
  ["Customer", "Demand"],
  ["Dover", 20],
  ["Ely", 25],
];

/** Its best plan costs 20 × 4 + 25 × 3 = 155, and the dearest 20 × 5 + 25 × 6 = 250. */
export const LANES = [
  ["From", "To", "Cost"],
  ["Arden", "Dover", 4],
  ["Arden", "Ely", 6],
  ["Brook", "Dover", 5],
  ["Brook", "Ely", 3],
];

/** Headers that say nothing. By Kx the best plan costs 155, and by Zq 20 × 1 + 25 × 2 = 70. */
export const CODED_LANES = [
  ["Vn", "Nc", "Kx", "Zq"],
  ["Arden", "Dover", 4, 9],
  ["Arden", "Ely", 6, 2],
  ["Brook", "Dover", 5, 1],
  ["Brook", "Ely", 3, 8],
];

/** Three tabs, as they come out of an ERP. */
export function exportWorkbook(lanes = LANES, { sheets, ...more } = {}) {
  return { sheets: structuredClone({ Rates: lanes, Stock: STOCK, Orders: ORDERS, ...sheets }), ...more };
}

export const QUANTITY_NAMES = { Supply: "Stock!B2:B3", Demand: "Orders!B2:B3" };
