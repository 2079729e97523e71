/** The objects that a batch starts from: the workbook, and the services behind `Office.addin`. */
import { invalidSelection } from "../errors.js";
import { Entries } from "./collection.js";
import { NamedItemCollection } from "./names.js";
import { Range } from "./range.js";
import { TableCollection } from "./tables.js";
import { WorksheetCollection } from "./worksheet.js";

function application(workbook) {
  const { decimal, thousands } = workbook.separators;
  const numberFormat = { numberDecimalSeparator: decimal, numberGroupSeparator: thousands };
  return Object.freeze({
    decimalSeparator: decimal,
    thousandsSeparator: thousands,
    useSystemSeparators: true,
    calculationMode: workbook.sheets.some((sheet) => sheet.heldResults) ? "Manual" : "Automatic",
    calculate: () => workbook.sheets.forEach((sheet) => sheet.heldResults?.clear()),
    cultureInfo: { name: "en-US", numberFormat },
    suspendApiCalculationUntilNextSync() {},
    suspendScreenUpdatingUntilNextSync() {},
  });
}

export function workbookObject(host) {
  const { workbook } = host;
  const selected = () => {
    if (!workbook.hasFocus || workbook.isOnChart) throw invalidSelection();
    return workbook.selection.map((box) => new Range(workbook.active, box));
  };
  return {
    name: "Book1.xlsx",
    readOnly: false,
    worksheets: new WorksheetCollection(workbook),
    names: new NamedItemCollection(workbook, null),
    tables: new TableCollection(workbook.tables),
    settings: new Entries(workbook.settings),
    protection: Object.freeze({ protected: workbook.protected }),
    application: application(workbook),
    _Runtime: host.runtime,
    customFunctions: host.functions.service,
    getActiveCell: () => selected()[0].getCell(0, 0),
    getSelectedRange() {
      if (workbook.selection.length === 1) return selected()[0];
      throw invalidSelection();
    },
    getSelectedRanges: () => ({
      address: workbook.selectedAddress,
      areaCount: workbook.selection.length,
      areas: { items: selected(), getItemAt: (index) => selected()[index] },
    }),
    _RemoveReference: (id) => void host.references.delete(id),
  };
}

export function services(host) {
  return {
    "Microsoft.InternalService.AddinInternalService": { notifyActionHandlerReady() {} },
    "Microsoft.AppRuntime.AppRuntimeService": {
      getAppRuntimeState: () => (host.paneVisible ? "Visible" : "Background"),
      setAppRuntimeState: (state) => host.showPane(state === "Visible"),
    },
    "Microsoft.ExcelServices.CustomFunctions": host.functions.service,
  };
}
