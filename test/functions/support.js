import { vi } from "vitest";
import { openExcel } from "../host/index.js";
import { stubWorkers } from "../session/support.js";
import { planWorkbook } from "../session/workbooks.js";

export const TOTAL = ',,,"total"';

export async function openFunction(workbook = planWorkbook(), options = {}) {
  const excel = await openExcel({ workbook, ...options });
  // Each test starts with no solve remembered.
  vi.resetModules();
  const { transportDecomp } = await import("../../src/functions/transportdecomp");
  globalThis.CustomFunctions.associate("TRANSPORTDECOMP", transportDecomp);
  const call = (rest = "") => excel.call(`=TRANSPORTDECOMP(Supply, Demand, Cost${rest})`);
  return { excel, call, workbook: excel.workbook, workers: stubWorkers() };
}
