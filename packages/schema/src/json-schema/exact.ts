// The validator knows only finite doubles. It is given a substitute for any other number, and the keywords that compare
// values are replaced by ones that look at the real value.
import type { FuncKeywordDefinition } from "ajv/dist/2020.js";
import { isRecord } from "../reading/value-types.js";

type Exact = number | bigint;

/** Of the copies that hold a substitute. */
const originals: WeakMap<object, object> = new WeakMap();

/** Data with finite doubles only. A substitute is an integer exactly where the real value is one. */
export function withSubstitutes(data: unknown): unknown {
  if (typeof data === "bigint") return Math.max(-Number.MAX_VALUE, Math.min(Number(data), Number.MAX_VALUE));
  if (typeof data === "number") return Number.isFinite(data) ? data : 0.5;
  if (typeof data !== "object" || data === null) return data;
  const members = Object.values(data);
  const copies = members.map(withSubstitutes);
  if (copies.every((copy, index) => copy === members[index])) return data;
  const copy = Array.isArray(data) ? copies : Object.fromEntries(Object.keys(data).map((key, at) => [key, copies[at]]));
  originals.set(copy, data);
  return copy;
}

/** The same text for equal values, whatever the order of their keys. */
function identityOf(data: unknown): string {
  if (typeof data === "string") return JSON.stringify(data);
  if (Array.isArray(data)) return `[${data.map(identityOf).join()}]`;
  if (!isRecord(data)) return String(Number.isInteger(data) ? BigInt(data as number) : data);
  const members = Object.entries(data).map(([key, member]) => `${JSON.stringify(key)}:${identityOf(member)}`);
  return `{${members.sort().join()}}`;
}

function isEqual(left: unknown, right: unknown): boolean {
  if (typeof left === "string" || typeof right === "string") return left === right;
  return (typeof left === "object") === (typeof right === "object") && identityOf(left) === identityOf(right);
}

/** The indexes of the items that equal an earlier one. */
export function repeatsIn(items: readonly unknown[]): number[] {
  const seen = new Set<string>();
  const real = (originals.get(items) ?? items) as readonly unknown[];
  return real.map(identityOf).flatMap((identity, index) => {
    if (seen.has(identity)) return [index];
    seen.add(identity);
    return [];
  });
}

function decimalOf(number: Exact): { digits: bigint; exponent: number } {
  const [, whole = "", fraction = "", exponent = "0"] = /^(-?\d+)\.?(\d*)e?(.+)?$/.exec(String(number)) ?? [];
  return { digits: BigInt(whole + fraction), exponent: Number(exponent) - fraction.length };
}

/** In decimal, as people mean it: 19.99 is a multiple of 0.01, which a division of doubles denies. */
function isMultiple(value: Exact, factor: Exact): boolean {
  if (typeof value === "number" && !Number.isFinite(value)) return false;
  const [big, small] = [decimalOf(value), decimalOf(factor)];
  const shift = 10n ** BigInt(Math.abs(big.exponent - small.exponent));
  const [dividend, divisor] =
    big.exponent > small.exponent ? [big.digits * shift, small.digits] : [big.digits, small.digits * shift];
  return divisor !== 0n && dividend % divisor === 0n;
}

const NUMBER_TESTS: Readonly<Record<string, (value: Exact, limit: Exact) => boolean>> = {
  minimum: (value, limit) => value >= limit,
  maximum: (value, limit) => value <= limit,
  exclusiveMinimum: (value, limit) => value > limit,
  exclusiveMaximum: (value, limit) => value < limit,
  multipleOf: isMultiple,
};

export const EXACT_KEYWORDS: readonly string[] = [
  "const",
  "enum",
  "exclusiveMaximum",
  "exclusiveMinimum",
  "maximum",
  "minimum",
  "multipleOf",
  "uniqueItems",
];

interface Holder {
  readonly parentData: object;
  readonly parentDataProperty: string | number;
}

function realValue(data: unknown, holder: Holder | undefined): unknown {
  if (typeof data === "object" && data !== null) return originals.get(data) ?? data;
  const parent = typeof data === "number" && holder ? originals.get(holder.parentData) : undefined;
  return parent && holder ? Reflect.get(parent, holder.parentDataProperty) : data;
}

function passes(keyword: string, wanted: unknown, value: unknown): boolean {
  if (keyword === "const") return isEqual(value, wanted);
  if (keyword === "enum") return (wanted as unknown[]).some((allowed) => isEqual(value, allowed));
  if (keyword === "uniqueItems") return !wanted || !Array.isArray(value) || repeatsIn(value).length === 0;
  const isNumber = typeof value === "number" || typeof value === "bigint";
  return !isNumber || NUMBER_TESTS[keyword]?.(value, wanted as Exact) === true;
}

export function exactKeyword(keyword: string): FuncKeywordDefinition {
  const validate = (wanted: unknown, data: unknown, _schema?: unknown, holder?: Holder): boolean =>
    passes(keyword, wanted, realValue(data, holder));
  return { keyword, errors: false, validate };
}
