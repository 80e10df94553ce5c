import { LIMITS, locate, type Source, type Span } from "@confshift/core";
import { excerpt, refuse, refuseTooDeep } from "@confshift/core/format";
import { SaxesParser } from "saxes";
import { Entities } from "./entities.js";
import type { Aside, Attribute, MarkupListener, Range, Tags } from "./markup.js";
import { isName } from "./names.js";

const STRAY_AMPERSAND = /&(?![^\s&;<>"'=]+;)/;

type OpenElement = { -readonly [Field in keyof Tags]: Tags[Field] } & { readonly attributes: Attribute[] };

function skipSpace(text: string, at: number): number {
  let next = at;
  // Only white space is this low in a text that is well-formed.
  while (text.charCodeAt(next) <= 0x20) next++;
  return next;
}

let Parser: typeof SaxesParser<{ position: false }> | undefined;

/**
 * With more than seven handlers, V8 keeps the fields of a SaxesParser in a hash table, which halves its speed. A subclass
 * has room for them all. It is made on first use, so that a program can put off loading saxes.
 */
function createParser(): SaxesParser<{ position: false }> {
  Parser ??= class extends SaxesParser<{ position: false }> {};
  return new Parser({ position: false });
}

/** saxes decides what is well-formed and says where each piece ends. A piece starts at the next `<` after the last. */
class MarkupReader {
  private readonly parser = createParser();
  private readonly entities = new Entities(() => this.lastReference());
  private readonly text: string;
  private readonly open: OpenElement[] = [];
  /** The end of the last markup that was read. */
  private at = 0;
  private count = 0;
  private isInTag = false;
  // The text that has come since the last piece.
  private textStart = 0;
  private value = "";
  private unread: Range | undefined;

  constructor(
    private readonly source: Source,
    private readonly listener: MarkupListener,
  ) {
    this.text = source.text;
  }

  read(): void {
    const { parser } = this;
    parser.ENTITIES = new Proxy({}, { get: (_, name: string) => this.expand(name) });
    parser.on("error", ({ message }) => this.refuse(message));
    parser.on("opentagstart", ({ name }) => this.startElement(name));
    parser.on("attribute", ({ name, value }) => this.addAttribute(name, value));
    parser.on("opentag", () => this.endStartTag());
    parser.on("closetag", ({ isSelfClosing }) => this.endElement(isSelfClosing));
    parser.on("text", (text) => {
      this.value += text;
    });
    parser.on("cdata", (text) => {
      this.value += text;
      this.at = parser.position;
    });
    // A comment is announced before its last character.
    parser.on("comment", () => this.addAside("comment", parser.position + 1));
    parser.on("processinginstruction", () => this.addAside("instruction", parser.position));
    parser.on("doctype", (doctype) => {
      this.entities.declare(doctype);
      this.addAside("doctype", parser.position);
    });
    parser.on("xmldecl", () => this.moveTo(parser.position));
    parser.write(this.text).close();
  }

  private span(start: number, end: number): Span {
    return { source: this.source, start, end };
  }

  private moveTo(end: number): void {
    this.at = this.textStart = end;
  }

  /** The tree's own count comes too late for a flood of small tags. */
  private countValue(): void {
    if (++this.count <= LIMITS.values) return;
    const message = `the input holds more than the limit of ${LIMITS.values} values and comments`;
    refuse("limit", message, this.span(this.at, this.at + 1));
  }

  /** Adds the text before the markup that was just read, and gives the start of that markup. */
  private endText(): number {
    const { text, textStart: start, value, unread } = this;
    const end = text.indexOf("<", this.at);
    if (end === start) return end;
    const isBlank = skipSpace(text, start) === end;
    this.listener.piece({ type: "text", start, end, value, unread, isBlank, hasCdata: this.at > start });
    this.value = "";
    this.unread = undefined;
    return end;
  }

  private addAside(type: Aside["type"], end: number): void {
    this.countValue();
    this.listener.piece({ type, start: this.endText(), end });
    this.moveTo(end);
  }

  private startElement(name: string): void {
    const start = this.endText();
    this.at = start + 1 + name.length;
    this.countValue();
    if (this.open.length >= LIMITS.depth) refuseTooDeep(this.span(start, this.at));
    const keepsSpace = this.open.at(-1)?.keepsSpace ?? false;
    this.open.push({ name, start, innerStart: 0, innerEnd: 0, end: 0, attributes: [], keepsSpace });
    this.isInTag = true;
  }

  private addAttribute(name: string, value: string): void {
    const { text, unread } = this;
    const element = this.open.at(-1) as OpenElement;
    const start = text.indexOf(name, this.at);
    const end = this.parser.position;
    this.countValue();
    element.attributes.push({
      name,
      value,
      start,
      valueStart: text.indexOf(text.charAt(end - 1), start) + 1,
      end,
      unread,
    });
    if (name === "xml:space") element.keepsSpace = value === "preserve";
    this.at = end;
    this.unread = undefined;
  }

  private endStartTag(): void {
    const element = this.open.at(-1) as OpenElement;
    element.innerStart = this.parser.position;
    this.listener.open(element);
    this.moveTo(this.parser.position);
    this.isInTag = false;
  }

  private endElement(isSelfClosing: boolean): void {
    const element = this.open.at(-1) as OpenElement;
    element.end = this.parser.position;
    element.innerEnd = isSelfClosing ? element.end : this.endText();
    if (!isSelfClosing) this.checkEndTag(element);
    this.listener.close(element);
    this.open.pop();
    this.moveTo(element.end);
  }

  /** saxes would not say which element is still open. */
  private checkEndTag({ name, start, innerEnd, end }: Tags): void {
    const nameStart = innerEnd + "</".length;
    if (this.text.startsWith(name, nameStart) && skipSpace(this.text, nameStart + name.length) === end - 1) return;
    const { line } = locate(this.span(start, start));
    refuse("syntax", `expected ${excerpt(`</${name}>`)}, for the element on line ${line}`, this.span(innerEnd, end));
  }

  private lastReference(): Span {
    const end = this.parser.position;
    return this.span(Math.max(this.at, this.text.lastIndexOf("&", end - 1)), end);
  }

  private expand(name: string): string | undefined {
    if (!isName(name)) return undefined;
    const { text, isPartial } = this.entities.expand(name, this.isInTag);
    if (isPartial) this.unread ??= this.lastReference();
    return text;
  }

  private refuse(cause: string): never {
    const { text, at } = this;
    const end = Math.min(this.parser.position, text.length);
    const [plain = "", aside] = text.slice(at, end).split(/<[!?]/, 2);
    // saxes reads on from a stray ampersand to the next semicolon, however far that is.
    const stray = plain.search(STRAY_AMPERSAND);
    if (stray >= 0)
      refuse("syntax", "this & starts no reference", this.span(at + stray, at + stray + 1), "write &amp; for an &");
    const element = this.open.at(-1);
    if (element && cause.startsWith("unclosed tag")) {
      const start = aside === undefined ? element.start : at + plain.length;
      refuse(
        "syntax",
        `this ${aside === undefined ? "element" : "markup"} is never closed`,
        this.span(start, start + 1),
      );
    }
    const twice =
      cause.startsWith("duplicate attribute") &&
      element?.attributes.findLast(({ name }) => cause.endsWith(` ${name}.`));
    if (twice)
      refuse("syntax", `the attribute ${excerpt(twice.name)} is given twice`, this.span(twice.start, twice.end));
    const start = cause.startsWith("text data") ? at + plain.search(/\S|$/) : Math.max(0, end - 1);
    return refuse("syntax", cause.replace(/\.$/, ""), this.span(start, start + 1));
  }
}

/** Refuses a text that is not well-formed. */
export function parseMarkup(source: Source, listener: MarkupListener): void {
  new MarkupReader(source, listener).read();
}
