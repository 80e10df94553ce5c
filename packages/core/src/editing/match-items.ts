import { addTo } from "../add-to.js";
import { hasComments, hasInnerComments } from "../model/comments.js";
import { isScalar, type Node } from "../model/tree.js";

/** For each wanted item, the index of the old one that it stands for. */
type Partners = (number | undefined)[];

export interface ItemMatch {
  /** The items that stay in their place. The indexes rise. */
  readonly staying: Partners;
  /** The items that are found again out of order. */
  readonly moved: Partners;
}

const STEM_LENGTH = 3;

function isBare(node: Node): boolean {
  return !hasComments(node) && !hasInnerComments(node);
}

function fingerprint(node: Node): string {
  if (isScalar(node)) return `${node.kind}${node.text.length}:${node.text}`;
  if (node.kind === "list") return `[${node.items.map(fingerprint).join("")}]`;
  const fields = node.entries.map(({ key, value }) => `${key.length}:${key}${fingerprint(value)}`);
  return `{${fields.sort().join("")}}`;
}

/** The scalar fields of a map, by which it is known again after a change. */
function fieldsOf(node: Node): string[] {
  if (node.kind !== "map") return [];
  return node.entries.filter(({ value }) => isScalar(value)).map(({ key, value }) => `${key}\n${fingerprint(value)}`);
}

function indexBy<Key>(
  items: readonly Node[],
  isFree: (index: number) => boolean,
  keysOf: (item: Node) => Key[],
): Map<Key, number[]> {
  const indexes = new Map<Key, number[]>();
  // In falling order, so that `pop` gives the first.
  for (let index = items.length - 1; index >= 0; index--) {
    for (const key of isFree(index) ? keysOf(items[index] as Node) : []) addTo(indexes, key, index);
  }
  return indexes;
}

class Pairing {
  readonly partners: Partners;
  readonly taken: Set<number> = new Set();

  constructor(
    readonly old: readonly Node[],
    readonly wanted: readonly Node[],
  ) {
    this.partners = wanted.map(() => undefined);
  }

  pair(wantedIndex: number, oldIndex: number | undefined): void {
    if (oldIndex === undefined || this.taken.has(oldIndex) || this.partners[wantedIndex] !== undefined) return;
    this.partners[wantedIndex] = oldIndex;
    this.taken.add(oldIndex);
  }

  /** Pairs the items that have equal keys. With `uniqueOnly`, a key that two old items share says nothing. */
  pairBy<Key>(keysOf: (item: Node) => Key[], uniqueOnly: boolean): void {
    if (this.taken.size === Math.min(this.old.length, this.wanted.length)) return;
    const indexes = indexBy(this.old, (index) => !this.taken.has(index), keysOf);
    this.wanted.forEach((item, index) => {
      for (const key of this.partners[index] === undefined ? keysOf(item) : []) {
        const candidates = indexes.get(key);
        if (!uniqueOnly) this.pair(index, candidates?.pop());
        else if (candidates?.length === 1) this.pair(index, candidates[0]);
      }
    });
  }

  /** Equal items at the start and at the end stay there, though others are equal to them too. */
  pairEnds(): void {
    const { old, wanted } = this;
    const shortest = Math.min(old.length, wanted.length);
    const same = (a?: Node, b?: Node): boolean => a === b || (!!a && !!b && fingerprint(a) === fingerprint(b));
    let start = 0;
    for (; start < shortest && same(old[start], wanted[start]); start++) this.pair(start, start);
    for (let back = 1; back <= shortest - start && same(old.at(-back), wanted.at(-back)); back++) {
      this.pair(wanted.length - back, old.length - back);
    }
  }
}

/** The partners that form the longest rising run. */
function longestRise(partners: Partners): Partners {
  const ends: number[] = [];
  const previous: Partners = [];
  partners.forEach((partner, index) => {
    if (partner === undefined) return;
    let low = 0;
    for (let high = ends.length; low < high; ) {
      const middle = (low + high) >> 1;
      if ((partners[ends[middle] ?? 0] ?? 0) < partner) low = middle + 1;
      else high = middle;
    }
    previous[index] = ends[low - 1];
    ends[low] = index;
  });
  const rise: Partners = partners.map(() => undefined);
  for (let index = ends.at(-1); index !== undefined; index = previous[index]) rise[index] = partners[index];
  return rise;
}

/** Whether a new item could be the old one, changed: `pkg>=3` for `pkg>=2`, or one number for another. */
function resembles(old: Node, item: Node): boolean {
  if (old.kind !== "string" || item.kind !== "string") return old.kind === item.kind;
  const stem = (text: string): string => text.replace(/\d+/g, "0").slice(0, STEM_LENGTH);
  return stem(old.text) === stem(item.text);
}

/**
 * Between two items that stay, new values take the places of those that went. An item with comments gives its place
 * only to its like, and only if as many come as go. Otherwise its comments would describe a stranger.
 */
function fillGaps(staying: Partners, { old, wanted, partners, taken }: Pairing): void {
  let newcomers: number[] = [];
  let next = 0;
  for (let index = 0; index <= staying.length; index++) {
    const end = index === staying.length ? old.length : staying[index];
    if (end === undefined) {
      if (partners[index] === undefined) newcomers.push(index);
      continue;
    }
    const vacant: number[] = [];
    for (; next < end; next++) if (!taken.has(next)) vacant.push(next);
    const isEven = vacant.length === newcomers.length;
    const places = isEven ? vacant : vacant.filter((place) => isBare(old[place] as Node));
    for (const [rank, newcomer] of newcomers.entries()) {
      const former = old[places[rank] ?? -1];
      if (former && (isBare(former) || resembles(former, wanted[newcomer] as Node))) staying[newcomer] = places[rank];
    }
    newcomers = [];
  }
}

/** Finds the old items again in a new list: by their spans, their values, or the fields that tell maps apart. */
export function matchItems(old: readonly Node[], wanted: readonly Node[]): ItemMatch {
  const pairing = new Pairing(old, wanted);
  pairing.pairBy(({ span }) => (span ? [span] : []), true);
  pairing.pairEnds();
  pairing.pairBy((item) => [fingerprint(item)], false);
  pairing.pairBy(fieldsOf, true);
  const staying = longestRise(pairing.partners);
  const moved = pairing.partners.map((partner, index) => (staying[index] === undefined ? partner : undefined));
  fillGaps(staying, pairing);
  return { staying, moved };
}
