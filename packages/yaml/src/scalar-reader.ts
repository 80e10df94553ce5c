import type { Entry, Node, ScalarNode, Span } from "@confshift/core";
import { excerpt, isScalar, type Report, scalarNode, textOf } from "@confshift/core/format";
import { getScalarValue } from "js-yaml";
import { letterCaveat, versionCaveat } from "./caveats.js";
import type { Directives } from "./directives.js";
import { ABSENT, DOUBLE_QUOTED, FOLDED, LITERAL, PLAIN, type Properties, type TextEvent } from "./events.js";
import { isPlainString, isTypedIn11, readPlain, readTagged } from "./scalars.js";
import { styleOf, type YamlStyle, yamlStyle } from "./style.js";
import { readWord11 } from "./version11.js";

/** These read the same in every version, and are written as they stand. */
const SHORT_INTEGER = /^(?:0|[1-9]\d{0,14})$/;
const SHORT_DECIMAL = /^(?:0|[1-9]\d{0,14})\.\d{1,20}$/;

/** YAML's own tags that name a kind of value, with the words for that kind. */
const TAGGED_KINDS: Readonly<Record<string, string>> = {
  "!!null": "null",
  "!!bool": "a boolean",
  "!!int": "an integer",
  "!!float": "a number",
  "!!str": "a string",
  "!!seq": "a list",
  "!!map": "a map",
};

const EMPTY_LINE_AFTER_ESCAPE = /\\\r?\n[ \t]*\r?\n/;

/** In double quotes, each empty line after an escaped line break is a line feed. Both parsers lose it. */
function keepEmptyLines(written: string): string {
  return written.replace(/\\(?:\r?\n([ \t\r\n]*)|.)/gs, (whole, following?: string) =>
    following === undefined ? whole : `${following.replace(/[^\n]/g, "").replaceAll("\n", "\\n")}\\\n`,
  );
}

/** Gives scalars their types, tags and styles. */
export class ScalarReader {
  constructor(
    private readonly text: string,
    private readonly directives: Directives,
    private readonly report: Report,
  ) {}

  /** The scalar's characters, with escapes and line folding undone. */
  decode(event: TextEvent): string {
    if (event.fast) return this.text.slice(event.valueStart, event.valueEnd);
    const written = event.style === DOUBLE_QUOTED ? this.text.slice(event.valueStart, event.valueEnd) : "";
    if (!EMPTY_LINE_AFTER_ESCAPE.test(written)) return event.decoded ?? getScalarValue(this.text, event);
    const respelled = keepEmptyLines(written);
    return getScalarValue(respelled, { ...event, valueStart: 0, valueEnd: respelled.length });
  }

  anchorOf({ anchorStart, anchorEnd }: Properties): string | undefined {
    return anchorStart === ABSENT ? undefined : this.text.slice(anchorStart, anchorEnd);
  }

  tagOf({ tagStart, tagEnd }: Properties): string | undefined {
    return tagStart === ABSENT ? undefined : this.directives.resolveTag(this.text.slice(tagStart, tagEnd));
  }

  /** Keeps a tag on a node. One of YAML's own that comes here does not fit the value. */
  keepTag(node: Node, tag: string): void {
    node.tag = tag;
    const wanted = TAGGED_KINDS[tag];
    if (!wanted) return;
    const found = isScalar(node) ? excerpt(node.text) : `this ${node.kind}`;
    const message = `${found} is not ${wanted}, as its tag ${tag} claims; it is read as a ${node.kind}`;
    this.report.warn("invalid-value", message, node.span);
  }

  read(event: TextEvent, written: string, span: Span): ScalarNode {
    const node = event.tagStart === ABSENT ? this.untagged(event, written, span) : this.tagged(event, written, span);
    if (event.style === FOLDED || (event.style === LITERAL && !written.includes("\n")))
      node.style = yamlStyle({ block: { written: textOf(span), text: node.text } });
    if (event.anchorStart !== ABSENT) node.style = yamlStyle({ ...node.style, anchor: this.anchorOf(event) });
    return node;
  }

  /** An entry for a key that is a scalar without a tag. Keys are strings, whatever YAML takes them for. */
  entryFor(key: ScalarNode, keySpan: Span): Entry {
    const { spelling, template, version11 } = styleOf(key) ?? {};
    if (key.kind === "string") {
      const style = spelling || template ? yamlStyle({ spelling, template }) : undefined;
      return { key: key.text, keySpan, value: key, style };
    }
    const written = version11 ?? spelling ?? key.text;
    const kind = key.kind === "null" ? "null" : `of type ${key.kind}`;
    // Nobody who writes `on:` means the key to be a boolean.
    const caveat = readWord11(written) ? undefined : `this key is ${kind}; it becomes a string`;
    return { key: written, keySpan, value: key, style: yamlStyle({ spelling: written || undefined, caveat }) };
  }

  untagged({ style }: TextEvent, written: string, span: Span): ScalarNode {
    if (style !== PLAIN || isPlainString(written)) return scalarNode("string", written, span);
    if (written === "true" || written === "false") return scalarNode("boolean", written, span);
    if (SHORT_INTEGER.test(written)) return scalarNode("integer", written, span);
    if (SHORT_DECIMAL.test(written)) return scalarNode("float", written, span, { format: "yaml", spelling: written });
    return this.directives.version === "1.1" ? this.plain11(written, span) : this.plain(written, span);
  }

  /** Readers of 1.1 and 1.2 disagree on some plain scalars, so YAML that is written again keeps them as they were. */
  private plain(written: string, span: Span): ScalarNode {
    const reading = readPlain(written);
    const { kind, text } = reading;
    if (kind === "string" ? !isTypedIn11(written) : written === text && kind !== "float")
      return scalarNode(kind, text, span);
    const caveat = this.directives.version || kind === "null" ? undefined : versionCaveat(written, reading);
    return scalarNode(kind, text, span, { format: "yaml", spelling: written, ...caveat });
  }

  /** What only 1.1 reads in this way is written again in a form that both versions agree on. */
  private plain11(written: string, span: Span): ScalarNode {
    const reading = readPlain(written, true);
    const { kind, text } = reading;
    const modern = readPlain(written);
    if (modern.kind === kind && modern.text === text) return this.plain(written, span);
    const style: YamlStyle = yamlStyle({ version11: written, ...letterCaveat(written, reading) });
    return scalarNode(kind, text, span, style);
  }

  private tagged(event: TextEvent, written: string, span: Span): ScalarNode {
    const tag = this.tagOf(event) ?? "!";
    const reading = readTagged(written, tag, this.directives.version === "1.1");
    if (reading) return scalarNode(reading.kind, reading.text, span);
    // The program that defines the tag may care whether the text had quotes.
    const staysPlain = event.style === PLAIN && (isTypedIn11(written) || /^[\w.+-]+$/.test(written));
    const node = scalarNode("string", written, span, staysPlain ? yamlStyle({ spelling: written }) : undefined);
    this.keepTag(node, tag);
    return node;
  }
}
