/** A file that cannot be read as a workbook; the message is for the user. */
export class WorkbookFileError extends Error {}

export function damaged(): WorkbookFileError {
  return new WorkbookFileError("The workbook is damaged or incomplete. Open it in Excel and save it again.");
}

export function noWorkbook(): WorkbookFileError {
  return new WorkbookFileError("The file is not an Excel workbook. Open it in Excel and save it as .xlsx.");
}
