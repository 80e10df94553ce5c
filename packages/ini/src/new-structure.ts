import { type Entry, formatPath, type MapNode } from "@confshift/core";
import { type EditPlan, excerpt, type Report } from "@confshift/core/format";
import { isScalarList } from "@confshift/flat/internal";
import type { Program } from "./program.js";

/** What a program is known to expect at the top of its files. */
export type Expectations = Pick<Program, "sections" | "expects">;

interface Surprise {
  readonly message: string;
  readonly suggestion: string;
}

function isSection({ value }: Entry): boolean {
  return value.kind === "map" || (value.kind === "list" && !isScalarList(value));
}

function keyAboveSections({ key }: Entry, { entries }: MapNode): Surprise | undefined {
  const [first] = entries;
  if (!first || !entries.every(isSection)) return undefined;
  return {
    message: `this key is put above the first section, though all of the file's keys stand in sections`,
    suggestion: `to put it in one, start the path with its name, as in ${formatPath([first.key, key])}`,
  };
}

function unlikeSection({ key, value }: Entry, { entries }: MapNode): Surprise | undefined {
  const [inner, other] = value.kind === "map" ? value.entries : [];
  if (!inner || other || entries.length === 0) return undefined;
  const sections = entries.filter(isSection).map((entry) => entry.key);
  const parent = sections.findLast((name) => key.startsWith(`${name}.`));
  if (sections.length === 0) {
    return {
      message: `this starts the section ${excerpt(key)}, in a file that has no sections`,
      suggestion: `for one key with dots, quote it: ${formatPath([`${key}.${inner.key}`])}`,
    };
  }
  if (parent === undefined || sections.some((name) => name.startsWith(`${parent}.`))) return undefined;
  return {
    message: `this starts the section ${excerpt(key)}, beside ${excerpt(parent)}`,
    suggestion: `for a key with dots, quote it: ${formatPath([parent, `${key.slice(parent.length + 1)}.${inner.key}`])}`,
  };
}

/** Warns where an edit gives the file a shape that nothing in it suggests. */
export function reportNewStructure({ changes }: EditPlan, { sections, expects }: Expectations, report: Report): void {
  const change = changes.at(-1);
  if (!sections || change?.type !== "map" || change.path.length > 0) return;
  for (const entry of change.added) {
    // Where the program needs a section, the writer has a warning of its own.
    if (expects?.(entry.key, isSection(entry), change.old) || (!isSection(entry) && sections.rootValueWarning))
      continue;
    const surprise = (isSection(entry) ? unlikeSection : keyAboveSections)(entry, change.old);
    if (surprise)
      report.warn("assumed", surprise.message, change.old.entries[0]?.keySpan, {
        path: [entry.key],
        suggestion: surprise.suggestion,
      });
  }
}
