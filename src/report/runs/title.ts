/** What a run is called. */

/** "18 Dec, 14:02", in the computer's own style. */
export function formatMoment(iso: string): string {
  return new Date(iso).toLocaleString([], {
    day: "numeric",
    month: "short",
    hour: "numeric",
    minute: "2-digit",
  });
}

/** It follows "since" or "with": its name in quotes, or "the run of 18 Dec, 14:02". */
export function runTitle({ name, at }: { name: string; at: string }): string {
  return name ? `“${name}”` : `the run of ${formatMoment(at)}`;
}
