import type { Format } from "../format-types.js";
import type { Path } from "../model/format-path.js";
import { lineEnd, lineStart, skipBlanks } from "../text/lines.js";
import { type Source, type Span, textOf } from "../text/source.js";

// Diagnostics and dry runs end up in logs. A file with an error has no tree, so secrets are told by their lines.

const WORDS =
  "passw(?:or)?d|passphrase|(?<![a-z])(?:pass|pwd)(?![a-z])|(?<!max.?)token(?!iz)|secret|(?:private|api|access|shared).?key|_auth";
const SECRET_NAME = new RegExp(WORDS, "i");
/** A value ends with its quotes where another may follow. Any other may hold anything, and takes the rest of the line. */
const VALUE = String.raw`(?<value>"(?:[^"\\]|\\.)*"(?=\s*(?:[,}]|/?>))|\S.*)`;
/** A secret name and its value: after a separator, in an attribute beside it, or after the first word of a line. */
const UNDER_SECRET_NAME = new RegExp(
  String.raw`(?:(?:${WORDS})[\w.-]{0,60}["'\]]?(?:\s*[:=]|>|[\s,]+["']?value["']?\s*[:=]|</\w+>\s*<value>)|^\s*[\w.-]{0,60}(?:${WORDS})[\w.-]{0,60}\s(?!\s*[:=]))\s*${VALUE}`,
  "dgi",
);
/** A password before the host, or a parameter with a secret name. */
const IN_URL = new RegExp(
  String.raw`(?:://[^\s:/@]{0,200}:(?=[^\s/@]{1,200}@)|[?&]\w{0,60}(?:${WORDS})=)(?<value>(?<=:)[^@]+|[^\s&":]+)`,
  "dgi",
);
const IN_ANY_URL = /:\/\/|[?&]\w+=/;
const OF_VARIABLE = /^[\s#]*(?:export\s+)?[A-Z][A-Z\d_]*=(?<value>.+)/dg;
/** After the first separator, or else the whole line, which then goes on with the value above it. */
const ANY_VALUE = /^(?:[\s#-]*(?:export\s+)?["']?[\w.-]{1,60}["']?\s*(?::(?=\s|$)|=(?!=?\s*$)))?\s*(?<value>.*)/dg;
/** In a list of variables, a value's name is on the line above it. */
const NAME_ABOVE = /\b(?:name|key)["']?\s*[:=>](.*)\n\s*$/;
const VALUE_LINE = /^\s*["'<]?value["']?\s*[:=>]/;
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

function isSecretName(name: string | number): boolean {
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
    const isOpen = isNext && (/^(?:"""|'''|["'`][^"'`]*$)|\\$/.test(value) || /^\s*<[^/<]*>\s*$/.test(line));
    if ((isOpen || lead.length < indent) && isSecretName(name)) return true;
    if (lead.length < indent && SECRET_DATA.test(name) && KIND_SECRET.test(above + below)) return true;
    indent = Math.min(indent, lead.length);
    isNext &&= !/[:=]|["'`>]\s*$/.test(line);
  }
  return false;
}

/** The stretches of secrets on the line of `span`. */
function secretsOnLine({ source, start: at, end }: Span, path: Path | undefined): Span[] {
  const { text } = source;
  // A file may be one line of many megabytes.
  const before = text.slice(Math.max(0, at - REACH), at);
  const start = at - before.length + lineStart(before, before.length);
  const near = text.slice(start, end + REACH);
  const line = near.slice(0, lineEnd(near, 0));
  const hidesAll = path?.some(isSecretName) || sourcesOfSecrets.has(source) || isWithinSecret(text, start);
  const others = hidesAll ? ANY_VALUE : OF_VARIABLE;
  // The first two are slow to compile, and few lines could match them.
  const patterns = isSecretName(line) || IN_ANY_URL.test(line) ? [UNDER_SECRET_NAME, IN_URL, others] : [others];
  return patterns.flatMap((pattern) =>
    Array.from(line.matchAll(pattern), ({ indices }) => {
      const [first = 0, last = 0] = indices?.groups?.value ?? [];
      return { source, start: start + first, end: start + last };
    }),
  );
}

/** The text of a span on one line, with an asterisk for each character of a secret. `path` leads to the line's value. */
export function maskedPart(span: Span, path?: Path): string {
  let part = textOf(span);
  for (const secret of secretsOnLine(span, path)) {
    const [first, last] = [Math.max(0, secret.start - span.start), Math.min(part.length, secret.end - span.start)];
    if (first < last) part = part.slice(0, first) + "*".repeat(last - first) + part.slice(last);
  }
  return part;
}

/** The secret that a span lies in, or else the next one on its line. */
export function secretAt(span: Span, path?: Path): { text: string; isInSpan: boolean } | undefined {
  const onLine = secretsOnLine({ source: span.source, start: span.start, end: span.start }, path);
  const secrets = onLine.filter(({ start, end }) => start < end && end >= span.start);
  const [secret] = secrets.sort((left, right) => left.start - right.start);
  if (!secret) return undefined;
  // A tag before the span, such as !Ref, is no part of the value.
  const start = /^!\w+ +$/.test(textOf({ ...secret, end: span.start })) ? span.start : secret.start;
  const text = textOf({ ...secret, start, end: Math.max(secret.end, Math.min(span.end, start + REACH)) });
  return { text: text.replace(/^(["'`])(.*)\1$/s, "$2"), isInSpan: secret.start < Math.max(span.end, span.start + 1) };
}

/** Whether the value at `path` is a secret. Its `span` may show that where its path does not. */
export function isSecretAt(path: Path, format: Format | undefined, span?: Span): boolean {
  return format?.traits.holdsSecrets || path.some(isSecretName) || (!!span && secretAt(span)?.isInSpan === true);
}

export function withoutUrlPasswords(text: string): string {
  if (!IN_ANY_URL.test(text)) return text;
  return text.replace(IN_URL, (url, password: string) => `${url.slice(0, -password.length)}***`);
}
