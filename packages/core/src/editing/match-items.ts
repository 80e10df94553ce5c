import { addTo } from "../add-to.js";
import { type Equality, fingerprint, isCopy } from "../model/fingerprint.js";
import type { Node } from "../model/tree.js";
import { disagreement, type Identity, type IdentityOptions, identitiesFor, nameBy } from "./item-identity.js";
import { candidatesByLikeness, resembles, textFieldsOf } from "./item-likeness.js";
import { longestRise } from "./longest-rise.js";

/**
 * Why two items are taken for one. The first two are sure, and the others are guesses.
 * - `value`: they are equal.
 * - `identity`: each alone in its list has this name, or the new one was made from the old. They may be equal too.
 * - `likeness`: they have much in common, or a field that no other item has.
 * - `place`: one stands where the other stood.
 */
export type Basis = "value" | "identity" | "likeness" | "place";

export interface ItemPair {
  readonly oldIndex: number;
  readonly by: Basis;
  /** It is out of order. The old indexes of all the other pairs rise, and as few as possible are moved. */
  readonly isMoved: boolean;
}

export interface MatchOptions extends IdentityOptions, Equality {
  /** Pairs only by value and identity. */
  readonly isSureOnly?: boolean;
  /**
   * Whether an item may be paired with the one whose place it takes; by default, unless they have different names.
   * `isEven` says that as many items come as go at that place.
   */
  mayReplace?(old: Node, item: Node, isEven: boolean): boolean;
}

/** How far an item looks among its equals, or in a gap, for its partner. A bound keeps the time in step with the lists. */
const REACH = 24;
const SHARED = -1;

/** The index of the item that has each name, or SHARED where several have it. */
function indexByName<Name>(items: readonly Node[], namesOf: (item: Node) => readonly Name[]): Map<Name, number> {
  const indexes = new Map<Name, number>();
  items.forEach((item, index) => {
    for (const name of namesOf(item)) indexes.set(name, indexes.has(name) ? SHARED : index);
  });
  return indexes;
}

class Matcher {
  private readonly pairs: ({ oldIndex: number; by: Basis; isMoved: boolean } | undefined)[];
  private readonly taken: Set<number> = new Set();
  private readonly identities: readonly Identity[];

  constructor(
    private readonly old: readonly Node[],
    private readonly wanted: readonly Node[],
    private readonly options: MatchOptions,
  ) {
    this.pairs = wanted.map(() => undefined);
    this.identities = identitiesFor(old, options);
  }

  match(): (ItemPair | undefined)[] {
    const { isSureOnly, ignoresOrder } = this.options;
    // The nodes of an edited tree keep their spans.
    const source = this.old[0]?.span?.source;
    if (this.wanted.some(({ span }) => span?.source === source)) {
      this.pairByName(({ span }) => (span ? [span] : []), "identity");
    }
    this.pairEnds();
    for (const rank of this.identities.keys()) this.pairByIdentity(rank);
    this.pairEquals();
    if (!isSureOnly) this.pairByLikeness();
    if (ignoresOrder) return this.pairs;
    this.markMoves();
    if (!isSureOnly) this.fillGaps();
    return this.pairs;
  }

  private get isDone(): boolean {
    return this.taken.size === Math.min(this.old.length, this.wanted.length);
  }

  private pair(newIndex: number, oldIndex: number | undefined, by: Basis): void {
    if (oldIndex === undefined || this.taken.has(oldIndex) || this.pairs[newIndex]) return;
    this.pairs[newIndex] = { oldIndex, by, isMoved: false };
    this.taken.add(oldIndex);
  }

  private disagreement(oldIndex: number, newIndex: number, identities = this.identities): Identity | undefined {
    return disagreement(identities, this.old[oldIndex] as Node, this.wanted[newIndex] as Node);
  }

  private freeIndexes(): [oldIndexes: number[], newIndexes: number[]] {
    return [
      [...this.old.keys()].filter((index) => !this.taken.has(index)),
      [...this.wanted.keys()].filter((index) => !this.pairs[index]),
    ];
  }

  /** Pairs the items that have a name which is unique on both sides, unless a surer name tells them apart. */
  private pairByName<Name>(namesOf: (item: Node) => readonly Name[], by: Basis, surer: readonly Identity[] = []): void {
    const oldIndexes = this.isDone ? undefined : indexByName(this.old, namesOf);
    if (!oldIndexes?.size) return;
    for (const [name, newIndex] of indexByName(this.wanted, namesOf)) {
      const oldIndex = oldIndexes.get(name) ?? SHARED;
      if (oldIndex === SHARED || newIndex === SHARED || this.pairs[newIndex]) continue;
      if (!this.disagreement(oldIndex, newIndex, surer)) this.pair(newIndex, oldIndex, by);
    }
  }

  private pairByIdentity(rank: number): void {
    const identity = this.identities[rank] as Identity;
    const namesOf = (item: Node): string[] => {
      const name = nameBy(identity, item);
      return name === undefined ? [] : [name];
    };
    this.pairByName(namesOf, "identity", this.identities.slice(0, rank));
  }

