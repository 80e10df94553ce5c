import type { Node, Span } from "@confshift/core";
import { isScalar, lineStart, nextLineStart } from "@confshift/core/format";
import { skipBlanks } from "@confshift/core/internal";
import type { Member } from "./place.js";
import { isRepetition } from "./same-data.js";

/**
 * How a member is laid out in lines. It is seen from the spans, so it holds for any format.
 * - `closed`: it cannot be taken apart by lines. A scalar is so, and a list on one line.
 * - `enclosed`: a line opens it and a line closes it, and each part has its own lines between those.
 * - `indented`: its parts have their own lines, and nothing closes it.
 * - `section`: a header opens it, and its parts may stand anywhere below.
 * - `implied`: it has no text but that of its parts, like `a` in `a.b = 1`, or a repeated key.
 */
export type Shape = "closed" | "enclosed" | "indented" | "section" | "implied";

/** Whether the member has text of its own. The keys that YAML's `<<` brings in have none. */
export function isWritten({ value, style }: Member): boolean {
  return value.span !== undefined && !style?.borrowed;
}

export function startOf({ keySpan, value }: Member): number {
  return Math.min(keySpan?.start ?? Number.POSITIVE_INFINITY, value.span?.start ?? 0);
}

/** The start of the line below a span. */
export function lineBelow({ source, start, end }: Span): number {
  return nextLineStart(source.text, Math.max(start, end - 1));
}

/** The comma that follows a span, with the blanks before it. */
export function commaAfter({ source: { text }, end }: Span): string {
  const at = skipBlanks(text, end);
  return text[at] === "," ? text.slice(end, at + 1) : "";
}

export function isBracketed({ source: { text }, start, end }: Span): boolean {
  return (text[start] === "[" && text[end - 1] === "]") || (text[start] === "{" && text[end - 1] === "}");
}

/** The parts that have text, with the items of a repeated key in the place of that key. */
function writtenParts(node: Node): readonly Member[] {
  if (node.kind === "list") return node.items.map((value) => ({ value }));
  const entries = node.kind === "map" ? node.entries.filter(isWritten) : [];
  if (!entries.some(({ value }) => isRepetition(value))) return entries;
  const parts = entries.flatMap((entry) => (isRepetition(entry.value) ? writtenParts(entry.value) : entry));
  return parts.sort((a, b) => startOf(a) - startOf(b));
}

function startOfParts(node: Node): number {
  if (node.kind === "list") return node.items[0]?.span?.start ?? Number.POSITIVE_INFINITY;
  let first = Number.POSITIVE_INFINITY;
  if (node.kind === "map")
    for (const entry of node.entries) if (isWritten(entry)) first = Math.min(first, startOf(entry));
  return first;
}

function liesWithin(node: Node, span: Span): boolean {
  if (node.span && (node.span.start < span.start || node.span.end > span.end)) return false;
  if (isScalar(node) || node.style?.borrowed) return true;
  if (node.kind === "list") return node.items.every((item) => liesWithin(item, span));
  return node.entries.every(({ value, style }) => style?.borrowed || liesWithin(value, span));
}

/** Whether the parts below the opening line each have their own lines, above the closing line. */
function hasPartsOnOwnLines(parts: readonly Member[], span: Span): boolean {
  const { text } = span.source;
  const [firstBelow, closing] = [nextLineStart(text, span.start), lineStart(text, span.end - 1)];
  const hasCommas = isBracketed(span);
  let free = firstBelow;
  const fits = (part: Member, index: number): boolean => {
    const own = part.value.span as Span;
    // Commas are written anew, which needs them all in one style. Attributes may stay on their tag's line.
    if (!hasCommas && own.end < firstBelow) return true;
    if (startOf(part) < free || (hasCommas && index < parts.length - 1 && !commaAfter(own))) return false;
    free = lineBelow(own);
    return true;
  };
  return parts.every(fits) && free <= closing;
}

/** Without `mayOpen`, a value is closed unless it has no stretch of text to itself. */
export function shapeOf(member: Member, isRoot: boolean, mayOpen = true): Shape {
  const { keySpan, value } = member;
  const { span } = value;
  if (!span || isScalar(value) || value.style?.borrowed) return "closed";
  if (isRepetition(value)) return "implied";
  const first = startOfParts(value);
  const hasBrackets = isBracketed(span) && first > span.start;
  if ((isRoot && !hasBrackets) || (keySpan && first < keySpan.end)) return "implied";
  const isHeader = keySpan !== undefined && keySpan.start >= span.start;
  if (first === Number.POSITIVE_INFINITY) return isHeader && hasBrackets ? "section" : "closed";
  if (!liesWithin(value, span)) return first < lineBelow(span) ? "implied" : "section";
  const isOnKeyLine = keySpan !== undefined && first < lineBelow(keySpan);
  if (!mayOpen && !isOnKeyLine) return "closed";
  const parts = writtenParts(value);
  if (first > span.start && parts.every((part) => (part.value.span as Span).end < span.end)) {
    return mayOpen && hasPartsOnOwnLines(parts, span) ? "enclosed" : "closed";
  }
  return isOnKeyLine ? "implied" : "indented";
}
