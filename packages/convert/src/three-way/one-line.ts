import type { Span } from "@confshift/core";
import { textOf } from "@confshift/core/format";
import { type Member, type Place, sourceOf } from "./place.js";
import { isBracketed, isWritten, startOf } from "./shape.js";
import { BRANCHES, type Branch, changedSide, eachSide, type Side } from "./sides.js";

/** What stands between the brackets and the parts of a container, on one side. */
interface Punctuation {
  readonly opening: string;
  readonly separator: string | undefined;
  readonly closing: string;
}

/** Undefined for an empty container, and for one with anything but commas and blanks between its parts. */
function punctuationOf(place: Place, side: Branch): Punctuation | undefined {
  const span = place.members[side]?.value.span as Span;
  const parts = place.parts?.[side].map((part) => part.members[side] as Member) ?? [];
  const starts = [span.start + 1, ...parts.map(({ value }) => value.span?.end ?? 0)];
  const gaps = [...parts.map(startOf), span.end - 1].map((end, index) => span.source.text.slice(starts[index], end));
  if (parts.length === 0 || !parts.every(isWritten) || !gaps.every((gap) => /^[ \t]*,?[ \t]*$/.test(gap)))
    return undefined;
  return { opening: gaps[0] as string, separator: gaps.slice(1, -1)[0], closing: gaps.at(-1) as string };
}

/** The key with all up to its value. */
function labelOf(member: Member): string {
  const span = member.value.span as Span;
  return span.source.text.slice(startOf(member), span.start);
}

/**
 * The merged text of a value that both sides have on one line, such as `[1, 2]` or a whole minified file.
 * Undefined where it has more than brackets, commas and parts.
 */
export function weaveOneLine(place: Place, winner: Side): string | undefined {
  const spans = eachSide((side) => place.members[side]?.value.span);
  const texts = eachSide((side) => spans[side] && textOf(spans[side]));
  const source = sourceOf(place, winner);
  const changed = place.isWhole ? undefined : changedSide(texts);
  if (changed ?? source) return texts[(changed ?? source) as Side];
  if (!BRANCHES.every((side) => spans[side] && isBracketed(spans[side]) && !texts[side]?.includes("\n")))
    return undefined;

  const [ours, theirs] = BRANCHES.map((side) => punctuationOf(place, side));
  if (!ours || !theirs) return undefined;
  const parts: string[] = [];
  for (const part of place.order?.[winner] ?? []) {
    const member = part.members[sourceOf(part, winner) ?? "ours"];
    if (!member) continue;
    const value = weaveOneLine(part, winner);
    if (value === undefined) return undefined;
    parts.push(labelOf(member) + value);
  }
  const text = texts.ours as string;
  const separator = ours.separator ?? theirs.separator ?? (/^\S+$/.test(text) && text.includes('":') ? "," : ", ");
  return text.charAt(0) + ours.opening + parts.join(separator) + ours.closing + text.slice(-1);
}
