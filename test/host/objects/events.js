/** Each kind of worksheet event, with its number and its name in office.js's hidden `_Register…Event` calls. */
export const SHEET_EVENTS = {
  changed: [10, "DataChanged"],
  activated: [11, "Activated"],
  deactivated: [12, "Deactivated"],
  added: [13, "Added"],
  selectionChanged: [14, "SelectionChanged"],
  deleted: [15, "Deleted"],
  calculated: [16, "Calculated"],
  formatChanged: [18, "FormatChanged"],
  rowSorted: [19, "RowSorted"],
  columnSorted: [20, "ColumnSorted"],
};

/** The host sends every event and office.js drops those that have no handler, so registering is a formality. */
export const isRegistration = (method) =>
  Object.values(SHEET_EVENTS).some(([, name]) => new RegExp(`^_(Unr|R)egister${name}Event$`).test(method));
