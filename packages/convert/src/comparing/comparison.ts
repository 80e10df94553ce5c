import { type Difference, formatPath, type MapNode, type Node, type Path } from "@confshift/core";
import { isScalar, listNode, mapNode } from "@confshift/core/format";
import {
  fingerprint,
  type ItemPair,
  isStream,
  type MatchOptions,
  matchItems,
  remarkOf,
} from "@confshift/core/internal";
import { isBlank, onlyDocument, standsForStream } from "../merging/documents.js";
import type { Pruning } from "./ignore.js";
import { Members } from "./members.js";

export interface ComparisonRules extends MatchOptions {
  /** Values do not count, and no selector shows one. */
  readonly keysOnly: boolean;
  /** For each side, whether its format writes a list as a repeated key, so that one value is a list of one. */
  readonly repeatsKeys: readonly [boolean, boolean];
  /** Both files are of one format, so a remark tells a reference from text: `$A` from `'$A'`. */
  readonly mindsRemarks: boolean;
  readonly pruning: Pruning;
}

/** 0 for the first file, and 1 for the second. */
type Side = 0 | 1;

type Writable<Type> = { -readonly [Field in keyof Type]: Type[Field] };

/** One step down in both files. */
interface Step {
  /** The key or index on each side. There is none where that side has the value itself, in place of a list. */
  readonly inFile: readonly [Path[0] | undefined, Path[0] | undefined];
  /** What a selector has in place of an index. */
  name?(side: Side): string | undefined;
}

/** For each moved item, the old rank of one that stays and that it has passed. */
function passedItems(pairs: readonly (ItemPair | undefined)[]): Map<ItemPair, number> {
  const passed = new Map<ItemPair, number>();
  let above = -1;
  let waiting: ItemPair[] = [];
  for (const pair of pairs) {
    if (pair?.isMoved && pair.oldIndex < above) passed.set(pair, above);
    else if (pair?.isMoved) waiting.push(pair);
    else if (pair) {
      above = pair.oldIndex;
      for (const moved of waiting) passed.set(moved, above);
      waiting = [];
    }
  }
  return passed;
}

class Comparison {
  readonly differences: Difference[] = [];
  private readonly steps: Step[] = [];

  constructor(private readonly rules: ComparisonRules) {}

  compareDocuments(before: Node, after: Node): void {
    const options = { ...this.rules, areDocuments: true };
    // A list has a null where the stream has a blank document.
    const hasList = standsForStream(before, after) || standsForStream(after, before);
    const counts = (item: Node): boolean => (hasList ? item.kind !== "null" : !isBlank(item));
    const [old, wanted] = [before, after].map(
      (root) => new Members(root, hasList || isStream(root), this.rules.pruning, options, counts),
    ) as [Members, Members];
    const [one, other] = [before, after].map(onlyDocument);
    if (hasList || !one || !other) this.compareItems(old, wanted, options);
    else this.compareAt({ inFile: [old.indexes[0], wanted.indexes[0]], name: () => "" }, one, other);
  }

  private pathOn(side: Side): Path {
    const path: Path[0][] = [];
    for (const { inFile } of this.steps) if (inFile[side] !== undefined) path.push(inFile[side]);
    return path;
  }

  /** Undefined where no item on the way has a name. */
  private selectorOn(side: Side): string | undefined {
    const names = this.steps.map(({ name }) => name?.(side));
    if (names.every((name) => name === undefined)) return undefined;
    const texts = this.steps.map(({ inFile: { [side]: step } }, depth) => {
      if (typeof step === "string") return `.${formatPath([step])}`;
      return names[depth] ?? (step === undefined ? "" : `[${step}]`);
    });
    return texts.join("").replace(/^\./, "") || ".";
  }

  private record(before: Node | undefined, after: Node | undefined, movedPast?: Path): void {
    const side = before ? 0 : 1;
    const kind = before && after ? "changed" : before ? "removed" : "added";
    const difference: Writable<Difference> = { kind, path: this.pathOn(side), before, after };
    const selector = this.selectorOn(side);
    if (kind === "changed" && this.steps.some(({ inFile }) => inFile[0] !== inFile[1])) {
      difference.afterPath = this.pathOn(1);
    }
    if (selector !== undefined) difference.selector = selector;
    if (movedPast) difference.movedPast = movedPast;
    this.differences.push(difference);
  }

  private compareAt(step: Step, before: Node | undefined, after: Node | undefined): void {
    this.steps.push(step);
    if (before && after) this.compare(before, after);
    else if (!this.rules.pruning.isEmptied((before ?? after) as Node)) this.record(before, after);
    this.steps.pop();
  }