  /** Equal items at the start and at the end stay there, though others are equal to them too. */
  private pairEnds(): void {
    const { old, wanted } = this;
    const shortest = this.isDone ? 0 : Math.min(old.length, wanted.length);
    let start = 0;
    for (; start < shortest && isCopy(old[start] as Node, wanted[start] as Node); start++) {
      this.pair(start, start, "value");
    }
    for (let back = 1; back <= shortest - start && isCopy(old.at(-back) as Node, wanted.at(-back) as Node); back++) {
      this.pair(wanted.length - back, old.length - back, "value");
    }
  }

  private pairEquals(): void {
    if (this.isDone) return;
    const { old, wanted, options, pairs } = this;
    // In falling order, as longestRise takes them, and so that `pop` gives the first.
    const byValue = new Map<string, number[]>();
    for (let index = old.length - 1; index >= 0; index--) {
      if (!this.taken.has(index)) addTo(byValue, fingerprint(old[index] as Node, options), index);
    }
    const equals = wanted.map((item, index) => (pairs[index] ? undefined : byValue.get(fingerprint(item, options))));
    const found = equals.filter((offers) => offers !== undefined);
    if (found.some(({ length }) => length > 1) || new Set(found).size < found.length) this.pairRepeated(equals);
    equals.forEach((offers, index) => {
      while (!pairs[index] && offers?.length) this.pair(index, offers.pop(), "value");
    });
  }

  /** Of several equal items, each gets the partner with which the fewest items move. */
  private pairRepeated(equals: readonly (readonly number[] | undefined)[]): void {
    const met = new Map<readonly number[], number>();
    const rise = longestRise(equals.length, (index) => {
      const pair = this.pairs[index];
      const offers = pair ? [pair.oldIndex] : (equals[index] ?? []);
      if (offers.length <= REACH) return offers;
      const rank = Math.min((met.get(offers) ?? 0) + 1, offers.length);
      met.set(offers, rank);
      return offers.slice(Math.max(0, offers.length - rank - REACH), offers.length - rank + REACH);
    });
    for (const [index, oldIndex] of rise.entries()) this.pair(index, oldIndex, "value");
  }

  private pairByLikeness(): void {
    if (this.isDone) return;
    for (const { oldIndex, newIndex, share } of candidatesByLikeness(this.old, this.wanted, ...this.freeIndexes())) {
      if (share < 0.5) break;
      const identity = this.disagreement(oldIndex, newIndex);
      // Items with different names are one, renamed, only if most of them is the same.
      if (!identity || (share > 0.6 && !identity.isGiven)) this.pair(newIndex, oldIndex, "likeness");
    }
    this.pairByName(textFieldsOf, "likeness", this.identities);
  }

  private markMoves(): void {
    const { pairs } = this;
    const rise = longestRise(pairs.length, (index) => (pairs[index] ? [pairs[index].oldIndex] : []));
    pairs.forEach((pair, index) => {
      if (pair) pair.isMoved = rise[index] === undefined;
    });
  }

  /** Between two items that stay, new ones take the places of those that went. */
  private fillGaps(): void {
    const { old, pairs } = this;
    let newcomers: number[] = [];
    let next = 0;
    for (let index = 0; index <= pairs.length && !this.isDone; index++) {
      const pair = index === pairs.length ? { oldIndex: old.length, isMoved: false } : pairs[index];
      if (!pair) newcomers.push(index);
      if (!pair || pair.isMoved) continue;
      const vacant: number[] = [];
      for (; next < pair.oldIndex; next++) if (!this.taken.has(next)) vacant.push(next);
      this.fillGap(vacant, newcomers);
      newcomers = [];
    }
  }

  /** Goes through both sides in turn. The side with items to spare skips ahead to one that resembles the other's. */
  private fillGap(vacant: readonly number[], newcomers: readonly number[]): void {
    const { mayReplace = (old: Node, item: Node) => !disagreement(this.identities, old, item) } = this.options;
    const spare = vacant.length - newcomers.length;
    let skipped = 0;
    for (let rank = 0; rank < Math.min(vacant.length, newcomers.length); rank++) {
      const choices = Array.from({ length: Math.min(Math.abs(spare) - skipped, REACH) + 1 }, (_, more) => {
        const oldIndex = vacant[rank + (spare > 0 ? skipped + more : 0)] as number;
        const newIndex = newcomers[rank + (spare < 0 ? skipped + more : 0)] as number;
        return { more, oldIndex, newIndex, old: this.old[oldIndex] as Node, item: this.wanted[newIndex] as Node };
      }).filter(({ old, item }) => mayReplace(old, item, spare === 0));
      const choice = choices.find(({ old, item }) => resembles(old, item)) ?? choices[0];
      if (!choice) continue;
      skipped += choice.more;
      this.pair(choice.newIndex, choice.oldIndex, "place");
    }
  }
}

/** Finds the old items again in a new list. Gives, for each new item, its pair or nothing. */
export function matchItems(
  old: readonly Node[],
  wanted: readonly Node[],
  options: MatchOptions = {},
): (ItemPair | undefined)[] {
  return new Matcher(old, wanted, options).match();
}
