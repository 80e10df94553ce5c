import type { Node, Source, Span } from "@confshift/core";
import { childrenOf, isScalar, Report, spanOf, textOf } from "@confshift/core/format";
import { isDate } from "@confshift/core/internal";
import { read } from "./read.js";

/** An inline table, one of the two escapes, or a time. */
const MAY_BE_NEW = /\{|\\[ex]|\d\d:\d\d/;
const ESCAPE = /\\[\s\S]/g;

/** The first `\e` or `\x` of a key or a string. */
function newEscapeIn(span: Span | undefined): Span | undefined {
  const written = span ? textOf(span).replace(/^'[\s\S]*/, "") : "";
  const found = Array.from(written.matchAll(ESCAPE)).find(([pair]) => pair === "\\e" || pair === "\\x");
  return span && found && { ...span, start: span.start + found.index, end: span.start + found.index + 2 };
}

/** The text between the braces that belongs to no value. A value itself may span lines in TOML 1.0. */
function gapsOf(table: Node): string {
  const leaves = (node: Node): Span[] =>
    childrenOf(node).flatMap((child) => (child.style?.dotted ? leaves(child) : spanOf(child.span)));
  const { source, start, end } = spanOf(table.span);
  const values = leaves(table).sort((first, second) => first.start - second.start);
  return [...values, { start: end }]
    .map((next, index) => source.text.slice(values[index - 1]?.end ?? start, next.start))
    .join("");
}

function visit(node: Node, warn: (what: string, span: Span | undefined) => void): void {
  const spans =
    node.kind === "map" ? node.entries.map(({ keySpan }) => keySpan) : node.kind === "string" ? [node.span] : [];
  for (const span of spans.map(newEscapeIn)) if (span) warn(`the escape ${textOf(span)}`, span);
  if (isDate(node) && /(?:^|[T ])\d\d:\d\d(?!:)/i.test(textOf(spanOf(node.span))))
    warn("a time without seconds", node.span);
  if (node.kind === "map" && node.style?.inline) {
    const gaps = gapsOf(node);
    if (gaps.includes("\n")) warn("a line break in an inline table", node.span);
    else if (/,\s*\}$/.test(gaps)) warn("a comma at the end of an inline table", node.span);
  }
  if (!isScalar(node)) for (const child of childrenOf(node)) visit(child, warn);
}

/** Warns of TOML 1.1's syntax, which many programs do not read yet. */
export function lint(source: Source, report: Report): void {
  if (!MAY_BE_NEW.test(source.text)) return;
  const root = new Report().attempt(() => read(source, new Report()).root);
  const warn = (what: string, span: Span | undefined): void =>
    report.warn(
      "version-differs",
      `${what} needs TOML 1.1; readers of 1.0, such as Python's up to 3.14, reject the file`,
      span,
    );
  if (root) visit(root, warn);
}
