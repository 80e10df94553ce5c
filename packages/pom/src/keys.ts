import { excerpt } from "@confshift/core/format";
import { codePointName, hasLoneSurrogate } from "@confshift/core/internal";

const NAME = /^[-\w/*\x80-\uffff]+$/;
const FORBIDDEN = /[^-\w/*.\x80-\uffff]/;

/** One part of a key, between dots. */
export function isName(text: string): boolean {
  return NAME.test(text);
}

/** POM allows any non-ASCII character in a key, but one that cannot be seen makes a poor name. */
export function isWritableName(text: string): boolean {
  return isName(text) && !/[\x80-\x9f\u2028\u2029\ufeff]/.test(text) && !hasLoneSurrogate(text);
}

/** Why `key` is no key, and at which offset in it. */
export function keyFault(key: string): { cause: string; at: number } | undefined {
  const at = key.search(FORBIDDEN);
  if (at >= 0) {
    const character = key.charAt(at);
    const name = character === " " ? "a space" : character < " " ? codePointName(character) : excerpt(character);
    return { cause: `a key cannot hold ${name}; POM allows letters, digits and _ . / * -`, at };
  }
  if (key === "") return { cause: "the key is empty", at: 0 };
  if (key.startsWith(".")) return { cause: "a key cannot start with a dot", at: 0 };
  if (key.endsWith(".")) return { cause: "a key cannot end with a dot", at: key.length - 1 };
  return key.includes("..") ? { cause: "a key cannot hold two dots in a row", at: key.indexOf("..") } : undefined;
}
