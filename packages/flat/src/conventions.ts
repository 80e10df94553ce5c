import type { MapNode } from "@confshift/core";

/** What a file says once, at its top, in the place of a hint on each line. */
export interface Conventions {
  /** A value with a comma and no quotes is a list. */
  readonly commas?: boolean;
  /** A section whose keys are numbers from 0 on is a list. */
  readonly numbered?: boolean;
  /** The dots of a key are part of it; only headers nest. */
  readonly dots?: boolean;
  /** A value that is empty and has no quotes is null. */
  readonly nulls?: boolean;
}

/** Whether a value as written is a list by the convention `commas`: it has no quotes, or one item on each line. */
export function impliesList(written: string): boolean {
  return /^["`]/.test(written) ? /^.\r?\n/.test(written) && /,\r?\n.$/.test(written.slice(-4)) : written.includes(",");
}

/** Whether all keys are numbers. Gaps are allowed, since people take items out by hand. */
export function looksNumbered({ entries }: MapNode): boolean {
  return entries.length > 0 && entries.every(({ key }) => /^(?:0|[1-9]\d{0,8})$/.test(key));
}
