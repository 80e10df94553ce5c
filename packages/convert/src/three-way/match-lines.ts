import { longestRise } from "@confshift/core/internal";
import { diffArrays } from "diff";

/** The search for the shortest diff takes time by the square of the number of changed lines. */
const MOST_CHANGED_LINES = 400;

/** For each new line, the index of the old line that it is. The indexes rise. */
export type LinePartners = (number | undefined)[];

/** The lines of a text, each with its line break. */
export function linesOf(text: string): string[] {
  const lines: string[] = [];
  for (let at = 0; at < text.length; ) {
    const next = text.indexOf("\n", at) + 1 || text.length;
    lines.push(text.slice(at, next));
    at = next;
  }
  return lines;
}

/** One of the two texts, with the lines that are known to be in the other too. */
interface Version<Line> {
  readonly lines: readonly Line[];
  readonly isKept: boolean[];
}

/** Some lines of a version, by their indexes. */
type Stretch = readonly number[];

class LineMatcher<Line> {
  /** It shrinks with each search that fails, so that a shuffled file does not take one long search after another. */
  private mostChanges = MOST_CHANGED_LINES;

  constructor(
    private readonly old: Version<Line>,
    private readonly next: Version<Line>,
  ) {}

  match(olds: Stretch, nexts: Stretch, maySplit: boolean): void {
    if (this.mostChanges === 0 || olds.length === 0 || nexts.length === 0) return;
    // A line that the other text lacks is changed in any case, and the search is much quicker without it.
    const [oldLines, nextLines] = [linesAt(this.old, olds), linesAt(this.next, nexts)].map((lines) => new Set(lines));
    const oldOnes = olds.filter((index) => nextLines?.has(this.old.lines[index] as Line));
    const nextOnes = nexts.filter((index) => oldLines?.has(this.next.lines[index] as Line));
    if (oldOnes.length === 0) return;
    const options = { maxEditLength: this.mostChanges };
    const changes = diffArrays(linesAt(this.old, oldOnes), linesAt(this.next, nextOnes), options);
    if (!changes) this.mostChanges >>= 1;
    if (!changes && maySplit) this.splitAtUniqueLines(oldOnes, nextOnes);
    let [oldAt, nextAt] = [0, 0];
    for (const { added, removed, count } of changes ?? []) {
      for (let step = 0; step < count && !added && !removed; step++) {
        this.keep(oldOnes[oldAt + step] as number, nextOnes[nextAt + step] as number);
      }
      if (!added) oldAt += count;
      if (!removed) nextAt += count;
    }
  }

  keep(oldIndex: number, nextIndex: number): void {
    this.old.isKept[oldIndex] = true;
    this.next.isKept[nextIndex] = true;
  }

  /** Keeps as many as it can of the lines that stand once in each text, and matches the stretches between them. */
  private splitAtUniqueLines(olds: Stretch, nexts: Stretch): void {
    const [oldOnly, nextOnly] = [onlyPositions(linesAt(this.old, olds)), onlyPositions(linesAt(this.next, nexts))];
    const rise = longestRise(nexts.length, (position) => {
      const line = this.next.lines[nexts[position] as number] as Line;
      const oldPosition = oldOnly.get(line);
      return oldPosition === undefined || nextOnly.get(line) === undefined ? [] : [oldPosition];
    });
    let [oldFrom, nextFrom] = [0, 0];
    rise.forEach((oldPosition, position) => {
      if (oldPosition === undefined) return;
      if (oldFrom < oldPosition && nextFrom < position) {
        this.match(olds.slice(oldFrom, oldPosition), nexts.slice(nextFrom, position), false);
      }
      this.keep(olds[oldPosition] as number, nexts[position] as number);
      [oldFrom, nextFrom] = [oldPosition + 1, position + 1];
    });
    if (oldFrom > 0) this.match(olds.slice(oldFrom), nexts.slice(nextFrom), false);
  }
}

