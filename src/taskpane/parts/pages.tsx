/** A long list, one page at a time, so that thousands of items cost no more to draw than twenty. */
import { Button } from "@fluentui/react-components";
import { ChevronLeftRegular, ChevronRightRegular } from "@fluentui/react-icons";
import { useState, type ReactElement } from "react";
import { formatNumber } from "../../solver/words";
import { useCommonStyles } from "./styles";

/** The items on the current page, and the buttons that turn it; no buttons if one page holds all. */
export function usePages<Item>(
  items: Item[],
  size: number,
  noun: string,
): { page: Item[]; pager: ReactElement | null } {
  const common = useCommonStyles();
  const [wanted, setWanted] = useState(0);
  const last = Math.max(0, Math.ceil(items.length / size) - 1);
  const current = Math.min(wanted, last);
  const start = current * size;
  const page = items.slice(start, start + size);
  if (last === 0) return { page, pager: null };

  const pager = (
    <div className={common.spread}>
      <Button
        size="small"
        icon={<ChevronLeftRegular />}
        aria-label={`Previous ${noun}`}
        disabledFocusable={current === 0}
        onClick={() => setWanted(current - 1)}
      />
      <p className={common.hint} aria-live="polite">
        {formatNumber(start + 1)} to {formatNumber(start + page.length)} of {formatNumber(items.length)}
      </p>
      <Button
        size="small"
        icon={<ChevronRightRegular />}
        aria-label={`Next ${noun}`}
        disabledFocusable={current === last}
        onClick={() => setWanted(current + 1)}
      />
    </div>
  );
  return { page, pager };
}
