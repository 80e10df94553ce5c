import type { Node } from "@confshift/core";
import { isScalar } from "@confshift/core/format";
import { areStrangers, fingerprint, type MatchOptions, matchItems } from "@confshift/core/internal";
import { mergeLines } from "./line-merge.js";
import { type Member, newPlace, type Place, valueAt } from "./place.js";
import { sameData } from "./same-data.js";
import { BRANCHES, type Branch, eachSide, opposite, SIDES, type Side, type Three } from "./sides.js";

export interface PairedItems {
  readonly parts: Three<readonly Place[]>;
  /** Groups of items of which the result cannot have both ours and theirs. */
  readonly clashing: readonly (readonly Place[])[];
}

function placeOf(parent: Place, side: Side, value: Node): Place {
  return give(newPlace(parent, undefined, { base: undefined, ours: undefined, theirs: undefined }), side, value);
}

function give(place: Place, side: Side, value: Node): Place {
  (place.members as Record<Side, Member>)[side] = { value };
  return place;
}

/**
 * What an item that has no name seems to be about: the start of `PORT=80` or `numpy>=2`, or the first field of a map.
 * That is too little to merge two items by, but enough to doubt that both belong in one list.
 */
function subjectOf(node: Node | undefined): string | undefined {
  if (node?.kind === "string") return /^(@?[\w./-]+) ?[=<>~@]/.exec(node.text)?.[1];
  const first = node?.kind === "map" ? node.entries[0] : undefined;
  return first && isScalar(first.value) ? `${first.key}\n${first.value.text}` : undefined;
}

/** The subjects that no side has twice. The others are no names, like `os: linux` in a list of jobs. */
function uniqueSubjects(items: Three<readonly Node[]>): (node: Node | undefined) => string | undefined {
  const repeated = new Set<string | undefined>();
  for (const side of BRANCHES) {
    const seen = new Set<string | undefined>();
    for (const subject of items[side].map(subjectOf)) (seen.has(subject) ? repeated : seen).add(subject);
  }
  return (node) => (repeated.has(subjectOf(node)) ? undefined : subjectOf(node));
}

/** An item that has a new name may be another one with the same fields, to which the other side's changes do not apply. */
function isRenamedAndChanged(place: Place, side: Branch, options: MatchOptions): boolean {
  const [base, own, other] = (["base", side, opposite(side)] as const).map((each) => valueAt(place, each));
  if (!base || !own || !other) return false;
  return areStrangers(base, own, options) && !areStrangers(base, other, options) && !sameData(base, other);
}

/** Where both sides removed an item and put different things in its place, each has changed that item in its own way. */
function clashingReplacements(parts: Three<readonly Place[]>): Place[][] {
  const isGone = ({ members }: Place): boolean => !members.ours && !members.theirs;
  if (!parts.base.some(isGone)) return [];
  const [ours, theirs] = BRANCHES.map((side) => {
    // The new items of each gap, under the old items that went from that gap.
    const runs = new Map<Place | undefined, Place[]>();
    let run: Place[] = [];
    runs.set(undefined, run);
    for (const place of parts[side]) {
      if (place.members.base) run = [];
      if (place.members.base) runs.set(place, run);
      else run.push(place);
    }
    let above: Place | undefined;
    for (const place of parts.base) {
      if (place.members[side]) above = place;
      else runs.set(place, runs.get(above) ?? []);
    }
    return runs;
  });
  const isShared = ({ members }: Place): boolean => members.ours !== undefined && members.theirs !== undefined;
  const groups: Place[][] = [];
  let previous: Place[][] = [];
  for (const gone of parts.base.filter(isGone)) {
    const runs = [ours?.get(gone) ?? [], theirs?.get(gone) ?? []];
    if (runs[0] === previous[0] && runs[1] === previous[1]) continue;
    previous = runs;
    const own = runs.flat().filter((place) => !isShared(place));
    if (own.length > 0 && !runs.some((run) => run.length > 0 && run.every(isShared))) groups.push([...own, gone]);
  }
  return groups;
}

/** Finds each item of the base again on both sides, and the items that both have added. */
export function pairItems(parent: Place, items: Three<readonly Node[]>, options: MatchOptions): PairedItems {
  const base = items.base.map((item) => placeOf(parent, "base", item));
  /** The items that are new, or no longer have the name or value that they had. */
  const fresh: Record<Branch, Place[]> = { ours: [], theirs: [] };
  // That an item stands where another stood does not make the other side's changes apply to it.
  const [ours = [], theirs = []] = BRANCHES.map((side) =>
    matchItems(items.base, items[side], { ...options, mayReplace: () => false }).map((pair, index) => {
      const item = items[side][index] as Node;
      const place = pair ? give(base[pair.oldIndex] as Place, side, item) : placeOf(parent, side, item);
      if (!pair || pair.by === "likeness") fresh[side].push(place);
      return place;
    }),
  );

  const clashing: Place[][] = BRANCHES.flatMap((side) =>
    fresh[side].filter((place) => isRenamedAndChanged(place, side, options)).map((place) => [place]),
  );
  const joined = new Map<Place, Place>();
  const freshItems = (side: Branch): Node[] => fresh[side].map((place) => valueAt(place, side) as Node);
  const subjectIn = fresh.ours.length > 0 && fresh.theirs.length > 0 ? uniqueSubjects(items) : subjectOf;
  const bySubject = new Map(fresh.ours.map((place) => [subjectIn(valueAt(place, "ours")), place]));
  bySubject.delete(undefined);
  const twins = matchItems(freshItems("ours"), freshItems("theirs"), {
    ...options,
    isSureOnly: true,
    ignoresOrder: true,
  });
  fresh.theirs.forEach((place, index) => {
    const item = valueAt(place, "theirs") as Node;
    const twin = fresh.ours[twins[index]?.oldIndex ?? -1];
    const namesake = bySubject.get(subjectIn(item));
    const counterpart =
      twin ?? (namesake && !areStrangers(valueAt(namesake, "ours") as Node, item, options) ? namesake : undefined);
    if (twin && !twin.members.base && !place.members.base) joined.set(place, give(twin, "theirs", item));
    else if (counterpart && counterpart !== place) clashing.push([counterpart, place]);
  });
  const parts = { base, ours, theirs: theirs.map((place) => joined.get(place) ?? place) };
  return { parts, clashing: [...clashing, ...clashingReplacements(parts)] };
}

/**
 * In some lists of plain values, an item means nothing without its position: a command line, a row of numbers, or any
 * list that has a value twice. This says whether both sides changed the same stretch of such a list.
 */
export function clashesByPosition(items: Three<readonly Node[]>): boolean {
  if (!SIDES.every((side) => items[side].every(isScalar))) return false;
  const { base, ours, theirs } = items;
  if (ours.length === base.length && theirs.length === base.length && base.every(({ kind }) => kind !== "string")) {
    const areDistinct = (...nodes: (Node | undefined)[]): boolean =>
      nodes.every((node, index) => !sameData(node, nodes[(index + 1) % nodes.length]));
    if (base.some((item, index) => areDistinct(item, ours[index], theirs[index]))) return true;
  }
  const texts = eachSide((side) => items[side].map((item) => fingerprint(item)));
  const isFlag = (item: Node): boolean => item.kind === "string" && /^--?[a-z]/i.test(item.text);
  const isCommandLine = (list: readonly Node[]): boolean => list.some(isFlag) && !list.every(isFlag);
  const isPositional = SIDES.some(
    (side) => isCommandLine(items[side]) || new Set(texts[side]).size < texts[side].length,
  );
  return isPositional && mergeLines(texts).some(({ from }) => !from);
}
