import type { ScalarNode, Span } from "@confshift/core";
import { lineEnd, type Report, safeKindOf, scalarNode, textOf } from "@confshift/core/format";
import type { Remark } from "@confshift/core/internal";
import type { FlatStyle } from "@confshift/flat/internal";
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
export function isCode(text: string): boolean {
  // These are nearly always words: a SameSite policy, or Norway.
  if (KEYWORD.test(text)) return text !== "NO" && text.toLowerCase() !== "none";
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
  return !text.split(" ").some((word) => KEYWORD.test(word) || CONSTANT.test(word) || /^(?:INF|NAN)$/.test(word));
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

function hasReference(written: string): boolean {
  return written.replace(/'[^']*'(?![^"]*"$)|\\./gs, "_").includes("${");
}

/** Constants or variables, joined to text in quotes: `BASE_DIR "/logs"`. */
function isJoined(written: string): boolean {
  const extent = extentOf(written, 0);
  const words = extent?.end === written.length ? extent.outline.split(/[ "]+/).filter(Boolean) : [];
  return (
    extent?.outline.includes('"') === true &&
    words.length > 0 &&
    words.every((word) => (word === "v" && hasReference(written)) || CONSTANT.test(word))
  );
}

/** Where the old value referred to a variable or a constant, the new one may too. */
function spellReference(text: string, like: string): string | undefined {
  if (isJoined(text) && (isJoined(like) || hasReference(like) || CONSTANT.test(like)))
    return spellRemarked(text, "verbatim");
  if (!text.includes("${") || !hasReference(like)) return undefined;
  const standsBare = like[0] !== '"' && isInert(text.replace(/\$\{[\w.]+\}/g, "v"));
  return standsBare ? text : spellRemarked(text, "expands");
}

/** A file that was read as plain INI may well be PHP's, so what only PHP would write keeps its meaning. */
export function remarkOfPlain(written: string): Remark | undefined {
  if (isJoined(written)) return "verbatim";
  if (/^(["']).*\1$/.test(written) && isCode(written.slice(1, -1))) return "literal";
  return hasReference(written) ? "expands" : undefined;
}

export function spellValue(text: string, mustQuote: boolean, like = ""): string {
  const reference = like && spellReference(text, like);
  if (reference) return reference;
  if (text === "NO" && KEYWORD.test(like)) return text;
  const wasQuoted = /^["']/.test(like);
  if (!mustQuote && (isCode(text) ? !(wasQuoted && KEYWORD.test(text)) : isInert(text) && !wasQuoted)) return text;
  return (like[0] === "'" || text.includes('"\n')) && /^[^']+$/.test(text)
    ? `'${text}'`
    : inQuotes(text, /["\\]|\$(?=\{)/g);
}

/** Text that is said to be a string gets quotes, though it look like a keyword or a reference. */
export function readString(text: string): ScalarNode | undefined {
  if (!KEYWORD.test(text) && !isCode(text) && !text.includes("${") && !isJoined(text)) return undefined;
  const style: FlatStyle = { format: "ini:php", remark: "literal" };
  return { ...scalarNode("string", text), style };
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
