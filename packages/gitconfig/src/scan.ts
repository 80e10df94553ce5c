import type { Source } from "@confshift/core";
import { commentAt, excerpt, lineEnd, type Report } from "@confshift/core/format";
import { reportCarriageReturns, skipBlanks } from "@confshift/core/internal";
import { type LineListener, NO_PARENTS, skip } from "@confshift/flat/internal";
import { isSpace, scanValue } from "./values.js";

const NAME = /[a-zA-Z][a-zA-Z0-9-]*/y;
const SECTION = /[a-zA-Z0-9.-]*/y;
const LINE_FEED = 0x0a;

/** Each scanning method gives the offset at which to go on. */
class Scanner {
  private readonly text: string;

  constructor(
    private readonly source: Source,
    private readonly listener: LineListener,
    private readonly report: Report,
  ) {
    this.text = source.text;
  }

  run(): void {
    const { source, text, listener } = this;
    let lineIsEmpty = true;
    for (let at = 0; at < text.length; ) {
      const code = text.charCodeAt(at);
      if (code === LINE_FEED) {
        if (lineIsEmpty) listener.blank();
        lineIsEmpty = true;
        at++;
      } else if (isSpace(code)) {
        at++;
      } else if (code === 0x23 || code === 0x3b) {
        const end = lineEnd(text, at);
        listener.comment(commentAt({ source, start: at, end }), !lineIsEmpty);
        lineIsEmpty = false;
        at = end;
      } else {
        at = code === 0x5b ? this.header(at) : this.setting(at);
        lineIsEmpty = false;
      }
    }
  }

  private fail(message: string, at: number, suggestion?: string): number {
    this.report.error("syntax", message, { source: this.source, start: at, end: at + 1 }, { suggestion });
    return lineEnd(this.text, at);
  }

  private header(start: number): number {
    const { text } = this;
    const nameEnd = skip(SECTION, text, start + 1);
    // In the old form, `[branch.Main]`, all after the first dot is a subsection that git puts in lower case.
    const written = text.slice(start + 1, nameEnd);
    const dot = written.indexOf(".");
    const names = dot < 0 ? [written] : [written.slice(0, dot), written.slice(dot + 1).toLowerCase()];
    let at = nameEnd;
    while (isSpace(text.charCodeAt(at))) at++;
    if (at > nameEnd && text[at] === '"') {
      const open = at;
      for (at++; text[at] !== '"'; at++) {
        if (text[at] === "\\") at++;
        if (at >= text.length || text[at] === "\n") return this.fail("this subsection has no closing quote", open);
      }
      const subsection = text.slice(open + 1, at++).replace(/\\(.)/gs, "$1");
      names[1] = names.length > 1 ? `${names[1]}.${subsection}` : subsection;
    } else if (at > nameEnd && at < text.length && text[at] !== "\n") {
      return this.fail(
        "after a space, a header needs a subsection in double quotes",
        at,
        'write [section "subsection"]',
      );
    } else if (written === "" && text[at] === "]") {
      return this.fail("the section has no name", at);
    }
    if (text[at] !== "]") {
      const isCut = names.length > 1 || at >= lineEnd(text, start);
      return this.fail(
        isCut ? 'expected "]" to close the header' : `a section name cannot hold ${excerpt(text.charAt(at))}`,
        at,
      );
    }
    this.listener.header({ names, span: { source: this.source, start, end: at + 1 } });
    return at + 1;
  }

  private setting(start: number): number {
    const { source, text } = this;
    const keyEnd = skip(NAME, text, start);
    if (keyEnd === start)
      return this.fail(`a key must start with a letter, not with ${excerpt(text.charAt(start))}`, start);
    const name = text.slice(start, keyEnd);
    const keySpan = { source, start, end: keyEnd };
    let at = skipBlanks(text, keyEnd);
    if (text.charCodeAt(at) !== 0x3d) {
      if (at < lineEnd(text, at)) {
        const found = excerpt(text.charAt(at));
        const cause = at === keyEnd ? `a key cannot hold ${found}` : `expected "=" after the key, not ${found}`;
        return this.fail(
          cause,
          at,
          /[#;]/.test(found) ? "a key with no value takes no comment; add = true" : undefined,
        );
      }
      const span = { source, start: keyEnd, end: keyEnd };
      this.listener.setting({ parents: NO_PARENTS, name, keySpan, text: "true", span, form: "absent" });
      return at;
    }
    at = skipBlanks(text, at + 1);
    const value = scanValue(source, at, this.report);
    const span = { source, start: at, end: value.end };
    this.listener.setting({
      parents: NO_PARENTS,
      name,
      keySpan,
      text: value.text,
      span,
      form: value.quoted ? "quoted" : "bare",
    });
    return value.next;
  }
}

/** What `git config --list` puts before the keys under a header: the section in lower case, the subsection as written. */
export function prefixOf(names: readonly string[]): string {
  return names.map((name, depth) => `${depth === 0 ? name.toLowerCase() : name}.`).join("");
}

export function scan(source: Source, listener: LineListener, report: Report): void {
  reportCarriageReturns(source, report);
  const nul = source.text.indexOf("\0");
  if (nul >= 0) report.error("syntax", "git config cannot hold a NUL character", { source, start: nul, end: nul + 1 });
  new Scanner(source, listener, report).run();
}
