import type { ScalarNode, Span } from "@confshift/core";
import { scalarNode } from "@confshift/core/format";
import { dateKindOf, floatText, integerText, quote, spellingIn } from "@confshift/core/internal";

const DECIMAL = /^(?:0|-?[1-9]\d*)$/;
const FRACTION = /^-?(?:0|[1-9]\d*)\.\d+$/;
const NUMBER = /^[+-]?(?:inf|nan|(?:0|[1-9]\d*(?:_\d+)*)(?:\.\d+(?:_\d+)*)?(?:[eE][+-]?\d+)?)$/;
const BASED_INTEGER = /^0(?:x[\da-fA-F]+|o[0-7]+|b[01]+)$/;
const DATE_OR_TIME = /^(?:\d{4}-\d\d-\d\d(?:[T ](?=\d)|$))?(?:\d\d:\d\d:[0-5]\d(?:\.\d+)?(?:Z|[+-]\d\d:\d\d)?)?$/;
const BARE_KEY = /^[\w-]+$/;

function spelled(kind: ScalarNode["kind"], text: string, written: string, span: Span): ScalarNode {
  return scalarNode(kind, text, span, text === written ? undefined : { format: "toml", spelling: written });
}

/** Reads a boolean, or a number that JSON would spell the same. */
export function readEveryday(written: string, span: Span): ScalarNode | undefined {
  if (written === "true" || written === "false") return scalarNode("boolean", written, span);
  if (DECIMAL.test(written)) return scalarNode("integer", written, span);
  return FRACTION.test(written) ? scalarNode("float", written, span) : undefined;
}

/** Whether a number or date is spelled by TOML's rules. A leap second is left for smol-toml to decide. */
export function isSurelyValid(written: string): boolean {
  return NUMBER.test(written) || BASED_INTEGER.test(written) || DATE_OR_TIME.test(written);
}

/** Reads any other number, or a date. Undefined for a date that the calendar does not have. */
export function readBare(written: string, span: Span): ScalarNode | undefined {
  if (/^\d\d:|^\d{4}-/.test(written)) {
    // TOML 1.0 needs the seconds that 1.1 may leave out.
    const complete = written.replace(/^((?:.{11})?\d\d:\d\d)(?![:\d])/, "$1:00");
    const text = complete.toUpperCase().replace(" ", "T");
    const kind = dateKindOf(text);
    return kind && spelled(kind, text, complete, span);
  }
  if (/^[+-]?(?:inf|nan)$/.test(written)) return spelled("float", written.replace(/^\+|^-(?=nan)/, ""), written, span);
  const isInteger = /^(?:0x[\da-f_]*[\da-f]|0o[0-7_]*[0-7]|0b[01_]*[01]|[+-]?[\d_]+)$/i.test(written);
  return isInteger
    ? spelled("integer", integerText(written), written, span)
    : spelled("float", floatText(written), written, span);
}

export function spellKey(key: string): string {
  return BARE_KEY.test(key) ? key : spellString(key);
}

/** `like` is the value that this one replaces, whose quotes it follows. */
function spellString(text: string, like?: string): string {
  const basic = quote(text);
  const prefersLiteral = like === undefined ? /["\\]/.test(text) : like.startsWith("'");
  const fitsLiteral = prefersLiteral && !text.includes("'") && basic === `"${text.replace(/["\\]/g, "\\$&")}"`;
  return fitsLiteral ? `'${text}'` : basic;
}

function spellLines(text: string): string {
  const lines = text.split("\n").map((line) =>
    quote(line)
      .slice(1, -1)
      .replace(/\\(.)/g, (sequence, letter) => (letter === '"' ? letter : sequence)),
  );
  return `"""\n${lines.join("\n").replace(/"(?="|$)/g, '\\"')}"""`;
}

export function spellScalar(node: ScalarNode, options: { multiline?: boolean; like?: string } = {}): string {
  if (node.kind !== "string") return spellingIn("toml", node) ?? node.text;
  return options.multiline && /.\n./s.test(node.text) ? spellLines(node.text) : spellString(node.text, options.like);
}
