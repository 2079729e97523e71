import type { KeyboardEvent } from "react";

/**
 * Props for a tab list or a Fluent menu list, which move the focus among its items with the arrow keys, Home and
 * End. They replace Fluent's own handling, which leaves hidden but focusable elements all over the page.
 */
export function arrowKeys(
  back: string,
  forward: string,
): { "data-tabster": undefined; onKeyDown: (event: KeyboardEvent) => void } {
  return {
    "data-tabster": undefined,
    onKeyDown(event) {
      const items = [...event.currentTarget.querySelectorAll<HTMLElement>("[role=tab], [role=menuitem]")];
      const at = items.indexOf(event.target as HTMLElement);
      const next = { [back]: at - 1, [forward]: at + 1, Home: 0, End: -1 }[event.key];
      if (next === undefined) return;
      event.preventDefault();
      items.at(next % items.length)?.focus();
    },
  };
}
