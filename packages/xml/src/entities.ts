import type { Span } from "@confshift/core";
import { refuse } from "@confshift/core/format";
import { isName } from "./names.js";

/** Characters that the entities of one file may expand to, and how deep they may refer to one another. */
const MOST_CHARACTERS = 4 * 1024 * 1024;
const MOST_LEVELS = 40;

const PREDEFINED: ReadonlyMap<string, string> = new Map(
  Object.entries({ lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" }),
);

/** Comments, instructions and other literals are matched only to pass over them. */
const DECLARATION =
  /<!--.*?(?:-->|$)|<\?.*?(?:\?>|$)|<!ENTITY\s+([^\s%"']+)\s+("[^"]*"|'[^']*')?|"[^"]*"|'[^']*'|(%)\S/gs;
const OUTSIDE_DTD = /^\s*[^\s[]+\s+(?:SYSTEM|PUBLIC)\s/;
const CHARACTER_REFERENCE = /&#(x[\da-fA-F]+|\d+);/g;

export interface Expansion {
  readonly text: string;
  /** A reference stays in the text as it was written, since its entity is in another file or holds markup. */
  readonly isPartial: boolean;
}

/** The entities that a file declares in its own DOCTYPE. No other file is ever opened. */
export class Entities {
  /** The text of each; undefined for one that is in another file. */
  private readonly declared: Map<string, string | undefined> = new Map();
  private readonly expanded: Map<string, Expansion> = new Map();
  private readonly open: string[] = [];
  /** Another file may declare more. */
  private isIncomplete = false;
  private size = 0;

  /** `here` gives the place that the parser has reached. */
  constructor(private readonly here: () => Span) {}

  declare(doctype: string): void {
    this.isIncomplete = OUTSIDE_DTD.test(doctype);
    for (const [, name, literal, parameter] of doctype.matchAll(DECLARATION)) {
      if (parameter) this.isIncomplete = true;
      if (name === undefined || this.declared.has(name)) continue;
      const text = literal?.slice(1, -1).replace(CHARACTER_REFERENCE, (_, code) => this.character(code));
      this.declared.set(name, text);
    }
  }

  /** What `&name;` stands for. */
  expand(name: string, inAttribute: boolean): Expansion {
    const predefined = PREDEFINED.get(name);
    if (predefined) return { text: predefined, isPartial: false };
    const key = `${inAttribute} ${name}`;
    const expansion = this.expanded.get(key) ?? this.expandDeclared(name, inAttribute);
    this.expanded.set(key, expansion);
    this.size += expansion.text.length;
    if (this.size > MOST_CHARACTERS)
      refuse("limit", `entities expand to more than the limit of ${MOST_CHARACTERS} characters`, this.here());
    return expansion;
  }

  private expandDeclared(name: string, inAttribute: boolean): Expansion {
    const { open } = this;
    if (!this.declared.has(name) && !this.isIncomplete) {
      const advice = "without a DOCTYPE, XML has only &lt; &gt; &amp; &quot; &apos; and numbers such as &#160;";
      refuse("syntax", `the entity &${name}; is not declared`, this.here(), advice);
    }
    const declared = this.declared.get(name);
    if (declared === undefined || declared.includes("<")) return { text: `&${name};`, isPartial: true };
    if (open.includes(name)) refuse("syntax", `the entity &${name}; refers to itself`, this.here());
    if (open.push(name) > MOST_LEVELS)
      refuse("limit", `entities are nested deeper than the limit of ${MOST_LEVELS} levels`, this.here());
    let isPartial = false;
    const literal = inAttribute ? declared.replace(/[\t\n\r]/g, " ") : declared;
    const text = literal.replace(/&(?:#(x[\da-fA-F]+|\d+);|([^\s&;]+);)?/g, (_, code?: string, inner = "") => {
      if (code) return this.character(code);
      if (!isName(inner)) refuse("syntax", `the entity &${name}; holds an & that starts no reference`, this.here());
      const expansion = this.expand(inner, inAttribute);
      isPartial ||= expansion.isPartial;
      return expansion.text;
    });
    open.pop();
    return { text, isPartial };
  }

  private character(code: string): string {
    const point = Number(code.replace("x", "0x"));
    if (point === 0 || point > 0x10ffff) refuse("syntax", `&#${code}; is no character of XML`, this.here());
    return String.fromCodePoint(point);
  }
}
