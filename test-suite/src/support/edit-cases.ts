import { type FormatName, mergeInto, type SetOptions, setAll, type UnsetOptions, unsetAll } from "@confshift/convert";
import type { EditResult } from "@confshift/core";
import { expect, test } from "vitest";

/** Any other field of a case is an option of its edit. */
export interface EditCase extends SetOptions, UnsetOptions {
  readonly given: string;
  readonly set?: Readonly<Record<string, string>>;
  readonly unset?: string | readonly string[];
  readonly merge?: string;
  /** A case without this text is refused. */
  readonly expect?: string;
  /** Matches the diagnostics, of which there must otherwise be none. */
  readonly says?: RegExp;
}

/** Lines of a file, each with its line break. */
export function lines(...texts: string[]): string {
  return texts.map((text) => `${text}\n`).join("");
}

function run({ given, set, unset = [], merge, ...options }: EditCase): EditResult {
  if (merge !== undefined) return mergeInto(given, [merge], options);
  return set ? setAll(given, Object.entries(set), options) : unsetAll(given, [unset].flat(), options);
}

/** Each case has the text that is `given`, an edit (`set`, `unset` or `merge`), and the text to `expect`. */
export function editCases(from: FormatName, cases: Readonly<Record<string, EditCase>>): void {
  test.for(Object.entries(cases))(`${from}: %s`, ([, { expect: expected, says = /^$/, ...edit }]) => {
    const { source, diagnostics } = run({ from, ...edit });
    expect(diagnostics.map(({ severity, message }) => `${severity}: ${message}`).join("\n")).toMatch(says);
    expect(source?.text).toBe(expected);
  });
}
