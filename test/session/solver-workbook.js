/** A Solver model whose changing cells are two ranges, with a blank and a formula among them. Its optimum is 55. */
export function solverWorkbook() {
  const formula = (text) => ({ formula: `=${text}` });
  const rows = [
    ["", "Lyon", "Nice", "Supply"],
    ["Turin", 1, 4, 10],
    ["Genoa", 3, 2, 20],
    ["Demand", 15, 15],
    [],
    ["", "Lyon", "Nice", "Shipped"],
    ["Turin", "", formula("2*5"), formula("SUM(B7:C7)")],
    ["Genoa", 15, 5, formula("SUM(B8:C8)")],
    ["Received", formula("SUM(B7:B8)"), formula("SUM(C7:C8)")],
    [],
    ["Total cost", formula("SUMPRODUCT(B2:C3,B7:C8)")],
  ];
  const stored = {
    adj: "Model!$B$7:$C$7,Model!$B$8:$C$8",
    opt: "Model!$B$11",
    ...{ typ: 2, neg: 1, num: 2 },
    ...{ lhs1: "Model!$D$7:$D$8", rel1: 1, rhs1: "Model!$D$2:$D$3" },
    ...{ lhs2: "Model!$B$9:$C$9", rel2: 2, rhs2: "Model!$B$4:$C$4" },
  };
  const names = Object.entries(stored).map(([key, value]) => [
    `Model!solver_${key}`,
    { ...formula(value), visible: false },
  ]);
  return { sheets: { Model: rows }, names: Object.fromEntries(names) };
}
