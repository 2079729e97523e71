/** A table of figures, a page at a time. */
import type { ReactElement, ReactNode } from "react";
import { usePages } from "../parts/pages";
import { useCommonStyles } from "../parts/styles";

interface Props<Item> {
  label: string;
  /** What the items are, for the buttons that turn the page. */
  noun: string;
  headings: string[];
  items: Item[];
  pageSize?: number;
  /** The first cell names the item. */
  cells: (item: Item) => ReactNode[];
}

export function Figures<Item>({
  label,
  noun,
  headings,
  items,
  pageSize = 10,
  cells,
}: Props<Item>): ReactElement {
  const common = useCommonStyles();
  const { page, pager } = usePages(items, pageSize, noun);
  return (
    <>
      {pager}
      <table className={common.table} aria-label={label}>
        <thead>
          <tr>
            {headings.map((heading) => (
              <th key={heading} scope="col">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {page.map(cells).map(([name, ...figures], row) => (
            <tr key={row}>
              <th scope="row">{name}</th>
              {figures.map((figure, column) => (
                <td key={column}>{figure}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </>
  );
}
