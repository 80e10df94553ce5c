import { addTo, longestRise } from "@confshift/core/internal";
import { BRANCHES, type Branch, eachSide, opposite, type Three } from "./sides.js";

export interface OrderOptions<Member> {
  /** Follow this side's moves, and none of the other's. */
  readonly only?: Branch;
  /** Where both sides insert at one place: whether their member goes before ours. Undefined if nothing says. */
  theirsGoesFirst?(ours: Member, theirs: Member): boolean | undefined;
}

export interface MergedOrder<Member> {
  /** Every member that any side has. One that a side has removed still marks its place. */
  readonly members: readonly Member[];
  /** A new member whose place is a guess: both sides inserted it at different places, or others at its place. */
  readonly guessed?: Member;
  /** Whether each member that a side inserted or moved is still between the same neighbours. */
  suitsBoth(isKept: (member: Member) => boolean): boolean;
}

function indexesOf<Member>(members: readonly Member[]): Map<Member, number> {
  const indexes = new Map<Member, number>();
  for (const member of members) indexes.set(member, indexes.size);
  return indexes;
}

/** The fewest members that must have moved. */
function movedIn<Member>(members: readonly Member[], inBase: ReadonlyMap<Member, number>): Set<Member> {
  const old = members.filter((member) => inBase.has(member));
  const indexes = old.map((member) => inBase.get(member) as number);
  if (indexes.every((index, position) => index > (indexes[position - 1] ?? -1))) return new Set();
  const rise = longestRise(old.length, (position) => [indexes[position] as number]);
  return new Set(old.filter((_, position) => rise[position] === undefined));
}

/** The chosen members in runs, each under the member that it follows. The first run is under `undefined`. */
function runsOf<Member>(
  members: readonly Member[],
  isChosen: (member: Member) => boolean,
  mayLead: (member: Member) => boolean = () => true,
): Map<Member | undefined, Member[]> {
  const runs = new Map<Member | undefined, Member[]>();
  let previous: Member | undefined;
  for (const member of members) {
    if (isChosen(member)) addTo(runs, previous, member);
    else if (mayLead(member)) previous = member;
  }
  return runs;
}

/** The members that both sides added, though not after the same old member. */
function addedApart<Member>(
  { ours, theirs }: Three<readonly Member[]>,
  inBase: ReadonlyMap<Member, number>,
): Set<Member> {
  const theirsAdded = new Set(theirs.filter((member) => !inBase.has(member)));
  if (!ours.some((member) => theirsAdded.has(member))) return new Set();
  const [inOurs, inTheirs] = [new Set(ours), new Set(theirs)];
  const isShared = (member: Member): boolean => inOurs.has(member) && inTheirs.has(member);
  const [ourRuns, theirRuns] = [ours, theirs].map((members) =>
    runsOf(members.filter(isShared), (member) => !inBase.has(member)),
  );
  return new Set(
    [...(theirRuns ?? [])].flatMap(([previous, run]) => {
      const ourRun = new Set(ourRuns?.get(previous));
      return run.filter((member) => !ourRun.has(member));
    }),
  );
}

function mergeChanged<Member>(given: Three<readonly Member[]>, options: OrderOptions<Member>): MergedOrder<Member> {
  const inBase = indexesOf(given.base);
  const apart = options.only ? new Set<Member>() : addedApart(given, inBase);
  const orders = { ...given, theirs: given.theirs.filter((member) => !apart.has(member)) };
  const moved = { ours: movedIn(orders.ours, inBase), theirs: movedIn(orders.theirs, inBase) };
  const leader = options.only ?? (moved.theirs.size > moved.ours.size ? "theirs" : "ours");
  const follower = opposite(leader);
  const inLeader = new Set(orders[leader]);
  const inFollower = new Set(orders[follower]);

  const isPlaced = (member: Member): boolean =>
    inBase.has(member)
      ? !options.only && moved[follower].has(member) && !moved[leader].has(member)
      : !inLeader.has(member);
  const runs = runsOf(orders[follower], isPlaced);
  // What was appended stays at the end, though the member that it followed has moved.
  const lastAnchor = orders[follower].findLast((member) => !isPlaced(member));
  const appended = lastAnchor !== undefined && moved[leader].size > 0 ? runs.get(lastAnchor) : undefined;
  if (appended) runs.delete(lastAnchor);
  const removed = runsOf(
    orders.base,
    (member) => !inLeader.has(member),
    (member) => !moved[leader].has(member),
  );

  const members: Member[] = [];
  let [guessed] = apart;
  let inserted = { [leader]: [] as Member[], [follower]: runs.get(undefined) ?? [] } as Record<Branch, Member[]>;
  const flush = (): void => {
    let taken = 0;
    for (const member of inserted.ours) {
      for (; taken < inserted.theirs.length; taken++) {
        const other = inserted.theirs[taken] as Member;
        const goesFirst = options.theirsGoesFirst?.(member, other);
        if (goesFirst === undefined) guessed ??= other;
        if (!goesFirst) break;
        members.push(other);
      }
      members.push(member);
    }
    for (const member of inserted.theirs.slice(taken)) members.push(member);
    inserted = { ours: [], theirs: [] };
  };
  const add = (member: Member): void => {
    if (!inBase.has(member) && !inFollower.has(member)) inserted[leader].push(member);
    else if (!isPlaced(member)) {
      if (inserted.ours.length + inserted.theirs.length > 0) flush();
      members.push(member);
      inserted[follower] = runs.get(member) ?? inserted[follower];
    }
  };
  removed.get(undefined)?.forEach(add);
  for (const member of orders[leader]) {
    add(member);
    removed.get(member)?.forEach(add);
  }
  if (appended) inserted[follower] = inserted[follower].concat(appended);
  flush();

  const suitsBoth = (isKept: (member: Member) => boolean): boolean => {
    const positions = indexesOf(members);
    return BRANCHES.every((side) => {
      const isOwn = (member: Member): boolean => (!inBase.has(member) && !apart.has(member)) || moved[side].has(member);
      return given[side].filter(isKept).every((member, index, kept) => {
        const next = kept[index + 1];
        if (next === undefined || (!isOwn(member) && !isOwn(next))) return true;
        return (positions.get(member) as number) < (positions.get(next) as number);
      });
    });
  };
  return { members, guessed, suitsBoth };
}

/**
 * Merges three orders of the same members. The side that moved more leads, and what the other side inserted or moved
 * goes after the member that it follows there. What both added at different places stands where we have it.
 */
export function mergeOrder<Member>(
  orders: Three<readonly Member[]>,
  options: OrderOptions<Member>,
): MergedOrder<Member> {
  const { base, ours, theirs } = orders;
  const shortest = Math.min(base.length, ours.length, theirs.length);
  const agreeAt = (index: number): boolean => base.at(index) === ours.at(index) && base.at(index) === theirs.at(index);
  let [start, back] = [0, 0];
  while (start < shortest && agreeAt(start)) start++;
  while (start + back < shortest && agreeAt(-back - 1)) back++;
  const merged = mergeChanged(
    eachSide((side) => orders[side].slice(start, orders[side].length - back)),
    options,
  );
  return { ...merged, members: base.slice(0, start).concat(merged.members, base.slice(base.length - back)) };
}
