import type { Chunk } from "./line-merge.js";
import type { Three } from "./sides.js";

/** The values of git's `merge.conflictStyle`. The last two show the base too. */
export const CONFLICT_STYLES = ["merge", "diff3", "zdiff3"] as const;

export interface MarkerOptions {
  /** The number of characters in a marker; 7 by default. */
  markerSize?: number;
  conflictStyle?: (typeof CONFLICT_STYLES)[number];
  /** What the markers call the sides; by default their file names. */
  labels?: Partial<Three<string>>;
}

/** How many lines both sides share at the start and at the end. */
function sharedEnds(ours: readonly string[], theirs: readonly string[]): [above: number, below: number] {
  const shortest = Math.min(ours.length, theirs.length);
  let [above, below] = [0, 0];
  while (above < shortest && ours[above] === theirs[above]) above++;
  while (above + below < shortest && ours.at(-below - 1) === theirs.at(-below - 1)) below++;
  return [above, below];
}

/** The text of a merge, with git's markers around each conflict. */
export function withMarkers(
  chunks: readonly Chunk[],
  labels: Three<string>,
  lineBreak: string,
  { markerSize = 7, conflictStyle = "merge" }: MarkerOptions,
): string {
  const marker = (sign: string, label = ""): string =>
    `${sign.repeat(markerSize)} ${label.replace(/[\r\n]+/g, " ")}`.trimEnd() + lineBreak;
  const whole = (lines: readonly string[]): string =>
    lines.join("") + (lines.at(-1)?.endsWith("\n") === false ? lineBreak : "");
  const textOf = ({ lines, from }: Chunk): string => {
    if (from) return lines[from].join("");
    const { base, ours, theirs } = lines;
    const [above, below] = conflictStyle === "diff3" ? [0, 0] : sharedEnds(ours, theirs);
    return [
      ours.slice(0, above).join(""),
      marker("<", labels.ours) + whole(ours.slice(above, ours.length - below)),
      conflictStyle === "merge" ? "" : marker("|", labels.base) + whole(base),
      marker("=") + whole(theirs.slice(above, theirs.length - below)) + marker(">", labels.theirs),
      ours.slice(ours.length - below).join(""),
    ].join("");
  };
  return chunks.map(textOf).join("");
}
