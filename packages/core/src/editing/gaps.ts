import { lineEnd, lineStart, nextLineStart, skipBlanks } from "../text/lines.js";
import type { Splice } from "./splice.js";

function isBlankLine(text: string, start: number): boolean {
  return start < text.length && skipBlanks(text, start) >= lineEnd(text, start);
}

/** Where whole lines go from between two blank lines, one of those goes too. */
export function withGapsClosed(splices: readonly Splice[], text: string): Splice[] {
  const runs: { start: number; end: number; isRemoval: boolean }[] = [];
  for (const splice of splices.toSorted((first, second) => first.start - second.start)) {
    const last = runs.at(-1);
    if (!last || splice.start > last.end) runs.push({ ...splice, isRemoval: splice.text === "" });
    else Object.assign(last, { end: Math.max(last.end, splice.end), isRemoval: last.isRemoval && splice.text === "" });
  }
  const gaps = runs.flatMap(({ start, end, isRemoval }): Splice[] => {
    const isLines = isRemoval && start < end && text[start - 1] === "\n" && text[end - 1] === "\n";
    if (!isLines || !isBlankLine(text, lineStart(text, start - 1)) || !isBlankLine(text, end)) return [];
    return [{ start: end, end: nextLineStart(text, end), text: "" }];
  });
  return [...splices, ...gaps];
}
