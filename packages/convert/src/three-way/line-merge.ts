import { type Hunk, hunksBetween, matchLines } from "./match-lines.js";
import { type Branch, changedSide, eachSide, type Three } from "./sides.js";

type Lines = readonly string[];

/** A stretch of a merge. */
export interface Chunk {
  readonly lines: Three<Lines>;
  /** The side whose lines are the result. Undefined in a conflict. */
  readonly from: Branch | undefined;
  /** The number of our lines above it. */
  readonly start: number;
}

function sameLines(one: Lines, other: Lines): boolean {
  return one.length === other.length && one.every((line, index) => line === other[index]);
}

function unchanged(lines: Lines, start: number, end?: number): Chunk {
  const shared = lines.slice(start, end);
  return { lines: eachSide(() => shared), from: "ours", start };
}

/** git's merge: changes that overlap or touch are in conflict, unless they are the same. */
export function mergeLines(lines: Three<Lines>): Chunk[] {
  const hunks = (["ours", "theirs"] as const)
    .flatMap((side) => hunksBetween(lines.base, lines[side]).map((hunk) => ({ ...hunk, side })))
    .sort((a, b) => a.oldStart - b.oldStart);
  const chunks: Chunk[] = [];
  // How many more lines than the base each side has above the current place.
  const surplus = { base: 0, ours: 0, theirs: 0 };
  let ourEnd = 0;
  for (let index = 0; index < hunks.length; ) {
    const { oldStart } = hunks[index] as Hunk;
    const starts = eachSide((side) => oldStart + surplus[side]);
    let oldEnd = oldStart;
    for (let hunk = hunks[index]; hunk && hunk.oldStart <= oldEnd; hunk = hunks[++index]) {
      oldEnd = Math.max(oldEnd, hunk.oldEnd);
      surplus[hunk.side] = hunk.end - hunk.oldEnd;
    }
    const changed = eachSide((side) => lines[side].slice(starts[side], oldEnd + surplus[side]));
    chunks.push(unchanged(lines.ours, ourEnd, starts.ours));
    chunks.push({ lines: changed, from: changedSide(changed, sameLines), start: starts.ours });
    ourEnd = oldEnd + surplus.ours;
  }
  return [...chunks, unchanged(lines.ours, ourEnd)];
}

/** The text of a merge, with each conflict decided for one side. */
export function textOfChunks(chunks: readonly Chunk[], winner: Branch = "ours"): string {
  return chunks.map(({ lines, from = winner }) => lines[from].join("")).join("");
}

/** Lines without a letter or digit, such as a closing bracket, are no reason to split a conflict. */
function joinedAcrossPunctuation(hunks: readonly Hunk[], oldLines: Lines): Hunk[] {
  const joined: Hunk[] = [];
  for (const hunk of hunks) {
    const last = joined.at(-1);
    if (!last || /[\p{L}\p{N}]/u.test(oldLines.slice(last.oldEnd, hunk.oldStart).join(""))) joined.push(hunk);
    else joined[joined.length - 1] = { ...last, oldEnd: hunk.oldEnd, end: hunk.end };
  }
  return joined;
}

/** Makes a conflict of each difference between two results. Taking one side of them all gives that result back. */
export function conflictsBetween({ base, ours, theirs }: Three<Lines>): Chunk[] {
  const inBase = matchLines(base, ours);
  const chunks: Chunk[] = [];
  let done = 0;
  for (const { oldStart, oldEnd, start, end } of joinedAcrossPunctuation(hunksBetween(ours, theirs), ours)) {
    let [above, below] = [oldStart - 1, oldEnd];
    while (above >= 0 && inBase[above] === undefined) above--;
    while (below < ours.length && inBase[below] === undefined) below++;
    const lines = {
      base: base.slice((inBase[above] ?? -1) + 1, inBase[below]),
      ours: ours.slice(oldStart, oldEnd),
      theirs: theirs.slice(start, end),
    };
    chunks.push(unchanged(ours, done, oldStart), { lines, from: undefined, start: oldStart });
    done = oldEnd;
  }
  return [...chunks, unchanged(ours, done)];
}

/** How many texts `withHarmlessChanges` may try. */
const MOST_TRIALS = 40;

/** The text of `side`, with those changes of the other side that leave it sound. */
export function withHarmlessChanges(
  chunks: readonly Chunk[],
  side: Branch,
  isSound: (text: string) => boolean,
): string {
  const textWith = (taken: ReadonlySet<Chunk>): string =>
    textOfChunks(chunks.map((chunk) => (taken.has(chunk) ? chunk : { ...chunk, from: side })));
  let taken = new Set<Chunk>();
  const groups = [chunks.filter(({ lines, from = side }) => !sameLines(lines[from], lines[side]))];
  for (let trial = 0, group = groups[0]; group && trial < MOST_TRIALS; group = groups[++trial]) {
    const more = new Set([...taken, ...group]);
    if (isSound(textWith(more))) taken = more;
    else if (group.length > 1) groups.push(group.slice(0, group.length >> 1), group.slice(group.length >> 1));
  }
  return textWith(taken);
}