  compare(before: Node, after: Node): void {
    const { rules } = this;
    const opens = before.tag === after.tag || rules.keysOnly;
    const isRepeat = (list: Node, side: Side): boolean =>
      list.kind === "list" && rules.repeatsKeys[side] && (list.style?.repeated || rules.repeatsKeys.every(Boolean));
    if (isScalar(before) && isScalar(after)) {
      const isSame = opens && before.kind === after.kind && before.text === after.text;
      const isMeantOtherwise = rules.mindsRemarks && remarkOf(before) !== remarkOf(after);
      if ((isSame && !isMeantOtherwise) || rules.keysOnly) return;
      if (isMeantOtherwise || fingerprint(before, rules) !== fingerprint(after, rules)) this.record(before, after);
    } else if (opens && before.kind === "map" && after.kind === "map") this.compareMaps(before, after);
    else if (opens && (before.kind === after.kind || isRepeat(before, 1) || isRepeat(after, 0))) {
      const [old, wanted] = [before, after].map((node) => new Members(node, true, rules.pruning, rules));
      this.compareItems(old as Members, wanted as Members, rules);
    } else if (rules.keysOnly) {
      const emptied = ({ kind }: Node): Node => (kind === "map" ? mapNode([]) : listNode([]));
      if (!isScalar(before)) this.compare(before, emptied(before));
      if (!isScalar(after)) this.compare(emptied(after), after);
    } else this.record(before, after);
  }

  private compareMaps(before: MapNode, after: MapNode): void {
    // Keys that stand in the same order need no lookup.
    let shared = 0;
    for (const { key, value } of before.entries) {
      if (key !== after.entries[shared]?.key) break;
      this.compareAt({ inFile: [key, key] }, value, after.entries[shared++]?.value);
    }
    if (shared === before.entries.length && shared === after.entries.length) return;
    const unmatched = new Map(after.entries.slice(shared).map(({ key, value }) => [key, value]));
    for (const { key, value } of before.entries.slice(shared)) {
      this.compareAt({ inFile: [key, key] }, value, unmatched.get(key));
      unmatched.delete(key);
    }
    for (const [key, value] of unmatched) this.compareAt({ inFile: [key, key] }, undefined, value);
  }

  /** Reports in the order of the new list, with each removed item where it stood. */
  private compareItems(old: Members, wanted: Members, options: MatchOptions): void {
    const { keysOnly } = this.rules;
    const pairs = matchItems(old.items, wanted.items, options);
    const taken = new Set(pairs.map((pair) => pair?.oldIndex));
    const passed = passedItems(pairs);
    const stepTo = (oldRank: number, newRank: number): Step => ({
      inFile: [old.indexes[oldRank], wanted.indexes[newRank]],
      name(side) {
        if (keysOnly) return undefined;
        const names = side === 0 ? old.selectorsOf(oldRank) : wanted.selectorsOf(newRank);
        // Of several names, one that holds in both files is the best.
        if (names.length < 2 || oldRank < 0 || newRank < 0) return names[0];
        const others = side === 0 ? wanted.selectorsOf(newRank) : old.selectorsOf(oldRank);
        return names.find((name) => others.includes(name)) ?? names[0];
      },
    });
    const counts = (item: Node | undefined): boolean => item !== undefined && !(keysOnly && isScalar(item));
    let next = 0;
    const removeUpTo = (end: number): void => {
      for (; next < end; next++) {
        if (!taken.has(next) && counts(old.items[next])) this.compareAt(stepTo(next, -1), old.items[next], undefined);
      }
    };
    wanted.items.forEach((item, rank) => {
      const pair = pairs[rank];
      if (!pair) {
        while (next < old.items.length && !taken.has(next)) removeUpTo(next + 1);
        if (counts(item)) this.compareAt(stepTo(-1, rank), undefined, item);
        return;
      }
      const step = stepTo(pair.oldIndex, rank);
      const before = old.items[pair.oldIndex];
      if (!pair.isMoved) removeUpTo(pair.oldIndex + 1);
      else if (!keysOnly) {
        const movedPast = [...this.pathOn(0), old.indexes[passed.get(pair) ?? 0] ?? 0];
        this.steps.push(step);
        this.record(before, item, movedPast);
        this.steps.pop();
      }
      if (pair.by !== "value") this.compareAt(step, before, item);
    });
    removeUpTo(old.items.length);
  }
}

/** Every place at which two trees differ. Items and documents are paired by the matcher. */
export function compareByIdentity(before: Node, after: Node, rules: ComparisonRules): Difference[] {
  const comparison = new Comparison(rules);
  if (isStream(before) || isStream(after)) comparison.compareDocuments(before, after);
  else comparison.compare(before, after);
  return comparison.differences;
}
