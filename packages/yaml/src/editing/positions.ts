import type { Entry, Node } from "@confshift/core";
import { childrenOf, lineEnd, lineStart, nextLineStart, spanOf, textOf } from "@confshift/core/format";
import { isFilled, skipBlanks } from "@confshift/core/internal";
import { styleOf } from "../style.js";

// The tree has the spans of keys and values. These find the dashes, colons, anchors and tags around them.

export interface Extent {
  readonly start: number;
  readonly end: number;
}

export function isBlock(node: Node): boolean {
  return isFilled(node) && !node.style?.inline && !styleOf(node)?.aliasOf;
}

/** As many spaces as there are characters before `at` on its line. */
export function columnOf(text: string, at: number): string {
  return " ".repeat(at - lineStart(text, at));
}

export function dashOf(item: Node): number {
  const { source, start: valueStart } = spanOf(item.span);
  for (let at = valueStart; ; ) {
    const start = lineStart(source.text, at);
    const dash = /^(.*?)-(?:[ \t]+[&!]\S*)*(?:[ \t]+#.*|\s*)$/.exec(source.text.slice(start, at))?.[1];
    if (start === 0 || (dash !== undefined && /^[\s?:-]*$/.test(dash))) return start + (dash?.length ?? 0);
    at = start - 1;
  }
}

export function colonOf({ keySpan }: Entry): number {
  const { source, end } = spanOf(keySpan);
  return source.text.indexOf(":", end);
}

/** Past the anchor and the tag that follow `at` on its line. */
export function pastProperties(text: string, at: number): number {
  return at + (/^(?:[ \t]+[&!]\S*)*/.exec(text.slice(at, lineEnd(text, at)))?.[0].length ?? 0);
}

/** The anchor and the tag that stand before a value on its line, with the space after them. */
export function propertiesBefore(text: string, at: number): Extent {
  const before = text.slice(Math.max(lineStart(text, at), at - 1000), at);
  const [properties = ""] = /(?<=^|[\s[{,])(?:[&!][^\s,[\]{}]*(?:[ \t]+|$)){1,2}$/.exec(before) ?? [];
  return { start: at - properties.length, end: at };
}

export function extentOf(entry: Entry): Extent {
  const merged = styleOf(entry)?.mergedFrom?.span;
  if (merged) return { start: merged.source.text.lastIndexOf("<<", merged.start), end: merged.end };
  return { start: spanOf(entry.keySpan).start, end: spanOf(entry.value.span).end };
}

/** The start of the line after a value. The blank lines below a `|+` block are part of it. */
export function lineAfter(node: Node): number {
  const { source, end } = spanOf(node.span);
  const { text } = source;
  let last = node;
  while (isBlock(last)) last = childrenOf(last).findLast(({ span }) => span?.end === end) ?? { kind: "null", text: "" };
  let at = nextLineStart(text, end);
  if (!last.span || !/^[|>]\d?\+/.test(textOf(last.span))) return at;
  while (at < text.length && skipBlanks(text, at) >= lineEnd(text, at)) at = nextLineStart(text, at);
  return at;
}

/** Past the comment lines from `at` on that are indented further than `indent`, and so close what is above them. */
export function pastInnerComments(text: string, at: number, indent: string): number {
  let end = at;
  for (let line = at; line < text.length; line = nextLineStart(text, line)) {
    const start = skipBlanks(text, line);
    if (start >= lineEnd(text, line)) continue;
    if (text[start] !== "#" || start - line <= indent.length) break;
    end = nextLineStart(text, line);
  }
  return end;
}
