const LONGEST_NAME = 100;

/** Edits needed to turn one name into the other; swapping two neighbours counts as one. */
function editDistance(from: string, to: string): number {
  let twoBack: number[] = [];
  let previous = Array.from({ length: to.length + 1 }, (_, index) => index);
  for (let row = 1; row <= from.length; row++) {
    const current = [row];
    for (let column = 1; column <= to.length; column++) {
      const replaced = (previous[column - 1] ?? 0) + (from[row - 1] === to[column - 1] ? 0 : 1);
      const isSwap = from[row - 1] === to[column - 2] && from[row - 2] === to[column - 1];
      const swapped = isSwap ? (twoBack[column - 2] ?? 0) + 1 : replaced;
      current.push(Math.min(replaced, swapped, (previous[column] ?? 0) + 1, (current[column - 1] ?? 0) + 1));
    }
    twoBack = previous;
    previous = current;
  }
  return previous[to.length] ?? 0;
}

/** Up to three candidates that `name` may be a slip for; only the closest ones. */
export function nearestNames(name: string, candidates: Iterable<string>): string[] {
  if (name.length > LONGEST_NAME) return [];
  const wanted = name.toLowerCase();
  let best = Math.max(1, Math.min(3, Math.round(name.length / 3)));
  let nearest: string[] = [];
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - name.length) > best) continue;
    const distance = editDistance(wanted, candidate.toLowerCase());
    if (distance < best) nearest = [];
    if (distance <= best && nearest.length < 3) nearest.push(candidate);
    best = Math.min(best, distance);
  }
  return nearest;
}

export function didYouMean(names: readonly string[]): string | undefined {
  return names.length > 0 ? `did you mean ${names.join(" or ")}?` : undefined;
}
