import type { Node, Path } from "@confshift/core";
import { isScalar, option, type Report } from "@confshift/core/format";
import { counted, fingerprint, hasField, ItemSelectors, type MatchOptions, matchItems } from "@confshift/core/internal";

export const LIST_MODES = ["replace", "append", "union", "by-key"] as const;

export type ListMode = (typeof LIST_MODES)[number];

export interface ListRules extends MatchOptions {
  readonly lists: ListMode | undefined;
  /** What the earlier file has stays as it is. */
  readonly ifMissing: boolean;
  readonly report: Report;
}

/** For each later item, the index of the earlier one that it joins. */
export type Partners = readonly (number | undefined)[];

const COMMAND_KEYS = /^(?:args|arguments|cmd|command|entrypoint)$/i;

/** The words of a command line mean nothing by themselves, and may repeat. */
function isCommandLine(items: readonly Node[], path: Path): boolean {
  if (!items.every(isScalar)) return false;
  return COMMAND_KEYS.test(String(path.at(-1))) || items.some((item) => /^--?[a-z]/i.test(item.text));
}

/** How two lists are joined. */
export function modeFor(old: readonly Node[], later: readonly Node[], path: Path, rules: ListRules): ListMode {
  const { lists, key = [], ifMissing, report } = rules;
  if (lists === undefined) {
    return later.some((item) => key.some((field) => hasField(item, field))) ? "by-key" : "replace";
  }
  if (lists === "by-key" && isCommandLine([...old, ...later], path)) {
    const message = "this is taken for a command line, and so replaces the earlier one whole";
    if (!ifMissing) report.note("assumed", message, later[0]?.span);
    return "replace";
  }
  return lists === "append" && ifMissing ? "union" : lists;
}

/** Pairs each later item with the first that equals it, among the earlier items and then the later ones that are added. */
export function partnersByValue(
  old: readonly Node[],
  later: readonly Node[],
  rules: ListRules,
  known: Partners = [],
): Partners {
  if (later.every((_, index) => known[index] !== undefined)) return known;
  const indexes = new Map(old.map((item, index) => [fingerprint(item, rules), index] as const).reverse());
  let length = old.length;
  return later.map((item, index) => {
    if (known[index] !== undefined) return known[index];
    const value = fingerprint(item, rules);
    const partner = indexes.get(value);
    if (partner === undefined) indexes.set(value, length++);
    return partner;
  });
}

/** Pairs the items that the matcher is sure of. */
export function partnersByKey(old: readonly Node[], later: readonly Node[], rules: ListRules): Partners {
  return matchItems(old, later, { ...rules, isSureOnly: true }).map((pair) => pair?.oldIndex);
}

/** The items among `added` that have no name of their own in the joined list. */
export function namelessAmong(added: readonly Node[], all: readonly Node[], rules: ListRules): Node[] {
  const selectors = new ItemSelectors(all, rules);
  return added.filter((item) => selectors.of(item).length === 0);
}

export function noteNameless(items: readonly Node[], report: Report): void {
  const [first, ...others] = items.filter(({ kind }) => kind === "map");
  if (!first) return;
  const which = others.length > 0 ? `this item and ${counted(others.length, "other")} are` : "this item is";
  report.note("assumed", `${which} appended, since no name, id or key tells the items apart`, first.span, {
    suggestion: [option("key", "FIELD"), " names the field that does"],
  });
}
