import type { Comment, Source, Span } from "@confshift/core";
import { commentAt, excerpt, lineEnd, nextLineStart, type Report } from "@confshift/core/format";
import { checkValueCount, didYouMean, nearestNames, reportCarriageReturns } from "@confshift/core/internal";
import { KEYMAPS } from "../vocabulary/keys.js";
import { argumentEnd, hasOpenQuote, isSpace, skipSpace, tidyArguments } from "./arguments.js";
import { NO_HEX_COLORS, startsWithHexColor } from "./color.js";
import { faultOfShape } from "./shape.js";
import type { Line, Statement, Verb } from "./statement.js";

const VERBS: readonly Verb[] = ["set", "bind", "color", "source"];

function verbOf(word: string): Verb | undefined {
  return VERBS.find((verb) => verb === word);
}

/** Gives the vocabulary's copy of a keymap's name, which is faster to compare than a slice of the text. */
function sharedKeymap(word: string): string {
  return KEYMAPS.find((keymap) => keymap === word) ?? word;
}

class Scanner {
  readonly script: Line[] = [];
  /** The source's text with each continuation blanked out, as tig sees it. Offsets are the same in both. */
  private readonly text: string;
  private nextHash = -1;

  constructor(
    private readonly source: Source,
    private readonly report: Report,
  ) {
    this.text = source.text.replaceAll("\\\n", "  ");
    if (this.text.includes("\\\r\n")) this.text = this.joinWindowsLines();
  }

  run(): void {
    const { text, script } = this;
    for (let at = 0; at < text.length; ) {
      const newline = text.indexOf("\n", at);
      const limit = newline < 0 ? text.length : newline;
      const start = skipSpace(text, at, limit);
      if (this.nextHash < start) this.nextHash = (text.indexOf("#", start) + 1 || text.length + 1) - 1;
      if (start === limit) {
        if (script.at(-1) !== null) script.push(null);
      } else if (this.nextHash === start) this.addComments(start, limit);
      else this.addCommand(start, Math.min(this.nextHash, limit), limit);
      checkValueCount(script.length, this.span(start, limit));
      at = limit + 1;
    }
  }

  /** tig does not continue a line after a backslash and CRLF. Commands are joined here as their author meant. */
  private joinWindowsLines(): string {
    return this.text.replace(/(?<![^\n])[^#\n]*\\\r\n/g, (line: string, start: number) => {
      const at = start + line.length - 3;
      const message = "tig does not continue a line after a backslash and CRLF; it is read as continued";
      this.misspelled(message, this.span(at, at + 1), "save the file with LF line ends");
      return `${line.slice(0, -3)}   `;
    });
  }

  private span(start: number, end: number): Span {
    return { source: this.source, start, end };
  }

  private misspelled(message: string, span: Span, suggestion: string): void {
    this.report.warn("tig-misspelled-line", message, span, { suggestion });
  }

  private wordAt(from: number, limit: number): Span {
    const start = skipSpace(this.text, from, limit);
    return this.span(start, argumentEnd(this.text, start, limit));
  }

  private textOf({ start, end }: Span): string {
    return this.text.slice(start, end);
  }

  /** Each line of the file from `from` to `limit`, as a comment. */
  private commentsIn(from: number, limit: number): Comment[] {
    const { text } = this.source;
    const comments: Comment[] = [];
    for (let at = from; at < limit; at = nextLineStart(text, at)) {
      const end = lineEnd(text, at);
      const span = this.span(skipSpace(text, at, end), end);
      if (text[span.start] === "#") comments.push(commentAt(span));
      else if (span.start < end) comments.push({ text: ` ${text.slice(span.start, end).trimEnd()}`, span });
    }
    return comments;
  }

  /** The comment at `hash`, and the lines that it swallows by ending in a backslash. */
  private commentsFrom(hash: number, limit: number): Comment[] {
    const comments = this.commentsIn(hash, limit);
    const swallowed = comments.find(({ span }) => span && this.text[span.start] !== "#")?.span;
    if (swallowed) {
      const message = "tig ignores this line, because the comment above it ends in a backslash";
      this.report.warn("tig-trap", message, swallowed, { suggestion: "remove the backslash" });
    }
    return comments;
  }

  private addComments(hash: number, limit: number): void {
    const end = lineEnd(this.source.text, hash);
    if (end >= limit - 1) this.script.push(commentAt(this.span(hash, end)));
    else for (const comment of this.commentsFrom(hash, limit)) this.script.push(comment);
  }

