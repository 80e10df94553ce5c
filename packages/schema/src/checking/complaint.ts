import type { Path } from "@confshift/core";
import { excerpt } from "@confshift/core/format";
import type { ValueType } from "../reading/value-types.js";

const LISTED_CHOICES = 12;

/** One finding of a validator, in the form that all validators share. Its path leads through the data. */
export interface Complaint {
  readonly path: Path;
  readonly message: string;
  /** `key` is about the name at the end of the path, and `unknown-key` says that the schema has no such name. */
  readonly about?: "key" | "unknown-key";
  /** The map at the path lacks this key. */
  readonly missingKey?: string;
  /** The value must be of one of these types. `unsaid` is for a validator that may mean that and does not tell. */
  readonly types?: readonly ValueType[] | "unsaid";
  /** The value must be one of these. */
  readonly values?: readonly unknown[];
  /** The value's type, where that is the fault. */
  readonly found?: ValueType;
  /** What would have been right, each to follow the word "expected". */
  readonly expected?: readonly string[];
  /** The complaints of each alternative, where the value fits none. */
  readonly branches?: readonly (readonly Complaint[])[];
  /** The message is the one to show, though there are branches. */
  readonly isFinal?: boolean;
}

/** A value of a schema, as a message shows it. */
export function spell(value: unknown): string {
  if (typeof value === "string") return excerpt(value);
  if (typeof value !== "object" || value === null) return String(value);
  const text = JSON.stringify(value, (_, inner: unknown) => (typeof inner === "bigint" ? Number(inner) : inner));
  return text.length > 60 ? `${text.slice(0, 57)}...` : text;
}

/** `a, b or c`, with a count in the place of a long tail. */
export function oneOf(choices: readonly string[]): string {
  const distinct = [...new Set(choices)];
  const hidden = distinct.length - LISTED_CHOICES;
  const shown = hidden > 1 ? [...distinct.slice(0, LISTED_CHOICES), `one of ${hidden} more`] : distinct;
  return shown.length > 1 ? `${shown.slice(0, -1).join(", ")} or ${shown.at(-1)}` : (shown[0] ?? "nothing");
}
