import type { Source } from "@confshift/core";
import { excerpt, type Report } from "@confshift/core/format";

/** `\,` stays as it is, so that lists can see it. */
const ESCAPES: ReadonlyMap<string, string> = new Map(
  Object.entries({ n: "\n", t: "\t", r: "\r", "\\": "\\", '"': '"', "'": "'", "`": "`", ",": "\\," }),
);
const NUMERIC_ESCAPE = /x([0-9a-fA-F]{2})|u\{([0-9a-fA-F]{1,6})\}/y;
const NEEDS_QUOTES = /^["`\s]|\s$|[\x00-\x1f\x7f-\x9f\u2028\u2029]/;
const BACKSLASH = 0x5c;
const CARRIAGE_RETURN = 0x0d;

function readEscape(source: Source, at: number, report: Report): { text: string; end: number } {
  const letter = source.text.charAt(at + 1);
  const simple = ESCAPES.get(letter);
  if (simple !== undefined) return { text: simple, end: at + 2 };

  NUMERIC_ESCAPE.lastIndex = at + 1;
  const [digits = letter, byte, point] = NUMERIC_ESCAPE.exec(source.text) ?? [];
  const code = Number.parseInt(byte ?? point ?? "0", 16);
  const end = at + 1 + digits.length;
  const isSurrogate = code >= 0xd800 && code <= 0xdfff;
  if (code > 0 && code <= (byte ? 0x7f : 0x10ffff) && !isSurrogate) return { text: String.fromCodePoint(code), end };

  const rules: Record<string, string> = {
    x: "\\x takes two hex digits, from 01 to 7F",
    u: "\\u{...} takes 1 to 6 hex digits, from 1 to 10FFFF and no surrogate",
  };
  const cause = /[\r\n]/.test(letter) ? "a backslash cannot end a line" : `unknown escape ${excerpt(`\\${letter}`)}`;
  report.error(
    "syntax",
    rules[letter] ?? cause,
    { source, start: at, end },
    { suggestion: "write \\\\ for a backslash" },
  );
  return { text: "", end };
}

/** Reads the string that opens at `start`. Undefined if it never closes. */
export function readQuoted(source: Source, start: number, report: Report): { text: string; end: number } | undefined {
  const { text } = source;
  const delimiter = text.charCodeAt(start);
  let value = "";
  let from = start + 1;
  for (let at = from; at < text.length; ) {
    const code = text.charCodeAt(at);
    if (code === delimiter) return { text: value + text.slice(from, at), end: at + 1 };
    if (code !== BACKSLASH && code !== CARRIAGE_RETURN) {
      at++;
      continue;
    }
    const piece = code === BACKSLASH ? readEscape(source, at, report) : { text: "", end: at + 1 };
    value += text.slice(from, at) + piece.text;
    from = piece.end;
    at = piece.end;
  }
  return undefined;
}

export function escapeText(text: string, delimiter: string): string {
  return text.replace(/["`\\\x00-\x1f\x7f-\x9f\u2028\u2029]/g, (character) => {
    if (character === "\\" || character === delimiter) return `\\${character}`;
    if (character === '"' || character === "`") return character;
    const short = { "\n": "\\n", "\t": "\\t", "\r": "\\r" }[character];
    return short ?? `\\u{${character.charCodeAt(0).toString(16)}}`;
  });
}

export function spellValue(text: string, mustQuote: boolean, like?: string): string {
  const previous = like?.match(/^["`]/)?.[0];
  if (!mustQuote && !previous && !NEEDS_QUOTES.test(text)) return text;
  const delimiter = previous ?? (text.includes('"') && !text.includes("`") ? "`" : '"');
  // A value that ran over several lines goes on doing so.
  const lines = like?.includes("\n") ? text.split("\n") : [text];
  return delimiter + lines.map((line) => escapeText(line, delimiter)).join("\n") + delimiter;
}
