import { createSource, type Document, type ParseOptions, type ScalarNode, type Source } from "@confshift/core";
import { excerpt, isScalar, Report, scalarNode } from "@confshift/core/format";
import { floatText, integerText } from "@confshift/core/internal";
import { read } from "../read.js";
import { QUOTE, Scanner } from "../scanner.js";

const APOSTROPHE = 0x27;
const INTEGER = /[+-]?(?:0[xX][\da-fA-F]+|0|[1-9]\d*)(?![\w.+-])/y;
const FLOAT = /[+-]?(?:(?:(?:0|[1-9]\d*)(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?|Infinity|NaN)(?![\w.+-])/y;
const BARE_KEY = /[^\s,:[\]{}"'/]+/y;
const LITERAL_TEXT = /[^"'\\\r\n]*/y;
const ESCAPE = /\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|0(?!\d)|\r\n|[^xu\d])/y;
const ESCAPED: Readonly<Record<string, string>> = { b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v", 0: "\0" };

/** The pattern is in here since its classes take a millisecond to build, which no other format should wait for. */
function isName(key: string): boolean {
  return /^[$_\p{L}\p{Nl}][$_\p{Join_Control}\p{L}\p{Nl}\p{Mn}\p{Mc}\p{Nd}\p{Pc}]*$/u.test(key);
}

function unescaped(sequence: string): string {
  const letter = sequence.charAt(1);
  if (letter === "x" || letter === "u") return String.fromCharCode(Number.parseInt(sequence.slice(2), 16));
  return /[\r\n\u2028\u2029]/.test(letter) ? "" : (ESCAPED[letter] ?? letter);
}

function floatTextOf(spelling: string): string {
  if (spelling.endsWith("NaN")) return "nan";
  return spelling.endsWith("Infinity") ? spelling.replace(/\+?Infinity/, "inf") : floatText(spelling);
}

/** What JSON5 adds to JSON with comments: ECMAScript 5's keys, strings, numbers and white space. */
class Json5Scanner extends Scanner {
  override readonly title: string = "JSON5";
  protected override readonly restOfLine: RegExp = /.*/y;

  override scalar(code: number): ScalarNode {
    const start = this.at;
    if (code === QUOTE || code === APOSTROPHE) return scalarNode("string", this.quoted(), this.spanFrom(start));
    const integer = this.take(INTEGER);
    const spelling = integer ?? this.take(FLOAT);
    if (!spelling) return this.keyword(code, "strings need quotes");
    const text = integer ? integerText(integer) : floatTextOf(spelling);
    const style = text === spelling ? undefined : { format: "json5", spelling };
    return scalarNode(integer ? "integer" : "float", text, this.spanFrom(start), style);
  }

  override key(code: number): string | undefined {
    if (code === QUOTE || code === APOSTROPHE) return this.quoted();
    const start = this.at;
    const key = this.take(BARE_KEY)?.replace(/\\u[\da-fA-F]{4}/g, unescaped);
    if (key !== undefined && isName(key)) return key;
    this.at = start;
    return this.skipWrongKey(code, "expected a key", "a key that is no JavaScript name needs quotes");
  }

  protected override isRareSpace(code: number): boolean {
    return (code < 0x20 || code > 0x7f) && /\s/.test(String.fromCharCode(code));
  }

  private quoted(): string {
    const { text } = this;
    const start = this.at++;
    let value = "";
    for (;;) {
      value += this.take(LITERAL_TEXT);
      const character = text.charAt(this.at);
      if (character === "" || character === "\n" || character === "\r") {
        this.error("this string is not closed on its line", start, this.at);
        return value;
      }
      const sequence = this.take(ESCAPE);
      if (sequence) {
        value += unescaped(sequence);
        continue;
      }
      if (character === "\\") {
        const message = `invalid escape ${excerpt(text.slice(this.at, this.at + 2))}`;
        this.error(message, this.at, this.at + 2, "write \\\\ for a backslash");
      }
      this.at++;
      if (character === text[start]) return value;
      value += character;
    }
  }
}

export function readJson5(source: Source, report: Report, options: ParseOptions, allowsEmpty = false): Document {
  const document = read(source, report, allowsEmpty, options, Json5Scanner);
  const { span } = document.root;
  if (!allowsEmpty && !options.stream && span?.start === source.text.length)
    report.error("syntax", "the file holds only comments, but JSON5 needs a value", span);
  return document;
}

/** A number in a notation that JSON lacks, such as `0xFF` or `Infinity`. It may replace any other number. */
export function readLiteral(text: string, like?: ScalarNode): ScalarNode | undefined {
  if (!/^[\w.+-]+$/.test(text) || (like && like.kind !== "integer" && like.kind !== "float")) return undefined;
  const report = new Report();
  const node = report.attempt(() => readJson5(createSource(text), report, {}))?.root;
  return node && isScalar(node) && node.style ? { ...node, span: undefined } : undefined;
}
