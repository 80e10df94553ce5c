import type { DateKind, ScalarKind, ScalarNode } from "./tree.js";

const JSON_NUMBER = /^(-?)(0|[1-9]\d*)(?:\.(\d+))?(?:[eE]([+-]?\d+))?$/;
const SHORT_DECIMAL = /^-?(?:0|[1-9]\d{0,15})(?:\.\d{1,20})?$/;
const DATE = /^(\d{4})-(\d\d)-(\d\d)$/;
const TIME = /^(?:[01]\d|2[0-3]):[0-5]\d:(?:[0-5]\d|60)(?:\.\d+)?(Z|[+-](?:[01]\d|2[0-3]):[0-5]\d)?$/;

/** The safe reading of bare text: a boolean or number only where no reader would respell or round it. */
export function safeKindOf(text: string): ScalarKind {
  const first = text.charCodeAt(0);
  if (first > 0x39) return text === "true" || text === "false" ? "boolean" : "string";
  if (!SHORT_DECIMAL.test(text)) return "string";
  if (text.length < 16 && !text.includes(".")) return text === "-0" ? "string" : "integer";
  const number = Number(text);
  if (Math.abs(number) > Number.MAX_SAFE_INTEGER) return "string";
  if (!text.includes(".")) return "integer";
  return text === String(number) || text === `${number}.0` ? "float" : "string";
}

export function isNonFinite(text: string): boolean {
  return text === "inf" || text === "-inf" || text === "nan";
}

export function numberKindOf(text: string): "integer" | "float" | undefined {
  if (isNonFinite(text)) return "float";
  const match = JSON_NUMBER.exec(text);
  if (!match) return undefined;
  return match[3] === undefined && match[4] === undefined ? "integer" : "float";
}

/** An integer in any base, with an optional sign and underscores, as decimal digits. */
export function integerText(spelling: string): string {
  const digits = spelling.replace(/^[+-]|_/g, "");
  const magnitude = /^0[xob]/i.test(digits) ? BigInt(digits).toString() : digits.replace(/^0+(?=\d)/, "");
  return spelling.startsWith("-") ? `-${magnitude}` : magnitude;
}

/** A decimal fraction such as `+.5`, `1.` or `1_000.0`, in JSON's grammar. */
export function floatText(spelling: string): string {
  const text = spelling
    .replace(/^\+|_/g, "")
    .replace(/^(-?)0+(?=\d)/, "$1")
    .replace(/^(-?)\./, "$10.")
    .replace(/\.(?!\d)/, ".0");
  return /^-?\d+$/.test(text) ? `${text}.0` : text;
}

function isCalendarDate(text: string): boolean {
  const [, year = 0, month = 0, day = 0] = DATE.exec(text)?.map(Number) ?? [];
  const isLeapYear = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  const days = [31, isLeapYear ? 29 : 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31][month - 1] ?? 0;
  return day >= 1 && day <= days;
}

/** The kind of an RFC 3339 date or time that exists in the calendar. */
export function dateKindOf(text: string): DateKind | undefined {
  if (text[2] === ":") {
    const time = TIME.exec(text);
    return time && !time[1] ? "local-time" : undefined;
  }
  if (!isCalendarDate(text.slice(0, 10))) return undefined;
  if (text.length === 10) return "local-date";
  const time = text[10] === "T" ? TIME.exec(text.slice(11)) : null;
  if (!time) return undefined;
  return time[1] ? "offset-date-time" : "local-date-time";
}

/** Sign, significant digits and exponent, so that equal numbers give equal text at any size. */
export function numberValue(text: string): string {
  const match = JSON_NUMBER.exec(text);
  if (!match) return text;
  const [, sign, whole, fraction = "", exponent = "0"] = match;
  const digits = `${whole}${fraction}`.replace(/^0+/, "");
  let end = digits.length;
  while (digits[end - 1] === "0") end--;
  if (end === 0) return `${sign}0`;
  return `${sign}${digits.slice(0, end)}e${Number(exponent) - fraction.length + digits.length - end}`;
}

/** Equal in kind and value: `1.50` is `1.5`, but `2` is not `2.0`. */
export function sameScalar(left: ScalarNode, right: ScalarNode): boolean {
  if (left.kind !== right.kind) return false;
  return left.text === right.text || (left.kind === "float" && numberValue(left.text) === numberValue(right.text));
}
