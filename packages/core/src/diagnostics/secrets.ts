import { lineEnd, lineStart, skipBlanks } from "../text/lines.js";
import type { Source } from "../text/source.js";

// Diagnostics and dry runs end up in logs. A file with an error has no tree, so secrets are told by their lines.

const WORDS =
  "passw(?:or)?d|passphrase|(?<![a-z])(?:pass|pwd)(?![a-z])|token|secret|(?:private|api|access|shared).?key|_auth";
const SECRET_NAME = new RegExp(WORDS, "i");
/** A value ends with its quotes where another may follow. Any other may hold anything, and takes the rest of the line. */
const VALUE = String.raw`(?<value>"(?:[^"\\]|\\.)*"(?=\s*(?:[,}]|/?>))|\S.*)`;
/** A secret name and its value: after a separator, in an attribute beside it, or after the first word of a line. */
const UNDER_SECRET_NAME = new RegExp(
  String.raw`(?:(?:${WORDS})[\w.-]{0,60}["'\]]?(?:\s*[:=]|>|\s+value=)|^\s*[\w.-]{0,60}(?:${WORDS})[\w.-]{0,60}\s(?!\s*[:=]))\s*${VALUE}`,
  "dgi",
);
const IN_URL = /:\/\/[^\s:/@]{0,200}:(?<value>[^\s/@]{1,200})@/dg;
const OF_VARIABLE = /^[\s#]*(?:export\s+)?[A-Z][A-Z\d_]*=(?<value>.+)/dg;
/** After the first separator, or else the whole line, which then goes on with the value above it. */
const ANY_VALUE = /^(?:[\s#-]*(?:export\s+)?["']?[\w.-]{1,60}["']?\s*(?::(?=\s|$)|=(?!=?\s*$)))?\s*(?<value>.*)/dg;
/** In a list of variables, a value's name is on the line above it. */
const NAME_ABOVE = /\b(?:name|key)["']?\s*[:=](.*)\n\s*$/;
const VALUE_LINE = /^\s*["']?value["']?\s*[:=]/;
/** Kubernetes keeps a Secret's values under any names. */
const KIND_SECRET = /^[ \t-]*"?kind"?:\s*["']?Secret\b/m;
const SECRET_DATA = /^"?(?:data|stringData)"?$/;
/** How far back the key is looked for that a line belongs to. A private key fits. */
const REACH = 10_000;

const sourcesOfSecrets: WeakSet<Source> = new WeakSet();

/** From now on, every value of this source counts as a secret. */
export function markAsSecret(source: Source): void {
  sourcesOfSecrets.add(source);
}

export function isSecretName(name: string | number): boolean {
  return SECRET_NAME.test(String(name));
}

/** Whether the line at `start` lies within a secret: in a private key, in open quotes, or indented below its name. */
function isWithinSecret(text: string, start: number): boolean {
  const above = text.slice(Math.max(0, start - REACH), start);
  if (/-----BEGIN[^-]*PRIVATE[^-]*-----[^-]*$/.test(above)) return true;
  const below = text.slice(start, start + REACH);
  if (VALUE_LINE.test(below) && isSecretName(NAME_ABOVE.exec(above.slice(-200).replaceAll("\r", ""))?.[1] ?? ""))
    return true;
  let indent = skipBlanks(text, start) - start;
  let isNext = true;
  for (const line of above
    .split(/\r?\n/)
    .reverse()
    .filter((each) => each.trim())) {
    const [, lead = "", name = "", value = ""] = /^([\s-]*)([^:=]*)[:=]?\s*(.*)/.exec(line) ?? [];
    const isOpen = isNext && /^(?:"""|'''|["'`][^"'`]*$)|\\$/.test(value);
    if ((isOpen || lead.length < indent) && isSecretName(name)) return true;
    if (lead.length < indent && SECRET_DATA.test(name) && KIND_SECRET.test(above + below)) return true;
    indent = Math.min(indent, lead.length);
    isNext &&= !/[:=]|["'`]\s*$/.test(line);
  }
  return false;
}

/**
 * The text from `from` to `to`, which lie on one line, with an asterisk for each character of a secret.
 * `isSecret` says that the line's values are secrets whatever their names.
 */
export function maskedPart(source: Source, from: number, to: number, isSecret = false): string {
  const { text } = source;
  const start = Math.max(lineStart(text, from), from - REACH);
  const line = text.slice(start, Math.min(lineEnd(text, from), to + REACH));
  const hidesAll = isSecret || sourcesOfSecrets.has(source) || isWithinSecret(text, start);
  let masked = line;
  for (const pattern of [UNDER_SECRET_NAME, IN_URL, hidesAll ? ANY_VALUE : OF_VARIABLE]) {
    for (const { indices } of line.matchAll(pattern)) {
      const [first = 0, last = 0] = indices?.groups?.value ?? [];
      masked = masked.slice(0, first) + "*".repeat(last - first) + masked.slice(last);
    }
  }
  return masked.slice(from - start, to - start);
}
