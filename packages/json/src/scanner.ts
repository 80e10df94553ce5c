import type { Advice, ScalarNode, Source, Span } from "@confshift/core";
import {
  type CommentCollector,
  commentAt,
  excerpt,
  lineEnd,
  option,
  type Report,
  refuse,
  scalarNode,
} from "@confshift/core/format";
import { codePointName } from "@confshift/core/internal";

const LITERAL_TEXT = /[^"\\\x00-\x1f]*/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[0-9a-fA-F]{4})/y;
const INTEGER = /-?(?:0|[1-9]\d*)(?![\w.+-])/y;
const FLOAT = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?(?![\w.+-])/y;
/** The text that an error points at. Reading goes on after it. */
const WORD = /'[^'\n]*'|[^\s,:[\]{}"/]+|./sy;

export const COMMENT: RegExp = /\/\/[^\r\n]*|\/\*[\s\S]*?\*\//y;
export const QUOTE = 0x22;
export const COMMA = 0x2c;
export const COLON = 0x3a;
export const CLOSE_BRACKET = 0x5d;
export const CLOSE_BRACE = 0x7d;

export function isClosing(code: number): boolean {
  return code === CLOSE_BRACE || code === CLOSE_BRACKET;
}

/** The lowest level of the reader: white space, comments, keys and scalars. */
export class Scanner {
  readonly title: string = "JSON";
  readonly text: string;
  at = 0;
  protected readonly restOfLine: RegExp = /[^\r\n]*/y;

  constructor(
    readonly source: Source,
    private readonly comments: CommentCollector,
    private readonly report: Report,
  ) {
    this.text = source.text;
  }

  spanFrom(start: number): Span {
    return { source: this.source, start, end: this.at };
  }

  error(message: string, start = this.at, end = start + 1, suggestion?: string | Advice): void {
    this.report.error("syntax", message, { source: this.source, start, end }, { suggestion });
  }

  /** Moves to the next token and gives its first character's code; NaN at the end. */
  skipSpace(): number {
    const { text } = this;
    let lineBreaks = this.at === 0 ? 1 : 0;
    for (;;) {
      const code = text.charCodeAt(this.at);
      if (code === 0x20 || code === 0x09 || code === 0x0d) this.at++;
      else if (code === 0x0a) {
        if (++lineBreaks === 2) this.comments.blank();
        this.at++;
      } else if (code === 0x2f && this.comment(lineBreaks === 0)) lineBreaks = 0;
      else if (this.isRareSpace(code)) this.at++;
      else return code;
    }
  }

  /** Reads the scalar that starts here with the character `code`. */
  scalar(code: number): ScalarNode {
    const start = this.at;
    if (code === QUOTE) return scalarNode("string", this.string(), this.spanFrom(start));
    const integer = code < COLON ? this.take(INTEGER) : undefined;
    if (integer) return scalarNode("integer", integer, this.spanFrom(start));
    const float = code < COLON ? this.take(FLOAT) : undefined;
    return float ? scalarNode("float", float, this.spanFrom(start)) : this.keyword(code, "strings need double quotes");
  }

  /** Reads the key that starts here. Undefined after an error. */
  key(code: number): string | undefined {
    if (code === QUOTE) return this.string();
    return this.skipWrongKey(code, "expected a key in double quotes", [option("from", "json5"), " reads JSON5"]);
  }

  protected isRareSpace(_code: number): boolean {
    return false;
  }

  protected take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    if (!pattern.test(this.text)) return undefined;
    const text = this.text.slice(this.at, pattern.lastIndex);
    this.at = pattern.lastIndex;
    return text;
  }

  /** Reads `true`, `false` or `null`. Any other word is an error. */
  protected keyword(code: number, advice: string): ScalarNode {
    const start = this.at;
    const word = code === COMMA || isClosing(code) ? undefined : this.take(WORD);
    if (word === "true" || word === "false") return scalarNode("boolean", word, this.spanFrom(start));
    if (word === undefined) this.error("expected a value");
    else if (/^[-+.\d]/.test(word)) this.error(`${excerpt(word)} is not a ${this.title} number`, start, this.at);
    else if (word !== "null") this.error(`${excerpt(word)} is not a ${this.title} value`, start, this.at, advice);
    return scalarNode("null", "null", this.spanFrom(start));
  }

  protected skipWrongKey(code: number, message: string, advice: string | Advice): undefined {
    const start = this.at;
    const word = code === COMMA ? undefined : this.take(WORD);
    this.error(message, start, Math.max(this.at, start + 1), word && advice);
  }

  private string(): string {
    const { text } = this;
    const start = this.at++;
    let escaped = false;
    let valid = true;
    for (;;) {
      LITERAL_TEXT.lastIndex = this.at;
      LITERAL_TEXT.test(text);
      this.at = LITERAL_TEXT.lastIndex;
      const character = text.charAt(this.at);
      if (character === '"') break;
      if (character === "" || character === "\n" || character === "\r") {
        this.error("this string is not closed on its line", start, this.at);
        return text.slice(start + 1, this.at);
      }
      ESCAPE.lastIndex = this.at;
      escaped = true;
      if (ESCAPE.test(text)) {
        this.at = ESCAPE.lastIndex;
        continue;
      }
      valid = false;
      if (character !== "\\") this.error(`${codePointName(character)} must be escaped in a string`);
      else
        this.error(
          `invalid escape ${excerpt(text.slice(this.at, this.at + 2))}`,
          this.at,
          this.at + 2,
          "write \\\\ for a backslash",
        );
      this.at++;
    }
    this.at++;
    return escaped && valid ? (JSON.parse(text.slice(start, this.at)) as string) : text.slice(start + 1, this.at - 1);
  }

  private comment(inline: boolean): boolean {
    const { text, comments } = this;
    const start = this.at;
    if (text[start + 1] === "/") {
      this.take(this.restOfLine);
      comments[inline ? "inline" : "comment"](commentAt(this.spanFrom(start), 2));
      return true;
    }
    if (text[start + 1] !== "*") return false;
    const close = text.indexOf("*/", start + 2);
    if (close < 0)
      refuse("syntax", 'this comment has no closing "*/"', { source: this.source, start, end: lineEnd(text, start) });
    this.at = close + 2;
    const span = this.spanFrom(start);
    const lines = text
      .slice(start + 2, close)
      .split("\n")
      .map((line) => line.trim().replace(/^\*+\s?/, ""));
    const kept = lines.filter((line, index) => line !== "" || (index > 0 && index < lines.length - 1));
    const endsLine = /^[ \t,]*(?:\r?\n|$)/.test(text.slice(this.at, this.at + 100));
    for (const line of kept) comments[inline && endsLine ? "inline" : "comment"]({ text: line && ` ${line}`, span });
    return true;
  }
}
