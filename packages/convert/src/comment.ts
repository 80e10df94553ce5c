import type { Document, Format, Node, ParseOptions, Path, Source } from "@confshift/core";
import {
  indentationAt,
  insertLines,
  LineWriter,
  lineStart,
  option,
  type Report,
  refuse,
  type Splice,
  spanOf,
  textOf,
} from "@confshift/core/format";
import { applySplices, asWritten, commentsIn, compareTrees, descend, entryOf } from "@confshift/core/internal";
import { readAsWritten } from "./input.js";
import { type FormatChoice, formatNamed } from "./registry.js";

const HINT_LINE = /^\s*\S+ confshift: /;

/** The marker of the file's own comments, or else its format's. */
function markerIn(document: Document, format: Format): string {
  const own = commentsIn(document).map(({ span }) => span && /^(?:[#;]|\/\/)/.exec(textOf(span))?.[0]);
  const marker = own.find(Boolean) ?? format.traits.commentMarker;
  if (marker) return marker;
  const variant = format.traits.commentedVariant;
  const advice = variant && ["if the file's program allows them, pass ", option("from", variant)];
  return refuse("edit-refused", `${format.title} has no comments; nothing is changed`, undefined, advice);
}

function commentLines(text: string, document: Document, format: Format, report: Report): string[] {
  const { spellComment } = format.traits;
  const out = new LineWriter({ marker: spellComment ? "" : markerIn(document, format) }, report);
  const lines = text.trimEnd().split(/\r?\n/);
  out.comments(lines.map((line) => ({ text: ` ${line}` })));
  const written = out.text().slice(0, -1).split("\n");
  return written.map((line) => spellComment?.(line.slice(1)) ?? line.trimEnd());
}

/** The start of the line that opens a key or an item. A hint stays directly above its key. */
function lineOf(root: Node, path: Path): number {
  const step = path.at(-1);
  const keySpan = typeof step === "string" ? entryOf(descend(root, path.slice(0, -1)), step)?.keySpan : undefined;
  // The last index of a repeated key may be that of its only value.
  const { source, start } = spanOf(keySpan ?? (descend(root, path) ?? descend(root, path.slice(0, -1)))?.span);
  let at = lineStart(source.text, start);
  while (at > 0 && HINT_LINE.test(source.text.slice(lineStart(source.text, at - 1), at)))
    at = lineStart(source.text, at - 1);
  return at;
}

function linesBefore(text: string, at: number, count: number): string[] {
  let start = at;
  for (let left = count; left > 0 && start > 0; left--) start = lineStart(text, start - 1);
  return text.slice(start, at).split("\n").slice(0, -1);
}

/** Puts a comment above each path, unless it stands there already. The comments that the file has stay. */
export function withComment(
  format: Format,
  source: Source,
  paths: readonly Path[],
  text: string,
  options: ParseOptions,
  report: Report,
): Source {
  const document = readAsWritten(format, source, options);
  const { allowsComments, commentedVariant } = format.traits;
  const writer = allowsComments?.(source) ? formatNamed(commentedVariant as FormatChoice, {}) : format;
  const lines = commentLines(text, document, writer, report);
  const starts = new Set(paths.map((path) => lineOf(document.root, path)));
  const splices = [...starts].flatMap((at): Splice[] => {
    const above = linesBefore(source.text, at, lines.length);
    if (lines.every((line, index) => line === above[index]?.trim())) return [];
    const indent = indentationAt(source.text, at);
    return [insertLines(at, lines.map((line) => `${indent}${line}\n`).join(""))];
  });
  const edited = { ...source, text: applySplices(source.text, splices) };
  const after = format.parse(edited, asWritten(options)).document;
  const expected = commentsIn(document).length + splices.length * lines.length;
  if (after && commentsIn(after).length === expected && compareTrees(document.root, after.root).length === 0)
    return edited;
  // Where a comment has an end of its own, the key may stand inside a tag. The comment then goes above that.
  const outer = paths.map((path) => path.slice(0, -1));
  if (format.traits.spellComment && outer.every((path) => path.length > 0))
    return withComment(format, source, outer, text, options, report);
  const at = splices[0]?.start ?? 0;
  const message = `${format.title} would not take this for a comment here; nothing is changed`;
  return refuse("edit-refused", message, { source, start: at, end: at });
}
