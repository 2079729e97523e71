/** An error that Excel itself would report, under one of `Excel.ErrorCodes`. */
export class ExcelError extends Error {
  constructor(code, message) {
    super(message);
    this.code = code;
  }
}

/** Something that Excel has and the stand-in lacks. The host remembers it, so that no `catch` can hide it. */
export class Gap extends Error {}

export const invalidArgument = () =>
  new ExcelError("InvalidArgument", "The argument is invalid or missing or has an incorrect format.");
export const invalidOperation = () =>
  new ExcelError("InvalidOperation", "This operation is not permitted for the current object.");
export const itemNotFound = () => new ExcelError("ItemNotFound", "The requested resource doesn't exist.");
export const alreadyExists = () =>
  new ExcelError("ItemAlreadyExists", "A resource with the same name or identifier already exists.");
export const invalidSelection = () =>
  new ExcelError("InvalidSelection", "The current selection is invalid for this operation.");
export const generalException = () =>
  new ExcelError("GeneralException", "There was an internal error while processing the request.");
export const accessDenied = () =>
  new ExcelError("AccessDenied", "You cannot perform the requested operation.");

/** What `getItem` makes of an item that `getItemOrNullObject` did not find. */
export function found(item) {
  if (item === null || item === undefined) throw itemNotFound();
  return item;
}
