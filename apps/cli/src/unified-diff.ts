import { encode, type Source } from "@confshift/core";
import { lineEnd } from "@confshift/core/format";
import { lineStartsOf, maskedPart } from "@confshift/core/internal";
import { FILE_HEADERS_ONLY, formatPatch, type StructuredPatch, type StructuredPatchHunk, structuredPatch } from "diff";

const CONTEXT_LINES = 3;
/** The search for the shortest diff takes time by the square of this number of changed lines. */
const MOST_CHANGED_LINES = 4000;

function markedLines(text: string, mark: "-" | "+"): { count: number; lines: string[] } {
  const lines = text.split("\n").map((line) => mark + line);
  if (lines.at(-1) === mark) return { count: lines.length - 1, lines: lines.slice(0, -1) };
  return { count: lines.length, lines: [...lines, "\\ No newline at end of file"] };
}

/** Takes every old line away and adds every new one. */
function wholeHunk(before: string, after: string): StructuredPatchHunk {
  const [old, added] = [markedLines(before, "-"), markedLines(after, "+")];
  return { oldStart: 1, oldLines: old.count, newStart: 1, newLines: added.count, lines: old.lines.concat(added.lines) };
}

function hunksOf(before: string, after: string, context: number): StructuredPatchHunk[] {
  const options = { context, maxEditLength: MOST_CHANGED_LINES };
  return structuredPatch("", "", before, after, undefined, undefined, options)?.hunks ?? [wholeHunk(before, after)];
}

/** Whether a line that does not change, and is shown only for its place, holds a secret. */
function showsSecret(source: Source, { oldStart, lines }: StructuredPatchHunk): boolean {
  const starts = lineStartsOf(source);
  return lines
    .filter((line) => /^[ -]/.test(line))
    .some((line, index) => {
      const start = starts[oldStart - 1 + index] ?? 0;
      const end = lineEnd(source.text, start);
      return line.startsWith(" ") && maskedPart({ source, start, end }) !== source.text.slice(start, end);
    });
}

function diffOfTexts(source: Source, before: string, after: string): string {
  const { name } = source;
  const hunks = hunksOf(before, after, CONTEXT_LINES);
  const patch: StructuredPatch = {
    oldFileName: name,
    newFileName: name,
    oldHeader: undefined,
    newHeader: undefined,
    // `patch` would not find masked lines, but it can do without any context.
    hunks: hunks.some((hunk) => showsSecret(source, hunk)) ? hunksOf(before, after, 0) : hunks,
  };
  const text = formatPatch(patch, FILE_HEADERS_ONLY);
  // `patch` takes a name to end at its first space, unless a tab follows it.
  return name.includes(" ") ? text.replace(/^(.*)\n(.*)\n/, "$1\t\n$2\t\n") : text;
}

/**
 * What an edit changes, in the form that `patch` takes; empty where it changes nothing. `patch` compares bytes, so the
 * lines have the file's own encoding and line ends, unless they are `forReading`.
 */
export function unifiedDiff(before: Source, after: Source, { forReading = false } = {}): string | Uint8Array {
  if (before.text === after.text) return "";
  // Encoding comes first in any case, because it refuses a character that the file cannot hold.
  const [oldBytes = "", newBytes = ""] = [before, after].map((source) =>
    Buffer.from(encode(source)).toString("latin1"),
  );
  if (forReading) return diffOfTexts(before, before.text, after.text);
  return Buffer.from(diffOfTexts(before, oldBytes, newBytes), "latin1");
}
