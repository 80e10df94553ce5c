import type { ScalarKind, ScalarNode } from "@confshift/core";
import {
  dateKindOf,
  floatText,
  hasLoneSurrogate,
  integerText,
  isDate,
  printableLines,
  quote,
  spellingIn,
} from "@confshift/core/internal";

export interface Reading {
  readonly kind: ScalarKind;
  readonly text: string;
}

const NULL = /^(?:~|null|Null|NULL|)$/;
const BOOLEAN = /^(?:true|True|TRUE|false|False|FALSE)$/;
const INTEGER = /^(?:[-+]?\d+|0o[0-7]+|0x[\da-fA-F]+)$/;
const FLOAT = /^[-+]?(?:\.\d+|\d+(?:\.\d*)?)(?:[eE][-+]?\d+)?$/;
const NON_FINITE = /^(?:[-+]?\.(?:inf|Inf|INF)|\.(?:nan|NaN|NAN))$/;
const OLD_OCTAL = /^[-+]?0[0-7]+$/;
const OLD_BOOLEAN = /^(?:(y|yes|on)|n|no|off)$/i;
/** All that a 1.1 reader may take for a number, date, boolean or special key. */
const TYPED_IN_1_1 =
  /^(?:[-+]?[\d_.][\d_.:]*(?:[eE][-+]?\d+)?|[-+]?0[xbo][\da-fA-F_]+|[-+]?[eE][-+]?\d+|\d{4}-\d\d?-\d\d?(?:[Tt ].*)?|y|yes|on|n|no|off|true|false|null|=|<<)$/i;
/** Two dots make a version or an address, which no reader takes for a number. */
const VERSION = /^\d+\.\d+\.[\d.]+$/;
const NOT_PLAIN = /^[\s!"#%&'*,>@[\]`{|}]|^[-?:](?:\s|$)|^(?:---|\.\.\.)|[\s:]$|:\s|\s#|[\t\n]/;

/** The reading of a plain scalar by the 1.2 core schema, or with 1.1's booleans and octals where a file asks for those. */
export function readPlain(written: string, isVersion11 = false): Reading {
  const old = isVersion11 ? OLD_BOOLEAN.exec(written) : null;
  if (old) return { kind: "boolean", text: String(old[1] !== undefined) };
  if (isVersion11 && OLD_OCTAL.test(written)) return { kind: "integer", text: integerText(written.replace("0", "0o")) };
  if (written.charCodeAt(0) > 0x39 && written.length > 5) return { kind: "string", text: written };
  if (NULL.test(written)) return { kind: "null", text: "null" };
  if (BOOLEAN.test(written)) return { kind: "boolean", text: written.toLowerCase() };
  if (INTEGER.test(written)) return { kind: "integer", text: integerText(written) };
  if (FLOAT.test(written)) return { kind: "float", text: floatText(written) };
  if (NON_FINITE.test(written)) return { kind: "float", text: written.toLowerCase().replace(/[+.]/g, "") };
  return { kind: "string", text: written };
}

/** The reading that one of YAML's own tags asks for; undefined for any other tag, or text that does not fit. */
export function readTagged(written: string, tag: string): Reading | undefined {
  if (tag === "!" || tag === "!!str") return { kind: "string", text: written };
  const dateKind = tag === "!!timestamp" ? dateKindOf(written) : undefined;
  if (dateKind) return { kind: dateKind, text: written };
  const plain = readPlain(written);
  if (tag === "!!float" && plain.kind === "integer") return { kind: "float", text: `${plain.text}.0` };
  const tags: Partial<Record<ScalarKind, string>> = {
    null: "!!null",
    boolean: "!!bool",
    integer: "!!int",
    float: "!!float",
  };
  return tags[plain.kind] === tag ? plain : undefined;
}

export function octalCaveat(written: string, { text }: Reading): string | undefined {
  const differs = OLD_OCTAL.test(written) && text === integerText(written) && Math.abs(Number(text)) > 7;
  return differs ? `${written} is read as decimal ${text}, by YAML 1.2; a 1.1 reader takes it for octal` : undefined;
}

export function isTypedIn11(text: string): boolean {
  return TYPED_IN_1_1.test(text) && !VERSION.test(text);
}

function isPrintable(text: string): boolean {
  return printableLines(text) === text && !hasLoneSurrogate(text);
}

/** `like` is the value that this one replaces, whose quotes it follows. */
export function spellString(text: string, inFlow: boolean, like = ""): string {
  const readsPlain =
    !NOT_PLAIN.test(text) &&
    !(inFlow && /[,[\]{}:?]/.test(text)) &&
    !isTypedIn11(text) &&
    readPlain(text).kind === "string";
  if (!isPrintable(text) || /[\t\n]/.test(text) || like.startsWith('"')) return quote(text);
  if (readsPlain && !like.startsWith("'")) return text;
  return like.startsWith("'") || (/["\\]/.test(text) && !text.includes("'"))
    ? `'${text.replaceAll("'", "''")}'`
    : quote(text);
}

/** A 1.1 reader needs a dot in a float, and a sign in its exponent. */
function spellFloat(text: string): string {
  if (/inf|nan/.test(text)) return text.replace(/inf|nan/, ".$&");
  return text.replace(/^(-?\d+)(?=e)/i, "$1.0").replace(/e(?=\d)/i, "$&+");
}

export function spellScalar(node: ScalarNode, inFlow: boolean, like?: string): string {
  const { kind, text } = node;
  const spelling = spellingIn("yaml", node);
  if (spelling !== undefined && !(inFlow && spelling === "")) return spelling;
  if (kind === "string" || kind === "local-time") return spellString(text, inFlow, like);
  if (isDate(node)) return inFlow && text.includes(":") ? quote(text) : text;
  return kind === "float" ? spellFloat(text) : text;
}

/** The header and lines of a literal block; undefined for text that one would not give back exactly. */
export function literalBlock(text: string): { header: string; lines: string[] } | undefined {
  if (!text.includes("\n") || /^\s|\n\n$|\n[ \t]+(?:\n|$)/.test(text) || !isPrintable(text)) return undefined;
  return { header: text.endsWith("\n") ? "|" : "|-", lines: text.replace(/\n$/, "").split("\n") };
}
