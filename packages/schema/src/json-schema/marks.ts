// The validator gives its errors as one flat list. Marks in the schema show which of them belong together.
import { isRecord } from "../reading/value-types.js";

/** A keyword that always fails. One stands before each alternative, and its value counts them. */
export const ALTERNATIVE = "alternative";

/** Stands in the schema of `contains`, which gives one error for each item that it does not count. */
export const SOUGHT = "sought";

export function marked(alternatives: readonly unknown[]): unknown[] {
  return alternatives.flatMap((alternative, index) => [{ [ALTERNATIVE]: index }, alternative]);
}

export function isMarked(data: unknown): boolean {
  return Array.isArray(data) && isRecord(data[0]) && ALTERNATIVE in data[0];
}

/** The index that an alternative had before the marks were added. */
export function unmarkedIndex(index: number): number {
  return (index - 1) / 2;
}

/** Makes the errors of one key's name, or of one item under `contains`, come as one. */
export function addMarks(linked: Record<string, unknown>): void {
  if (linked.propertyNames !== undefined) linked.propertyNames = { anyOf: marked([linked.propertyNames]) };
  if (isRecord(linked.contains)) linked.contains = { not: { not: linked.contains }, [SOUGHT]: true };
}

/** The schema of `contains` as it was written. */
export function soughtBy({ contains }: Readonly<Record<string, unknown>>): unknown {
  return isRecord(contains) && isRecord(contains.not) ? contains.not.not : undefined;
}
