import { encode, type Source } from "@confshift/core";
import { lineEnd, textOf } from "@confshift/core/format";
import { lineStartsOf, maskedPart } from "@confshift/core/internal";
import { FILE_HEADERS_ONLY, formatPatch, type StructuredPatchHunk, structuredPatch } from "diff";

const CONTEXT_LINES = 3;
/** The search for the shortest diff takes time by the square of this number of changed lines. */
const MOST_CHANGED_LINES = 4000;
const MASKED = "(secrets are masked, since CI is set; for a patch, send the output to a file)";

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

/** A line of a source, by its number, and the same with its secrets masked. */
function lineOf(source: Source, number: number, byName: boolean): [whole: string, masked: string] {
  const start = lineStartsOf(source)[number - 1] ?? 0;
  const span = { source, start, end: lineEnd(source.text, start) };
  return [textOf(span), maskedPart(span, { byName })];
}

/** Whether a line that does not change, and is shown only for its place, holds a secret. */
function showsSecret(source: Source, { oldStart, lines }: StructuredPatchHunk): boolean {
  return lines
    .filter((line) => /^[ -]/.test(line))
    .some((line, index) => line.startsWith(" ") && new Set(lineOf(source, oldStart + index, false)).size > 1);
}

/** Masks the secrets in the lines that change. A first line without a mark then keeps `patch` from writing asterisks. */
function withoutSecrets(hunk: StructuredPatchHunk, before: Source, after: Source): StructuredPatchHunk {
  let [old, added] = [hunk.oldStart - 1, hunk.newStart - 1];
  // A renamed key takes its secret, with the rest of its line, to a line that may not look like one.
  const secrets: string[] = [];
  const lines = hunk.lines.map((line) => {
    if (/^[ -]/.test(line)) old++;
    if (/^[ +]/.test(line)) added++;
    if (!/^[-+]/.test(line)) return line;
    const [whole, masked] = line.startsWith("-") ? lineOf(before, old, true) : lineOf(after, added, true);
    if (masked !== whole) secrets.push(whole.slice(masked.indexOf("*")));
    const moved = masked === whole ? secrets.find((secret) => whole.endsWith(secret)) : undefined;
    const shown = moved ? `${whole.slice(0, -moved.length)}*` : masked;
    return shown === whole ? line : line[0] + shown.replace(/\*+/g, "***");
  });
  return lines.some((line, index) => line !== hunk.lines[index]) ? { ...hunk, lines: [MASKED, ...lines] } : hunk;
}

function hunksBetween(source: Source, before: string, after: string): StructuredPatchHunk[] {
  const hunks = hunksOf(before, after, CONTEXT_LINES);
  // `patch` would not find masked lines, but it can do without any context.
  return hunks.some((hunk) => showsSecret(source, hunk)) ? hunksOf(before, after, 0) : hunks;
}

function patchOf(name: string, hunks: StructuredPatchHunk[]): string {
  const patch = { oldFileName: name, newFileName: name, oldHeader: undefined, newHeader: undefined, hunks };
  const text = formatPatch(patch, FILE_HEADERS_ONLY);
  // `patch` takes a name to end at its first space, unless a tab follows it.
  return name.includes(" ") ? text.replace(/^(.*)\n(.*)\n/, "$1\t\n$2\t\n") : text;
}

/**
 * What an edit changes, in the form that `patch` takes; empty where it changes nothing. `patch` compares bytes, so the
 * lines have the file's own encoding and line ends, unless they are `forReading`. A diff `forLog` shows no secret, even one
 * that changes.
 */
export function unifiedDiff(
  before: Source,
  after: Source,
  { forReading = false, forLog = false } = {},
): string | Uint8Array {
  if (before.text === after.text) return "";
  // Encoding comes first in any case, because it refuses a character that the file cannot hold.
  const [oldBytes = "", newBytes = ""] = [before, after].map((source) =>
    Buffer.from(encode(source)).toString("latin1"),
  );
  const hunks = forReading || forLog ? hunksBetween(before, before.text, after.text) : [];
  const shown = forLog ? hunks.map((hunk) => withoutSecrets(hunk, before, after)) : hunks;
  if (forReading || shown.some(({ lines }) => lines[0] === MASKED)) return patchOf(before.name, shown);
  return Buffer.from(patchOf(before.name, hunksBetween(before, oldBytes, newBytes)), "latin1");
}
