import type { Span } from "@confshift/core";
import { lineEnd, type Report, safeKindOf, textOf } from "@confshift/core/format";
import type { Remark } from "@confshift/core/internal";
import type { Value } from "../syntax.js";
import { forbiddenCharacter, readUntil } from "../verbatim.js";

/** PHP reads these as "1" or as nothing, and refuses them beside other words. */
export const KEYWORD: RegExp = /^(?:true|on|yes|false|off|no|none|null)$/i;
/** Which constants exist is known only to the running program, so this goes by their looks. */
const CONSTANT = /^(?:[A-Z][A-Z0-9]*_\w+|SIG[A-Z0-9]{2,6}|STD(?:IN|OUT|ERR))$/;

/** Whether operators and brackets stand where PHP's grammar lets them. */
function isWellFormed(code: string): boolean {
  let depth = 0;
  let wantsOperand = true;
  for (const [token] of code.matchAll(/[|&^~!()=]|[^|&^~!()=\s][^|&^~!()=]*/g)) {
    if (token === "=" || wantsOperand === /^[|&^)]/.test(token)) return false;
    depth += token === "(" ? 1 : token === ")" ? -1 : 0;
    if (depth < 0) return false;
    wantsOperand = /^[|&^~!(]/.test(token);
  }
  return depth === 0 && !wantsOperand;
}

/** Text that people write in php.ini for PHP to work out: `Off`, or `E_ALL & ~E_NOTICE`. */
function isCode(text: string): boolean {
  // In this spelling it is nearly always the word, as in session.cookie_samesite.
  if (KEYWORD.test(text)) return text !== "None";
  const operands = text.split(/[ |&^~!()]+/).filter((word) => !/^\d*$/.test(word));
  return (
    operands.length > 0 &&
    operands.every((word) => CONSTANT.test(word)) &&
    !/\w +\w|^ | $/.test(text) &&
    isWellFormed(text)
  );
}

/** Text that PHP reads as itself without quotes. */
function isInert(text: string): boolean {
  if (text !== text.trim() || /[;=|&^~!()"'$\x00-\x1f]/.test(text)) return false;
  return !text.split(" ").some((word) => KEYWORD.test(word) || CONSTANT.test(word));
}

/** The offset after the quote that closes the one at `open`, or -1. */
function closeOfQuote(text: string, open: number): number {
  if (text[open] === "'") return text.indexOf("'", open + 1) + 1 || -1;
  for (let at = open + 1; at < text.length; at++) {
    if (text[at] === '"') return at + 1;
    // "C:\dir\" at the end of a line is a path, and no escape.
    if (text[at] === "\\" && !(text[at + 1] === '"' && at + 2 === lineEnd(text, at))) at++;
  }
  return -1;
}

interface Extent {
  readonly end: number;
  /** The value with each quoted piece and each variable as one letter. */
  readonly outline: string;
}

/** Undefined where a quote is never closed. */
function extentOf(text: string, start: number): Extent | undefined {
  const plain = /[^"';\r\n]*/y;
  let outline = "";
  for (let at = start; at >= 0; at = closeOfQuote(text, at), outline += '"') {
    plain.lastIndex = at;
    const piece = plain.exec(text)?.[0] ?? "";
    outline += piece.replace(/\$\{[^${}]*\}/g, "v");
    if (!/["']/.test(text.charAt(at + piece.length)))
      return { end: at + piece.trimEnd().length, outline: outline.trimEnd() };
    at += piece.length;
  }
  return undefined;
}

function isAccepted({ outline }: Extent): boolean {
  if (outline === "" || KEYWORD.test(outline)) return true;
  // A dollar sign takes the next character with it, even a quote or the end of the line.
  if (/\$(?:"|$)/.test(outline)) return false;
  return isWellFormed(outline) && !outline.split(/[\s"|&^~!()]+/).some((word) => KEYWORD.test(word));
}

function readQuoted(written: string, end: number): Value {
  const inner = written.slice(1, -1);
  const isDouble = written[0] === '"';
  const text = isDouble ? inner.replace(/\\(["\\$])/g, "$1") : inner;
  const value: Value = { text, end, form: "quoted", spelling: written };
  if (isDouble && inner.replace(/\\./gs, "_").includes("${")) {
    const isMixed = inner.replaceAll("\\\\", "_").includes("\\${");
    return isMixed ? { ...value, text: written, remark: "verbatim" } : { ...value, remark: "expands" };
  }
  if (!isCode(text) || safeKindOf(text) !== "string") return value;
  const caveat = `PHP reads this as text only for its quotes; written back without them, ${text} has another meaning`;
  return { ...value, remark: "literal", caveat };
}

export function readValue(rest: Span, _line: Span, report: Report): Value {
  const { source, start } = rest;
  const extent = extentOf(source.text, start);
  if (!extent || !isAccepted(extent)) {
    const message = `PHP does not take this value as it stands${extent ? "" : ", as one of its own is not closed"}`;
    report.warn("doubtful-line", `${message}; it is read as text`, rest);
    return readUntil(rest, textOf(rest).indexOf(";"));
  }
  const { end, outline } = extent;
  const written = source.text.slice(start, end).replaceAll("\r\n", "\n");
  if (outline === '"') return readQuoted(written, end);
  if (isCode(written) || isInert(written)) return { text: written, end, form: "bare" };
  const isText = !/["|&^~!()]/.test(outline) && !written.includes("${") && isInert(written.replace(/[$\t]/g, "_"));
  const caveat = isText ? undefined : "PHP works this value out; written back in quotes, it would be mere text";
  return { text: written, end, form: "bare", spelling: written, remark: isText ? undefined : "verbatim", caveat };
}

function inQuotes(text: string, special: RegExp): string {
  return `"${text.replace(special, "\\$&")}"`;
}

export function spellValue(text: string, mustQuote: boolean, like = ""): string {
  const wasQuoted = /^["']/.test(like);
  if (!mustQuote && (isCode(text) ? !(wasQuoted && KEYWORD.test(text)) : isInert(text) && !wasQuoted)) return text;
  return (like[0] === "'" || text.includes('"\n')) && /^[^']+$/.test(text)
    ? `'${text}'`
    : inQuotes(text, /["\\]|\$(?=\{)/g);
}

export function unwritable(text: string): string | undefined {
  if (text.includes("\r")) return "PHP's INI has no escape for a carriage return";
  if (text.includes('"\n') && text.includes("'")) return "PHP would end this value at the quote before its line break";
  return forbiddenCharacter(text, "PHP's INI");
}

export function spellRemarked(text: string, remark: Remark): string | undefined {
  if (remark === "verbatim" ? /[\0\r]/.test(text) : unwritable(text) || text.includes('"\n')) return undefined;
  if (remark === "literal") return spellValue(text, true);
  if (remark === "expands") return /\$\{(?![^{}"\\\n]+\})/.test(text) ? undefined : inQuotes(text, /["\\]/g);
  const extent = extentOf(text, 0);
  return text && text === text.trim() && extent?.end === text.length && isAccepted(extent) ? text : undefined;
}
