import type { Span } from "@confshift/core";
import { textOf } from "@confshift/core/format";
import { hasLoneSurrogate } from "@confshift/core/internal";
import type { Value } from "./syntax.js";

// For the programs that take a value as it stands, quotes and backslashes included.

export function readVerbatim(rest: Span): Value {
  return { text: textOf(rest), end: rest.end, form: "bare" };
}

/** A value that ends at the offset `comment` within it, which is negative where there is none. */
export function readUntil(rest: Span, comment: number): Value {
  const text = comment < 0 ? textOf(rest) : textOf(rest).slice(0, comment).trimEnd();
  return { text, end: rest.start + text.length, form: "bare" };
}

export function spellVerbatim(text: string): string {
  return text;
}

export function whenTyped(_text: string, looksTyped: boolean): boolean {
  return looksTyped;
}

export function forbiddenCharacter(text: string, title: string): string | undefined {
  if (text.includes("\0")) return `${title} cannot hold a NUL`;
  return hasLoneSurrogate(text) ? `${title} cannot hold half of a surrogate pair` : undefined;
}

/** Why `text` cannot stand on one line without quotes. */
export function unfitForLine(text: string, title: string): string | undefined {
  if (/[\r\n]/.test(text)) return `${title} cannot hold a line break in a value`;
  if (text !== text.trim()) return `${title} has no quotes to keep white space at the ends of a value`;
  return forbiddenCharacter(text, title);
}
