import type { Source, Span } from "@confshift/core";
import { type CommentCollector, commentAt, lineEnd } from "@confshift/core/format";
import { skipBlanks } from "@confshift/core/internal";
import { decodeString } from "./smol-toml.js";

const BARE_KEY = /[\w-]+/y;
const SIMPLE_STRING = /"[^"\\\n]*"(?!")|'[^'\n]*'(?!')/y;
/** TOML allows these nowhere, so one search of the whole text spares a check of each string and comment. */
const FORBIDDEN = /[\x00-\x08\x0b\x0c\x0e-\x1f\x7f]|\r(?!\n)/;

/** Thrown where the reader cannot find its way on; smol-toml then says why. */
export class Unexpected extends Error {}

/** The lowest level of the reader: white space, comments, strings and the parts of keys. */
export class Scanner {
  readonly text: string;
  at = 0;
  /** Something may be against TOML's rules, though reading could go on. smol-toml then has the last word. */
  hasDoubts: boolean;

  constructor(
    readonly source: Source,
    private readonly comments: CommentCollector,
  ) {
    this.text = source.text;
    this.hasDoubts = FORBIDDEN.test(this.text);
  }

  spanFrom(start: number): Span {
    return { source: this.source, start, end: this.at };
  }

  /** Moves to the next token, on any line, and gives its first character's code; -1 at the end. */
  skipSpace(): number {
    const { text, comments } = this;
    let lineBreaks = this.at === 0 ? 1 : 0;
    while (this.at < text.length) {
      const code = text.charCodeAt(this.at);
      if (code === 0x20 || code === 0x09 || code === 0x0d) this.at++;
      else if (code === 0x0a) {
        if (++lineBreaks === 2) comments.blank();
        this.at++;
      } else if (code === 0x23) {
        const start = this.at;
        this.at = lineEnd(text, start);
        const comment = commentAt(this.spanFrom(start));
        if (lineBreaks === 0) comments.inline(comment);
        else comments.comment(comment);
        lineBreaks = 0;
      } else return code;
    }
    return -1;
  }

  /** Passes blanks and one character, which should be `code`. */
  expect(code: number): void {
    this.at = skipBlanks(this.text, this.at);
    if (this.text.charCodeAt(this.at++) !== code) this.hasDoubts = true;
  }

  /** Only a comment may follow on this line. */
  expectLineEnd(): void {
    const next = skipBlanks(this.text, this.at);
    const code = next < this.text.length ? this.text.charCodeAt(next) : 0x0a;
    if (code !== 0x0a && code !== 0x0d && code !== 0x23) this.hasDoubts = true;
  }

  take(pattern: RegExp): string {
    const start = this.at;
    pattern.lastIndex = start;
    if (!pattern.test(this.text)) throw new Unexpected();
    this.at = pattern.lastIndex;
    return this.text.slice(start, this.at);
  }

  /** Reads the string that opens here. */
  string(): string {
    const start = this.at;
    SIMPLE_STRING.lastIndex = start;
    if (!SIMPLE_STRING.test(this.text)) return this.escapedOrLongString();
    this.at = SIMPLE_STRING.lastIndex;
    return this.text.slice(start + 1, this.at - 1);
  }

  /** One part of a dotted key. */
  name(): string {
    this.at = skipBlanks(this.text, this.at);
    const code = this.text.charCodeAt(this.at);
    if (code !== 0x22 && code !== 0x27) return this.take(BARE_KEY);
    if (this.opensLongString()) this.hasDoubts = true;
    return this.string();
  }

  /** Passes a dot, if one follows. */
  dot(): boolean {
    const next = skipBlanks(this.text, this.at);
    if (this.text.charCodeAt(next) !== 0x2e) return false;
    this.at = next + 1;
    return true;
  }

  private opensLongString(): boolean {
    const { text, at } = this;
    return text[at + 1] === text[at] && text[at + 2] === text[at];
  }

  private escapedOrLongString(): string {
    const { text } = this;
    const start = this.at;
    const mark = text.charAt(start);
    const delimiter = this.opensLongString() ? mark.repeat(3) : mark;
    this.at += delimiter.length;
    while (this.at < text.length && !text.startsWith(delimiter, this.at))
      this.at += mark === '"' && text[this.at] === "\\" ? 2 : 1;
    this.at += delimiter.length;
    while (delimiter !== mark && text[this.at] === mark) this.at++;
    const decoded = decodeString(text.slice(start, this.at));
    if (decoded === undefined) throw new Unexpected();
    return decoded;
  }
}
