import type { Source, Span } from "@confshift/core";
import { lineEnd, lineStart } from "@confshift/core/format";
import { skipBlanks } from "@confshift/core/internal";
import { ABSENT, DOUBLE_QUOTED, hasProperties, PLAIN, type Properties, type TextEvent } from "./events.js";

const HASH = 0x23;
const BYTE_ORDER_MARK = 0xfeff;

/** What stands before a node: a list's dash, a key's optional `?`, a value's colon, or for a root nothing. */
export type Indicator = "-" | "?" | ":" | "";

/** The first offset from `at` on that holds no white space or line break. */
export function skipSpace(text: string, at: number): number {
  let next = at;
  while (next < text.length && text.charCodeAt(next) <= 0x20) next++;
  return next;
}

/** Finds what the events give no offsets for: empty values, block headers, closing brackets and document markers. */
export class Cursor {
  /** Where the last token that has been read ends. */
  end = 0;
  private readonly text: string;

  constructor(private readonly source: Source) {
    this.text = source.text;
  }

  /** Where the next token starts, past white space and comments. */
  nextToken(from = this.end): number {
    const { text } = this;
    for (let at = skipSpace(text, from); ; at = skipSpace(text, at)) {
      if (at === text.length) return at;
      const code = text.charCodeAt(at);
      if (code === HASH) at = lineEnd(text, at);
      else if (code === BYTE_ORDER_MARK) at++;
      else return at;
    }
  }

  /** Moves past a stretch of the text, and gives it. */
  pass(start: number, end: number): Span {
    this.end = end;
    return { source: this.source, start, end };
  }

  /** A scalar with its quotes or header, but without its anchor and tag. `column` is that of the block around it. */
  passScalar(event: TextEvent, indicator: Indicator, column: number, inFlow: boolean): Span {
    const { style, valueStart, valueEnd } = event;
    if (style === PLAIN && valueStart !== ABSENT) return this.pass(valueStart, valueEnd);
    if (style === PLAIN) {
      const at = this.placeOfNothing(event, indicator, column, inFlow);
      return this.pass(at, at);
    }
    if (style <= DOUBLE_QUOTED) return this.pass(valueStart - 1, valueEnd + 1);
    this.end = Math.max(this.end, event.anchorEnd, event.tagEnd);
    let end = valueEnd;
    while (this.text.charCodeAt(end - 1) <= 0x20) end--;
    return this.pass(this.find("|", ">"), end);
  }

  /** Moves past the bracket that closes the innermost open collection, and gives its offset. */
  passBracket(): number {
    const at = this.find("]", "}");
    this.end = at + 1;
    return at;
  }

  /** The next token that is one of two characters. Only indicators stand before it. */
  private find(first: string, second: string): number {
    const { text } = this;
    let at = this.nextToken();
    while (at < text.length && text[at] !== first && text[at] !== second) at = this.nextToken(at + 1);
    return at;
  }

  /** An empty value stands where a written one would start. */
  private placeOfNothing(properties: Properties, indicator: Indicator, column: number, inFlow: boolean): number {
    const { text } = this;
    if (hasProperties(properties)) return skipBlanks(text, Math.max(properties.anchorEnd, properties.tagEnd));
    if (indicator === "") return skipBlanks(text, this.end);
    let at = this.nextToken();
    if (indicator === "?" && text[at] === ",") at = this.nextToken(at + 1);
    if (text[at] === indicator && (indicator !== ":" || inFlow || this.isOwnColon(at, column)))
      return skipBlanks(text, at + 1);
    return indicator === "?" ? at : this.end;
  }

  /** After `? key`, a colon on a later line may start a word, or belong to a map further out. */
  private isOwnColon(at: number, column: number): boolean {
    const line = lineStart(this.text, at);
    return line <= this.end || (at - line === column && this.text.charAt(at + 1) <= " ");
  }
}
