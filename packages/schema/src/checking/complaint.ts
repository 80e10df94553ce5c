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
  /** The map at the path has none of several keys, of which it needs one. */
  readonly lacksKeys?: boolean;
  /** The value must be of one of these types. `unsaid` is for a validator that may mean that and does not tell. */
  readonly types?: readonly ValueType[] | "unsaid";
  /** The value must be one of these. */
  readonly values?: readonly unknown[];
  /** The value's type, where that is the fault. */
  readonly found?: ValueType;
  /** What would have been right, each to follow the word "expected". */
  readonly expected?: readonly string[];
  /** Whether a string of this text would do, where the value's type is the fault. By default `types` says so. */
  readonly takesText?: (text: string) => boolean;
  /** Of an unknown key: the schema names it for this map, though not in the part that rejects it. */
  readonly isDeclared?: boolean;
  /** Of an unknown key: the keys that the part which rejects it demands. */
  readonly required?: readonly string[];
  /** Shown where nothing more helpful can be said. */
  readonly advice?: string;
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
export function oneOf(choices: readonly string[], conjunction = "or"): string {
  const distinct = [...new Set(choices)];
  const hidden = distinct.length - LISTED_CHOICES;
  const shown =
    hidden > 1
      ? [...distinct.slice(0, LISTED_CHOICES), `${conjunction === "or" ? "one of " : ""}${hidden} more`]
      : distinct;
  return shown.length > 1 ? `${shown.slice(0, -1).join(", ")} ${conjunction} ${shown.at(-1)}` : (shown[0] ?? "nothing");
}

/** Whether the value would do if it were a string of this text. */
export function fitsAsText({ takesText, values, types }: Complaint, text: string): boolean {
  if (takesText) return takesText(text);
  return values ? values.includes(text) : Array.isArray(types) && types.includes("string");
}
