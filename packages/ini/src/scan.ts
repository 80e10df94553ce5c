import { LIMITS, type Source, type Span } from "@confshift/core";
import { commentAt, lineEnd, nextLineStart, option, type Report, refuseTooDeep, textOf } from "@confshift/core/format";
import { reportCarriageReturns, skipBlanks } from "@confshift/core/internal";
import { type LineListener, NO_PARENTS } from "@confshift/flat/internal";
import type { Key, Syntax } from "./syntax.js";

/** Reads the lines of one file by one program's syntax. */
class Scanner {
  #section: readonly string[] = NO_PARENTS;
  /** Where each open block ends, the innermost last. */
  readonly #blockEnds: number[] = [];

  readonly #syntax: Syntax;
  readonly #listener: LineListener;
  readonly #report: Report;

  constructor(syntax: Syntax, listener: LineListener, report: Report) {
    this.#syntax = syntax;
    this.#listener = listener;
    this.#report = report;
  }

  /** Gives an offset in the last line that belongs to this one. */
  scanLine(line: Span): number {
    const syntax = this.#syntax;
    const listener = this.#listener;
    const text = textOf(line);
    let { end } = line;
    if (text === "") listener.blank();
    else if (syntax.comment.test(text)) listener.comment(commentAt(line), false);
    else if (text[0] === "[" && this.#blockEnds.length === 0) this.#scanHeader(line, text);
    else if (text === "}" && end === this.#blockEnds.at(-1))
      listener.header({ names: this.#section, span: { ...line, end: line.start } });
    else end = this.#scanSetting(line, syntax.readKey(text));
    if (end === this.#blockEnds.at(-1)) {
      this.#blockEnds.pop();
      this.#section = this.#section.slice(0, -1);
      listener.header({ names: this.#section, span: { ...line, start: end, end } });
    }
    return end;
  }

  #scanHeader(line: Span, text: string): void {
    const { header, headerNames, ignoresAfterHeader, title } = this.#syntax;
    const [written, name = ""] = header?.exec(text) ?? [];
    const after = text.slice(written?.length).trimStart();
    if (!written || (after && !ignoresAfterHeader && !this.#syntax.comment.test(after))) {
      const fault = text.includes("]") ? `${title} does not take this for a header` : 'this header has no closing "]"';
      const cause = written ? 'only a comment may follow the "]" of a header' : fault;
      this.#report.error("syntax", header ? cause : `${title} has no sections`, line);
      return;
    }
    const span = { ...line, end: line.start + written.length };
    this.#section = headerNames?.(name) ?? [name];
    this.#listener.header({ names: this.#section, span });
    this.#scanComment(line, span.end);
  }

  #scanSetting(line: Span, { name, length, valueAt, listed }: Key): number {
    const { source, start } = line;
    const syntax = this.#syntax;
    const listener = this.#listener;
    const report = this.#report;
    const keySpan = { source, start, end: start + length };
    if (length === 0) {
      report.error("syntax", `there is no key before the "${source.text[start]}"`, line);
      return line.end;
    }
    // Such a line would pass for a key. The error becomes the one about a template.
    if (source.text[start] === "{" && /^\{%[-+]?\s.*%\}$/.test(textOf(line))) {
      report.error("syntax", "this is a statement of a template", line);
      return line.end;
    }
    if (valueAt === undefined) {
      const message = 'this line has no "=", so all of it is read as a key whose value is true';
      const suggestion = name.includes(":") ? [option("from", "ini:python"), ' reads a ":" as "="'] : undefined;
      if (!syntax.isFlag?.(name)) report.changed("doubtful-line", message, keySpan, { suggestion });
      const span = { ...keySpan, start: keySpan.end };
      listener.setting({ parents: NO_PARENTS, name, keySpan, listed, text: "true", span, form: "absent" });
      this.#scanComment(line, keySpan.end);
      return line.end;
    }
    const rest = {
      source,
      start: line.end - source.text.slice(start + valueAt, line.end).trimStart().length,
      end: line.end,
    };
    if (syntax.blockEnd && this.#opensBlock(name, line, rest)) return line.end;
    const { text, end, form, spelling, remark, caveat, doubtfulEnd, isOpen, comments } = syntax.readValue(
      rest,
      line,
      report,
    );
    const span = end === rest.end ? rest : { source, start: rest.start, end };
    listener.setting({
      parents: NO_PARENTS,
      name,
      keySpan,
      listed,
      text,
      span,
      form,
      spelling,
      remark,
      caveat,
      doubtfulEnd,
      isOpen,
    });
    if (end !== line.end) this.#scanComment({ source, start, end: lineEnd(source.text, end) }, end);
    if (comments) for (const comment of comments) listener.comment(comment, false);
    return Math.max(end, line.end);
  }

  #opensBlock(name: string, line: Span, rest: Span): boolean {
    if (rest.end - rest.start > 1) return false;
    const names = [...this.#section, name];
    const end = this.#syntax.blockEnd?.(names, line);
    if (end === undefined) return false;
    if (names.length >= LIMITS.depth) refuseTooDeep(line);
    this.#section = names;
    this.#blockEnds.push(end);
    this.#listener.header({ names, span: line, form: "block" });
    return true;
  }

  #scanComment(line: Span, from: number): void {
    const rest = line.source.text.slice(from, line.end).trimStart();
    const span = { ...line, start: line.end - rest.length };
    if (rest) this.#listener.comment(commentAt(span, /^[;#]/.test(rest) ? 1 : 0), true);
  }
}

export function scanLines(syntax: Syntax, source: Source, listener: LineListener, report: Report): void {
  const { text } = source;
  reportCarriageReturns(source, report);
  const stray = text.search(/\0|\r(?![\r\n]|$)/);
  if (stray >= 0) {
    const found = text[stray] === "\0" ? "a NUL character" : "a lone carriage return (CR) among other line ends";
    report.error("syntax", `${syntax.title} cannot hold ${found}`, { source, start: stray, end: stray + 1 });
  }
  const scanner = new Scanner(syntax, listener, report);
  for (let at = 0; at < text.length; at = nextLineStart(text, at)) {
    const start = skipBlanks(text, at);
    at = scanner.scanLine({ source, start, end: start + text.slice(start, lineEnd(text, start)).trimEnd().length });
  }
}
