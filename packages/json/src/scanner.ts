import type { Advice, Source, Span } from "@confshift/core";
import { type CommentCollector, commentAt, excerpt, lineEnd, type Report, refuse } from "@confshift/core/format";
import { codePointName } from "@confshift/core/internal";

const LITERAL_TEXT = /[^"\\\x00-\x1f]*/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[0-9a-fA-F]{4})/y;
const LINE_COMMENT = /[^\r\n]*/y;

/** The lowest level of the reader: white space, comments and strings. */
export class Scanner {
  readonly text: string;
  at = 0;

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
      else return code;
    }
  }

  /** Reads the string that opens here. */
  string(): string {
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
      LINE_COMMENT.lastIndex = start;
      LINE_COMMENT.test(text);
      this.at = LINE_COMMENT.lastIndex;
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
