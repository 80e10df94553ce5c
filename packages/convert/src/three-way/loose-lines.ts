import { addTo } from "@confshift/core/internal";
import { type Block, isBlankLine } from "./layout.js";
import { matchLines } from "./match-lines.js";
import type { Place } from "./place.js";
import { BRANCHES, type Branch, eachSide, type Side, type Three } from "./sides.js";

/** A loose line of the base, as each side that kept it has it. */
export interface LooseLine {
  readonly texts: Record<Side, string | undefined>;
  /** The member that it stands on, with no blank line between. */
  owner?: Place;
}

/** What keeps its identity in a merge. A new loose line has none: it goes where its neighbour goes. */
export type Anchor = Place | LooseLine;

export function isLoose(anchor: Anchor): anchor is LooseLine {
  return "texts" in anchor;
}

export interface NewLine {
  readonly text: string;
}

/** The children of one side's block. */
export interface Children {
  readonly anchors: Anchor[];
  readonly blocks: Map<Place, Block>;
  /** The new lines above each anchor; under `undefined`, those at the end. */
  readonly above: Map<Anchor | undefined, NewLine[]>;
  /** A new paragraph right below a member and above a blank line stays with that member. */
  readonly below: Map<Anchor, NewLine[]>;
  /** For each comment line of the base that is gone, the new comment lines in its place. */
  readonly replacements: Map<LooseLine, NewLine[]>;
}

type Child = Block | string;

function anchorsOfBase(children: readonly Child[]): Anchor[] {
  let owner: Place | undefined;
  return children
    .toReversed()
    .map((child): Anchor => {
      if (typeof child !== "string") owner = child.place;
      else if (isBlankLine(child)) owner = undefined;
      return typeof child === "string"
        ? { texts: { base: child, ours: undefined, theirs: undefined }, owner }
        : child.place;
    })
    .reverse();
}

/** For each child of a side, its index in the base. A line that has only moved, as with its key, is found too. */
function partnersOf(base: readonly Child[], children: readonly Child[]): (number | undefined)[] {
  if (![base, children].some((each) => each.some((child) => typeof child === "string"))) return [];
  const nameOf = (child: Child): string | Place => (typeof child === "string" ? child.trim() : child.place);
  const partners = matchLines(base.map(nameOf), children.map(nameOf));
  const taken = new Set(partners);
  const free = new Map<string | Place, number[]>();
  base.forEach((child, index) => {
    if (!taken.has(index) && nameOf(child) !== "") addTo(free, nameOf(child), index);
  });
  return children.map((child, index) => {
    const offers = free.get(nameOf(child));
    return partners[index] ?? (offers?.length === 1 ? offers.pop() : undefined);
  });
}

function sortChildren(
  side: Side,
  base: readonly Anchor[],
  children: readonly Child[],
  partners: readonly (number | undefined)[],
): Children {
  const sorted: Children = {
    anchors: [],
    blocks: new Map(),
    above: new Map(),
    below: new Map(),
    replacements: new Map(),
  };
  const kept = new Set(partners);
  let pending: NewLine[] = [];
  let baseIndex = -1;
  const settle = (next: Anchor | undefined, nextIndex: number | undefined): void => {
    const previous = sorted.anchors.at(-1);
    // A comment on a new member replaces nothing.
    const blank = pending.findLastIndex(({ text }) => isBlankLine(text));
    const standing = nextIndex === undefined ? pending.slice(0, blank + 1) : pending;
    const comments = standing.filter(({ text }) => !isBlankLine(text));
    for (let index = baseIndex + 1; comments.length > 0 && index < base.length && !kept.has(index); index++) {
      const gone = base[index] as Anchor;
      if (isLoose(gone)) sorted.replacements.set(gone, comments);
    }
    const endsParagraph = !next || (isLoose(next) && isBlankLine(next.texts.base as string));
    const firstBlank = pending.findIndex(({ text }) => isBlankLine(text));
    const count =
      !previous || isLoose(previous) ? 0 : firstBlank >= 0 ? firstBlank : endsParagraph ? pending.length : 0;
    if (previous && count > 0) sorted.below.set(previous, pending.slice(0, count));
    if (count < pending.length) sorted.above.set(next, pending.slice(count));
    pending = [];
  };
  children.forEach((child, index) => {
    const partner = partners[index];
    if (typeof child === "string" && partner === undefined) {
      pending.push({ text: child });
      return;
    }
    const anchor = typeof child === "string" ? (base[partner as number] as LooseLine) : child.place;
    if (typeof child === "string") (anchor as LooseLine).texts[side] = child;
    else sorted.blocks.set(child.place, child);
    if (pending.length > 0) settle(anchor, partner);
    sorted.anchors.push(anchor);
    baseIndex = partner ?? baseIndex;
  });
  if (pending.length > 0) settle(undefined, base.length);
  return sorted;
}

/** Finds the loose lines of the base again on both sides, and hangs the new ones on their neighbours. */
export function pairChildren(children: Three<readonly Child[]>): Three<Children> {
  const base = anchorsOfBase(children.base);
  return eachSide((side) => {
    const partners = side === "base" ? [...base.keys()] : partnersOf(children.base, children[side]);
    return sortChildren(side, base, children[side], partners);
  });
}

/** The new lines of each side, if this comment line is gone from both, and they do not agree on what takes its place. */
export function clashingLines(line: LooseLine, children: Three<Children>): Record<Branch, NewLine[]> | undefined {
  const { texts } = line;
  if (texts.ours !== undefined || texts.theirs !== undefined || isBlankLine(texts.base as string)) return undefined;
  const [ours = [], theirs = []] = BRANCHES.map((side) => children[side].replacements.get(line) ?? []);
  const [ourTexts = [], theirTexts = []] = [ours, theirs].map((lines) => lines.map(({ text }) => text));
  const agree = holdsLines(ourTexts, theirTexts) || holdsLines(theirTexts, ourTexts);
  return agree && (ours.length === 0) === (theirs.length === 0) ? undefined : { ours, theirs };
}

function holdsLines(all: readonly string[], some: readonly string[]): boolean {
  const known = new Set(all.map((line) => line.trim()));
  return some.every((line) => known.has(line.trim()));
}

/** The new lines that two sides have at one place. Those that both have stand once. */
export function unionOfLines(ours: readonly string[], theirs: readonly string[]): readonly string[] {
  if (holdsLines(ours, theirs)) return ours;
  if (holdsLines(theirs, ours)) return theirs;
  const known = new Set(ours.map((line) => line.trim()));
  const more = theirs.filter((line) => !known.has(line.trim()));
  return more.every(isBlankLine) ? [...more, ...ours] : [...ours, ...more];
}