  private addCommand(start: number, cut: number, limit: number): void {
    let end = cut;
    while (isSpace(this.text.charCodeAt(end - 1))) end--;
    const span = this.span(start, end);
    const statement = this.read(span);
    const fault = typeof statement === "string" ? statement : faultOfShape(statement);
    if (typeof statement === "string" || fault) {
      const suggestion = this.adviceOnSkipped(span, cut);
      this.report.changed("tig-skipped-line", `tig skips this line: ${fault}`, span, { suggestion });
      for (const comment of this.commentsIn(start, limit)) this.script.push(comment);
      return;
    }
    if (cut === limit) {
      this.script.push(statement);
      return;
    }
    if (hasOpenQuote(statement.value)) {
      const suggestion = "a tigrc cannot hold # in a command; git config can";
      const message = "tig starts a comment at this #, even inside quotes, and cuts the command short";
      this.report.warn("tig-trap", message, this.span(cut, cut + 1), { suggestion });
    }
    const [inline, ...swallowed] = this.commentsFrom(cut, limit);
    this.script.push({ ...statement, inline });
    for (const comment of swallowed) this.script.push(comment);
  }

  private adviceOnSkipped(span: Span, cut: number): string | undefined {
    const word = this.textOf(this.wordAt(span.start, span.end));
    const comment = this.text[cut] === "#" ? this.text.slice(cut + 1, cut + 8) : undefined;
    if (word === "color" && startsWithHexColor(comment)) return NO_HEX_COLORS;
    if (word === "bind" && comment !== undefined) return "# starts a comment; the key is written <Hash>";
    return verbOf(word) ? undefined : didYouMean(nearestNames(word, VERBS));
  }

  /** Reads the command in `span`. If the line is no command, gives the reason as text. */
  private read(span: Span): Statement | string {
    const end = argumentEnd(this.text, span.start, span.end);
    const word = this.text.slice(span.start, end);
    const verb = verbOf(word) ?? verbOf(word.toLowerCase());
    if (!verb) return `${excerpt(word)} is not set, bind, color or source`;
    if (verb !== word) this.misspelled(`tig rejects ${word}; it is read as ${verb}`, { ...span, end }, `write ${verb}`);
    if (verb === "set") return this.readSet(span, end);
    const keymapSpan = verb === "bind" ? this.wordAt(end, span.end) : undefined;
    const nameSpan = verb === "source" ? undefined : this.wordAt(keymapSpan?.end ?? end, span.end);
    return this.statement(verb, span, keymapSpan, nameSpan, false, nameSpan?.end ?? end);
  }

  private readSet(span: Span, from: number): Statement | string {
    const { text } = this;
    const word = this.wordAt(from, span.end);
    const glued = this.textOf(word).search(/\+?=/);
    const nameSpan = glued < 0 ? word : this.span(word.start, word.start + glued);
    const at = skipSpace(text, nameSpan.end, span.end);
    const appends = text.startsWith("+=", at);
    const after = at + (appends ? 2 : 1);
    if (glued === 0 || after > span.end || text[after - 1] !== "=") return "expected set NAME = VALUE";
    if (glued > 0 || (after < span.end && !isSpace(text.charCodeAt(after)))) {
      const message = "tig rejects = without a space on each side; the line is read as if it had them";
      this.misspelled(message, this.span(at, after), "write set NAME = VALUE");
    }
    return this.statement("set", span, undefined, nameSpan, appends, after);
  }

  private statement(
    verb: Verb,
    span: Span,
    keymapSpan: Span | undefined,
    nameSpan: Span | undefined,
    appends: boolean,
    valueFrom: number,
  ): Statement {
    const valueSpan = this.span(skipSpace(this.text, valueFrom, span.end), span.end);
    const keymap = keymapSpan ? sharedKeymap(this.textOf(keymapSpan)) : "";
    const name = nameSpan ? this.textOf(nameSpan) : "";
    const value = tidyArguments(this.textOf(valueSpan));
    return { verb, keymap, name, appends, value, span, keymapSpan, nameSpan, valueSpan };
  }
}

/** The lines of a tigrc. One that tig skips for its form becomes a comment. */
export function scan(source: Source, report: Report): Line[] {
  reportCarriageReturns(source, report);
  const nul = source.text.indexOf("\0");
  if (nul >= 0) report.error("syntax", "a tigrc cannot hold a NUL character", { source, start: nul, end: nul + 1 });
  if (source.byteOrderMark || /^utf-(?:16|32)/.test(source.encoding ?? "")) {
    const message = "tig cannot read a byte-order mark or UTF-16; the file is read as it was meant";
    const suggestion = "save the file as UTF-8 without a byte-order mark";
    report.warn("tig-misspelled-line", message, { source, start: 0, end: 0 }, { suggestion });
  }
  const scanner = new Scanner(source, report);
  scanner.run();
  return scanner.script;
}
