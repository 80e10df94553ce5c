import type { Remark } from "@confshift/core/internal";
import type { NewValue, Review } from "./review.js";

// In most dialects a value is the text as it is written, since that text may hold references on purpose. So nothing is
// escaped for the user. Where the program will read other text, a diagnostic gives the spelling that prevents it.

/** A piece of a value that the program does not take as it stands. */
export interface Special {
  readonly at: number;
  readonly written: string;
  /** A `reference` is valid, and so probably meant. A `change` may be meant. A `fault` makes the program fail. */
  readonly kind: "reference" | "change" | "fault";
  /** What the program does with it. */
  readonly effect: string;
  /** The spelling in which the program reads `written` as it is. */
  readonly literal: string;
}

export type FindSpecials = (text: string, value: NewValue) => Special[];

const SECRET_KEY = /pass|secret|token|credential|key$/i;
/** A value may hold a secret under a name of its own, as `Environment=TOKEN=…` does, or in an address. */
const SECRET_INSIDE = /(?:pass|secret|token|credential|key)\w{0,60}=|:\/\/[^\s:/@]{0,200}:[^\s/@]{1,200}@/i;
const LONGEST_SHOWN = 100;

/** The matches of `pattern`, less those that `judge` has nothing to say of. */
export function specialsIn(
  text: string,
  pattern: RegExp,
  judge: (match: RegExpExecArray) => Omit<Special, "at" | "written"> | undefined,
): Special[] {
  return Array.from(text.matchAll(pattern)).flatMap((match) => {
    const verdict = judge(match);
    return verdict ? { ...verdict, at: match.index, written: match[0] } : [];
  });
}

/** `keepsReferences` says that the value has valid references too, which stay as they are. */
function adviceOn(specials: readonly Special[], { node: { text }, key }: NewValue, keepsReferences = false): string {
  const [first] = specials;
  if (
    first &&
    (SECRET_KEY.test(key) || text.length > LONGEST_SHOWN || SECRET_INSIDE.test(text) || text.includes("\n"))
  ) {
    // Only the character that starts it, since the rest may be part of a password.
    const mark = first.written.charAt(0);
    if (/\w/.test(mark))
      return "put double quotes around the value, and a backslash before each one or backslash in it";
    return `write ${mark} as ${first.literal.slice(0, 2)}`;
  }
  const respell = (rest: string, { at, written, literal }: Special): string =>
    rest.slice(0, at) + literal + rest.slice(at + written.length);
  return `${keepsReferences ? "" : "for the text itself, "}write ${specials.reduceRight(respell, text)}`;
}

/** A new value may do what the old one did: hold references, or the same escapes. */
export function reviewSpecials(find: FindSpecials): Review {
  return (value) => {
    const all = value.node.kind === "string" ? find(value.node.text, value) : [];
    if (all.length === 0) return undefined;
    const old = value.old ? find(value.old.text, value) : [];
    const usual = new Set(old.map(({ written }) => written));
    const wrong = all.filter(({ kind, written }) => kind === "fault" || (kind === "change" && !usual.has(written)));
    const worst = wrong.find(({ kind }) => kind === "fault") ?? wrong[0];
    const doubtful = all.filter(({ kind }) => kind !== "reference");
    if (worst)
      return {
        kind: "changed",
        message: worst.effect,
        suggestion: adviceOn(doubtful, value, doubtful.length < all.length),
      };
    const [reference] = all.filter(({ kind }) => kind === "reference");
    if (!reference || old.some(({ kind }) => kind === "reference")) return undefined;
    return { kind: "noted", message: reference.effect, suggestion: adviceOn(all, value) };
  };
}

/** The verdict on `%%`, which is how several programs spell a percent sign. */
export function doubledPercent(program: string): Omit<Special, "at" | "written"> {
  return { kind: "reference", effect: `${program} reads %% as one %`, literal: "%%%%" };
}

/** For a dialect that marks the values with escapes as `verbatim`, so that they come back without a warning. */
export function spellIfVerbatim(
  unwritable: (text: string) => string | undefined,
): (text: string, remark: Remark) => string | undefined {
  return (text, remark) => (remark === "verbatim" && !unwritable(text) ? text : undefined);
}
