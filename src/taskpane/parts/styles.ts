/** Styles that the views share. */
import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";

const rule = `1px solid ${tokens.colorNeutralStroke2}`;

export const useCommonStyles = makeStyles({
  title: { ...typographyStyles.subtitle2, margin: 0 },
  strong: { ...typographyStyles.body1Strong, margin: 0 },
  text: { margin: 0 },
  hint: { ...typographyStyles.caption1, margin: 0, color: tokens.colorNeutralForeground3 },
  stack: { display: "flex", flexDirection: "column", gap: "8px", minWidth: 0 },
  spread: { display: "flex", alignItems: "center", justifyContent: "space-between", gap: "8px" },
  wrap: { display: "flex", flexWrap: "wrap", alignItems: "center", gap: "8px" },
  fixed: { flexShrink: 0 },
  card: {
    display: "flex",
    flexDirection: "column",
    gap: "8px",
    padding: "12px",
    border: rule,
    borderRadius: tokens.borderRadiusXLarge,
    backgroundColor: tokens.colorNeutralBackground2,
  },
  /** A list whose items are parted by lines. */
  rows: {
    listStyleType: "none",
    margin: 0,
    padding: 0,
    "> li": { padding: "8px 0" },
    "> li + li": { borderTop: rule },
  },
  bullets: { margin: 0, paddingLeft: "18px", "> li + li": { marginTop: "4px" } },
  /** Words in the first column, numbers in the others. */
  table: {
    ...typographyStyles.caption1,
    width: "100%",
    borderCollapse: "collapse",
    fontVariantNumeric: "tabular-nums",
    "& th, & td": { padding: "4px 0", textAlign: "left", verticalAlign: "top", fontWeight: "inherit" },
    "& tr > :not(:first-child)": { paddingLeft: "10px", textAlign: "right", whiteSpace: "nowrap" },
    "& thead": { color: tokens.colorNeutralForeground3 },
    "& tbody tr": { borderTop: rule },
  },
  /** For screen readers only. */
  spoken: {
    position: "absolute",
    top: 0,
    width: "1px",
    height: "1px",
    margin: 0,
    overflow: "hidden",
    clipPath: "inset(50%)",
    whiteSpace: "nowrap",
  },
});
