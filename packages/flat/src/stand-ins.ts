import { PUNCTUATION_NAMES } from "@confshift/core/internal";
import type { Grammar } from "./dialect.js";

const LONGEST_STAND_IN = 64;

/** A readable name for a key that the format cannot spell. Stored `key` hints are checked against this rule. */
function standInFor(key: string, grammar: Grammar): string {
  const start = Array.from(key.slice(0, LONGEST_STAND_IN));
  const punctuation = start.join("").replace(/^"(.+)"$/s, "$1");
  const words =
    start.join("").match(grammar.word ?? /[\p{L}\p{N}_]+/gu) ??
    Array.from(punctuation).flatMap((mark) => PUNCTUATION_NAMES.get(mark) ?? []);
  const name = words.join("-") || "key";
  return grammar.isKey(name) ? name : `key-${name}`;
}

/** Whether `name` is the stand-in for `key`, perhaps with the number that makes it unique. */
export function standsFor(name: string, key: string, grammar: Grammar): boolean {
  if (name === key) return true;
  const fold = (text: string): string => (grammar.ignoresCase ? text.toLowerCase() : text);
  const standIn = fold(standInFor(key, grammar));
  return fold(name) === standIn || fold(name).replace(/-\d+$/, "") === standIn;
}

/** git's keys cannot start with a digit, so an item that is a key there is `item-0`. */
export function itemName(index: number, isKey: boolean, grammar: Grammar): string {
  return isKey && !grammar.isKey("0") ? `item-${index}` : String(index);
}

export function itemIndex(name: string): number | undefined {
  const digits = /^(?:item-)?(0|[1-9]\d{0,8})$/i.exec(name)?.[1];
  return digits === undefined ? undefined : Number(digits);
}

/** Hands out the names of one section, each once. */
export class SectionNames {
  private readonly taken: Set<string> = new Set();
  private readonly takenCaseless: Set<string> = new Set();
  private readonly nextNumbers: Map<string, number> = new Map();

  constructor(private readonly grammar: Grammar) {}

  /** A `caseless` name also clashes with the caseless names that differ from it only in case. */
  claim(name: string, caseless: boolean): boolean {
    if (this.taken.has(name) || (caseless && !this.claimCaseless(name))) return false;
    this.taken.add(name);
    return true;
  }

  claimCaseless(name: string): boolean {
    const count = this.takenCaseless.size;
    return this.takenCaseless.add(name.toLowerCase()).size > count;
  }

  claimStandIn(key: string, caseless: boolean, isFree: (name: string) => boolean): string {
    const base = standInFor(key, this.grammar);
    for (let number = this.nextNumbers.get(base) ?? 1; ; number++) {
      const name = number === 1 ? base : `${base}-${number}`;
      if (!this.claim(name, caseless) || !isFree(name)) continue;
      this.nextNumbers.set(base, number + 1);
      return name;
    }
  }
}
