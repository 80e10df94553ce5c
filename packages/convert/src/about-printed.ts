import type { Diagnostic, DiagnosticCode, Node, Path, Source, Span } from "@confshift/core";
import { childrenOf, isScalar, lineEnd, lineStart } from "@confshift/core/format";
import { descend, entryOf } from "@confshift/core/internal";
import type { Loaded } from "./input.js";

/** These bear on every value, or on whether it is the one that counts. */
const ABOUT_WHOLE_FILE: readonly DiagnosticCode[] = [
  "assumed-format",
  "guessed-encoding",
  "line-ends",
  "version-differs",
  "include-missing",
  "include-cycle",
  "include-skipped",
];

interface Printed {
  readonly path: Path;
  readonly node: Node;
}

/** The text of the printed values, and of their keys. */
class PrintedText {
  private readonly marks: Map<Source, Uint8Array> = new Map();

  /** With `byLine`, a line is one setting, so a doubt about any part of it is one about its value. */
  constructor(private readonly byLine: boolean) {}

  add(root: Node, { path, node }: Printed): void {
    this.addValue(node);
    // A key on the way may be given twice.
    for (const [depth, step] of this.byLine ? [] : path.entries()) {
      this.mark(entryOf(descend(root, path.slice(0, depth)), String(step))?.keySpan);
    }
  }

  touches({ source, start, end }: Span): boolean {
    return (
      this.marks
        .get(source)
        ?.subarray(start, Math.max(end, start + 1))
        .includes(1) ?? false
    );
  }

  /** Goes down to the single values, since the span of a section that is given in parts may hold other sections. */
  private addValue(node: Node): void {
    if (isScalar(node)) this.mark(node.span);
    if (node.kind === "map") for (const { keySpan } of node.entries) this.mark(keySpan);
    for (const child of childrenOf(node)) this.addValue(child);
  }

  private mark(span: Span | undefined): void {
    if (!span) return;
    const { source, start, end } = span;
    const marks = this.marks.get(source) ?? new Uint8Array(source.text.length + 1);
    this.marks.set(source, marks);
    if (!this.byLine) marks.fill(1, start, end + 1);
    else if (!marks[start] || !marks[end]) marks.fill(1, lineStart(source.text, start), lineEnd(source.text, end) + 1);
  }
}

/** Of what reading a file found, the part that is about the printed values. The rest would show other keys' lines. */
export function aboutPrinted(
  diagnostics: Diagnostic[],
  { format, document }: Loaded,
  printed: readonly Printed[],
): Diagnostic[] {
  if (diagnostics.length === 0 || printed.some(({ path }) => path.length === 0)) return diagnostics;
  const text = new PrintedText(format.untyped);
  for (const match of printed) text.add(document.root, match);
  return diagnostics.flatMap((diagnostic) => {
    const { code, span, alsoAt = [] } = diagnostic;
    if (!span || text.touches(span)) return diagnostic;
    const other = alsoAt.some((start) => text.touches({ source: span.source, start, end: start }));
    return other || ABOUT_WHOLE_FILE.includes(code) ? { ...diagnostic, frameless: true } : [];
  });
}