function linesAt<Line>({ lines }: Version<Line>, indexes: Stretch): Line[] {
  return indexes.map((index) => lines[index] as Line);
}

function onlyPositions<Line>(lines: readonly Line[]): Map<Line, number | undefined> {
  const positions = new Map<Line, number | undefined>();
  lines.forEach((line, position) => {
    positions.set(line, positions.has(line) ? undefined : position);
  });
  return positions;
}

/**
 * A run of changed lines that ends as the lines above it do could as well stand higher. git puts such a run where it
 * faces a change in the other text, or else as low as it goes. Its merges depend on that, so this does the same.
 */
function settleRuns<Line>({ lines, isKept }: Version<Line>, other: Version<Line>): void {
  // A place between two kept lines is known, in both texts, by the number of kept lines above it.
  const facing = new Set<number>();
  let keptAbove = 0;
  for (const kept of other.isKept) {
    if (kept) keptAbove++;
    else facing.add(keptAbove);
  }
  let [start, end] = [0, 0];
  const shift = (step: 1 | -1): boolean => {
    const [leaving, joining] = step === 1 ? [start, end] : [end - 1, start - 1];
    if (!isKept[joining] || lines[leaving] !== lines[joining]) return false;
    [isKept[leaving], isKept[joining]] = [true, false];
    [start, end, keptAbove] = [start + step, end + step, keptAbove + step];
    while (isKept[start - 1] === false) start--;
    while (isKept[end] === false) end++;
    return true;
  };
  for (keptAbove = 0; end < lines.length; start = end) {
    while (isKept[end] === false) end++;
    if (start === end) {
      end++;
      keptAbove++;
      continue;
    }
    let best: number | undefined;
    for (let size = 0; size !== end - start; ) {
      size = end - start;
      while (shift(-1));
      best = undefined;
      do if (facing.has(keptAbove)) best = end;
      while (shift(1));
    }
    while (best !== undefined && end > best && shift(-1));
  }
}

/** Finds the old lines again in a new text. Lines are equal if they are identical. */
export function matchLines<Line>(oldLines: readonly Line[], nextLines: readonly Line[]): LinePartners {
  const old = { lines: oldLines, isKept: oldLines.map(() => false) };
  const next = { lines: nextLines, isKept: nextLines.map(() => false) };
  const matcher = new LineMatcher(old, next);
  let [start, oldEnd, nextEnd] = [0, oldLines.length, nextLines.length];
  for (; start < oldEnd && start < nextEnd && oldLines[start] === nextLines[start]; start++) matcher.keep(start, start);
  while (start < oldEnd && start < nextEnd && oldLines[oldEnd - 1] === nextLines[nextEnd - 1]) {
    matcher.keep(--oldEnd, --nextEnd);
  }
  const upTo = (end: number): Stretch => Array.from({ length: end - start }, (_, step) => start + step);
  matcher.match(upTo(oldEnd), upTo(nextEnd), true);
  settleRuns(old, next);
  settleRuns(next, old);
  let oldIndex = -1;
  return next.isKept.map((kept) => {
    if (!kept) return undefined;
    oldIndex = old.isKept.indexOf(true, oldIndex + 1);
    return oldIndex;
  });
}

/** A stretch of old lines, and the new lines that stand in its place. The ends are exclusive. */
export interface Hunk {
  readonly oldStart: number;
  readonly oldEnd: number;
  readonly start: number;
  readonly end: number;
}

export function hunksBetween<Line>(oldLines: readonly Line[], nextLines: readonly Line[]): Hunk[] {
  const hunks: Hunk[] = [];
  let [oldStart, start] = [0, 0];
  [...matchLines(oldLines, nextLines), oldLines.length].forEach((oldEnd, end) => {
    if (oldEnd === undefined) return;
    if (oldStart < oldEnd || start < end) hunks.push({ oldStart, oldEnd, start, end });
    oldStart = oldEnd + 1;
    start = end + 1;
  });
  return hunks;
}
