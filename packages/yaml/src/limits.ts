import { LIMITS, type Source } from "@confshift/core";
import { refuse } from "@confshift/core/format";
import { needMemory } from "@confshift/core/internal";
import { CST, Lexer } from "yaml";

// Both parsers hold a whole text's events or tokens at once, so its size is judged before either starts.

const MOST_TOKENS = 6_000_000;
/** The events of a shorter text take a few megabytes at most. */
const SHORT_TEXT = 150_000;
/** An event and its place in the array, as measured in Node 20. */
const BYTES_PER_EVENT = 125;

/** The length in the text of one of the lexer's tokens. Some only signal a change of its state. */
function lengthOf(token: string): number {
  return token === CST.SCALAR || token === CST.DOCUMENT || token === CST.FLOW_END ? 0 : token.length;
}

/** Counts without keeping any token, and refuses at the first one past the limit. */
function countTokens(source: Source): number {
  let count = 0;
  let start = 0;
  for (const token of new Lexer().lex(source.text)) {
    if (++count > MOST_TOKENS)
      refuse("limit", `the input passes the limit of ${MOST_TOKENS} YAML tokens`, { source, start, end: start });
    start += lengthOf(token);
  }
  return count;
}

/** Stops counting just past the limit on values. */
function countMatches(text: string, pattern: RegExp): number {
  let count = 0;
  while (count <= LIMITS.values && pattern.test(text)) count++;
  return count;
}

/**
 * Refuses a text that is too large for js-yaml. Every value follows an indicator, and those are quick to count. Some
 * may stand inside scalars, so where they are too many, the slower count of tokens decides.
 */
export function checkSizeForEvents(source: Source): void {
  const { text } = source;
  if (text.length <= SHORT_TEXT) return;
  const entries = countMatches(text, /:(?!\w)/g);
  const items = countMatches(text, /[,[{]|[-?]\s/g);
  const estimate = 2 * entries + items;
  const events = entries + items > LIMITS.values ? Math.min(estimate, countTokens(source)) : estimate;
  needMemory(events * BYTES_PER_EVENT, { source, start: 0, end: 0 });
}

/** Refuses a text that is too large for the `yaml` package's parser. No character makes more than two tokens. */
export function checkSizeForTokens(source: Source): void {
  if (source.text.length * 2 > MOST_TOKENS) countTokens(source);
}
