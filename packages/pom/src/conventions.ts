import type { Conventions } from "@confshift/flat/internal";

// Users store these phrases, so one may be added but never changed. docs/hints.md describes them.
const PHRASES: Readonly<Record<keyof Conventions, string>> = {
  commas: "commas make lists",
  numbered: "numbered sections are lists",
  dots: "keys keep their dots",
  nulls: "empty values are null",
};

export const CONVENTION_NAMES = Object.keys(PHRASES) as (keyof Conventions)[];

/** The conventions that a comment states; undefined for any other comment. */
export function parseConventions(comment: string): Conventions | undefined {
  const phrases = /^\s*confshift:(.*)/.exec(comment)?.[1]?.split(",") ?? [];
  const names = phrases.map((phrase) => CONVENTION_NAMES.find((name) => PHRASES[name] === phrase.trim()));
  return names.length > 0 && names.every(Boolean) ? Object.fromEntries(names.map((name) => [name, true])) : undefined;
}

export function formatConventions(conventions: Conventions): string {
  return CONVENTION_NAMES.flatMap((name) => (conventions[name] ? PHRASES[name] : [])).join(", ");
}
