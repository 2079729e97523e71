/** Excel's errors, told apart and put in a planner's words. */

/** The code of an error that Excel raised; null for any other error. */
export function errorCode(error: unknown): string | null {
  return error instanceof OfficeExtension.Error ? error.code : null;
}

export function isCellEdit(error: unknown): boolean {
  return errorCode(error) === "InvalidOperationInCellEditMode";
}

/** Excel refuses an oversized request before it applies any of it. */
export function isRequestTooLarge(error: unknown): boolean {
  return errorCode(error) === "RequestPayloadSizeLimitExceeded";
}

export function isTooLarge(error: unknown): boolean {
  const code = errorCode(error);
  return (
    isRequestTooLarge(error) || code === "ResponsePayloadSizeLimitExceeded" || code === "RangeExceedsLimit"
  );
}

export const PROTECTED_WORKBOOK =
  "The workbook's structure is protected, so sheets cannot be added or removed. " +
  "Turn off Review > Protect Workbook, then try again.";

/** What happened and what to do. A plain `Error` is one of ours, and already carries such a message. */
export function explain(error: unknown): string {
  if (!(error instanceof OfficeExtension.Error)) {
    if (error instanceof Error && error.name === "Error") return error.message;
    return `Something went wrong inside TransportDecomp (${String(error)}). Please report it.`;
  }
  if (isCellEdit(error)) return "A cell is being edited. Press Enter or Esc in Excel, then try again.";
  if (isTooLarge(error)) {
    return "Excel refused the data as too large, even in small pieces. Try again in Excel for Windows or Mac.";
  }
  if (error.code === "AccessDenied") {
    return "Excel refused the change: the sheet or workbook is protected or read-only. Unprotect it, then try again.";
  }
  if (error.code === "InvalidSelection") return "Select one rectangle of cells, then try again.";
  return `Excel reported an error: ${error.message.replace(/\.?\s*$/, "")} (${error.code}). Try again.`;
}
