import type { Entry, Format, Node, ScalarNode, Source, Span } from "@confshift/core";
import { childrenOf, indentationAt, isScalar, option, refuse, textOf } from "@confshift/core/format";
import { compareTrees, descend, scalarsIn } from "@confshift/core/internal";

// A file whose content only looks like a format may be any program's. Such a program can be trusted to read a word
// where its own lines have one, and nothing more.

/** In OpenSSH's files, this key starts a block that runs on to the end, indented or not. */
const OPENS_BLOCK = /^Match\b/i;

function isWord(text: string): boolean {
  return /^[\p{L}\p{N}_./+-][\p{L}\p{N}_./+:@-]*$/u.test(text);
}

function spellingOf({ span, text }: ScalarNode): string {
  return span ? textOf(span) : text;
}

/** The quote that a value stands in, if any. */
function quoteOf(node: ScalarNode): string {
  return /^["'`]/.exec(spellingOf(node))?.[0] ?? "";
}

/** How a line is laid out: its indentation, and the mark between key and value. */
function layoutOf({ keySpan, value }: Entry): string {
  if (!keySpan || !value.span) return "";
  const { text } = keySpan.source;
  return (
    indentationAt(text, keySpan.start) + (/^[ \t]*([:=])/.exec(text.slice(keySpan.end, keySpan.end + 100))?.[1] ?? "")
  );
}

/** Whether the lines that a new key joins are one run of like lines, so that it means the same wherever it stands. */
function isOneRun(map: Node | undefined): boolean {
  const lines = map?.kind === "map" ? map.entries.filter(({ value }) => isScalar(value) || value.style?.repeated) : [];
  return new Set(lines.map(layoutOf)).size <= 1 && !lines.some(({ key }) => OPENS_BLOCK.test(key));
}

function count(pattern: RegExp, { text }: Source): number {
  return text.match(pattern)?.length ?? 0;
}

/** Refuses an edit that writes more than words and numbers in the style of the file's own lines. */
export function refuseUnlessSimple(format: Format, original: Source, edited: Source): void {
  const { document, diagnostics } = format.parse(original);
  const [before, after] = [document?.root, format.parse(edited).document?.root];
  if (!before || !after) return;
  const stop = (need: string, span: Span = { source: original, start: 0, end: 0 }): never => {
    const message = `only its content suggests that this is ${format.title}, and this edit needs ${need}; nothing is changed`;
    return refuse("edit-refused", message, span, ["if that is its format, say so with ", option("from", format.name)]);
  };
  // The file's program may have paragraphs or blocks, where this format sees only a key that is given twice.
  const twice = diagnostics.find(({ code }) => code === "duplicate-key");
  if (twice) stop("to know what a repeated key means", twice.span);
  const differences = compareTrees(before, after);
  // Where a key is renamed or items shift, a change only puts old values at new paths.
  const displaced = new Set(differences.flatMap(({ before: old }) => (old ? scalarsIn(old).map(spellingOf) : [])));
  const isMoved = (node: Node): boolean =>
    scalarsIn(node).length > 0 && scalarsIn(node).every((each) => displaced.has(spellingOf(each)));
  const quotes = new Set(["", ...scalarsIn(before).map(quoteOf)]);
  for (const { path, before: old, after: value } of differences) {
    const key = path.at(-1);
    const isNewKey = !old && typeof key === "string";
    if (isNewKey && !isWord(key)) stop("a key that is no single word");
    if (!value || isMoved(value)) continue;
    // One more line of a repeated key makes a list.
    const isLines = old !== undefined && value.style?.repeated && childrenOf(value).every(isScalar);
    if (!isScalar(value) && !isLines) stop("a new section or list", old?.span);
    if (isNewKey && format.untyped && !isOneRun(descend(before, path.slice(0, -1))))
      stop("a place among lines of several kinds");
    for (const node of scalarsIn(value).filter((each) => !isMoved(each))) {
      if (!isWord(node.text)) stop("more than a word or a number", old?.span);
      if (!quotes.has(quoteOf(node))) stop("quotes", old?.span);
    }
  }
  if (count(/^[ \t]*\[/gm, edited) > count(/^[ \t]*\[/gm, original)) stop("a new header");
  if (count(/confshift(?:-value)?: /g, edited) > count(/confshift(?:-value)?: /g, original)) stop("a hint");
}
