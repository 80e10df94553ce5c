import { quote } from "@confshift/core/internal";
import { unsafe } from "ini";

const QUOTED = /^(?:"(?:[^"\\]|\\.)*"|"[^"]*"|'[^']*')(?=\s*(?:[;#]|$))/;
const LONGEST_QUOTED_MATCH = 1_000_000;

function isQuoted(text: string): boolean {
  return text.length > 1 && (text[0] === '"' || text[0] === "'") && text.at(-1) === text[0];
}

/** The length of the value in what follows an equals sign; the rest is space or a comment. */
export function valueLength(rest: string): number {
  if (!/[;#]/.test(rest)) return rest.length;
  const quoted = rest.length < LONGEST_QUOTED_MATCH ? QUOTED.exec(rest)?.[0] : undefined;
  if (quoted) return quoted.length;
  if (isQuoted(rest)) return rest.length;
  let at = 0;
  while (at < rest.length && rest[at] !== ";" && rest[at] !== "#") at += rest[at] === "\\" ? 2 : 1;
  return rest.slice(0, at).trimEnd().length;
}

/** Undoes quotes and escapes as the `ini` package does, but always gives text. */
export function readText(written: string): { text: string; quoted: boolean } {
  if (!isQuoted(written)) return { text: written.includes("\\") ? unsafe(written) : written, quoted: false };
  const inner = written.slice(1, -1);
  if (written[0] === "'") return { text: inner, quoted: true };
  // Quoted text that is no JSON, such as a Windows path in php.ini, comes back with its quotes on.
  const text = unsafe(written);
  return {
    text: text === written && !inner.includes('"') ? inner : text,
    quoted: text !== written || !inner.includes('"'),
  };
}

/** A value of several lines follows one that was continued on indented lines. */
export function spellValue(text: string, mustQuote: boolean, like?: string): string {
  const indent = like && /\n([ \t]+)\S/.exec(like)?.[1];
  if (indent && text.includes("\n")) return text.replace(/\n(?=.)/g, `\n${indent}`);
  const readsBare = text === text.trim() && !/^["']|[;#\x00-\x1f\x7f-\x9f\u2028\u2029]|\\\\|\\$/.test(text);
  if (!mustQuote && readsBare && !(like && isQuoted(like))) return text;
  const keepsSingleQuotes = like?.startsWith("'") && /^[^'\x00-\x1f]*$/.test(text);
  return keepsSingleQuotes ? `'${text}'` : quote(text);
}
