import type { LineListener } from "./dialect.js";

/** Where a sticky pattern ends, if it matches at this offset. */
export function endOfMatch(pattern: RegExp, text: string, at: number): number | undefined {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}

/** As `endOfMatch`, but where the pattern does not match, nothing is skipped. */
export function skip(pattern: RegExp, text: string, at: number): number {
  return endOfMatch(pattern, text, at) ?? at;
}

/** A listener for a scan that wants only some kinds of line. */
export function listeningTo(some: Partial<LineListener>): LineListener {
  return { blank() {}, comment() {}, header() {}, setting() {}, ...some };
}
