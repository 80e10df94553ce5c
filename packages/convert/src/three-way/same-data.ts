import type { Entry, Node } from "@confshift/core";
import { isScalar } from "@confshift/core/format";
import { isHollow, isStream, remarkOf } from "@confshift/core/internal";

/** A list that is written by repeating a key, or one document after another. With one item, it reads as that item. */
export function isRepetition(node: Node | undefined): boolean {
  return node?.kind === "list" && (node.style?.repeated === true || isStream(node));
}

function alone(node: Node): Node {
  return node.kind === "list" && node.items.length === 1 && isRepetition(node) ? (node.items[0] as Node) : node;
}

function entriesByKey(entries: readonly Entry[]): Map<string, Entry> {
  return new Map(entries.map((entry) => [entry.key, entry]));
}

function sameEntries(one: readonly Entry[], other: readonly Entry[], ignoresHollow: boolean): boolean {
  if (one.length !== other.length) return false;
  let byKey: Map<string, Entry> | undefined;
  for (let index = 0; index < one.length; index++) {
    const { key, value } = one[index] as Entry;
    if (other[index]?.key !== key) byKey ??= entriesByKey(other);
    if (!sameData(value, (byKey ? byKey.get(key) : other[index])?.value, ignoresHollow)) return false;
  }
  return true;
}

/**
 * Stricter than a diff, because a merge must not drop a change that some program may see: `1.10` is not `1.1`, and
 * `'$HOME'` is not `"$HOME"` where one of them expands. With `ignoresHollow`, sections without values do not count.
 */
export function sameData(first: Node | undefined, second: Node | undefined, ignoresHollow = false): boolean {
  if (first === second) return true;
  if (!first || !second) return false;
  const one = alone(first);
  const other = alone(second);
  if (one.kind !== other.kind || one.tag !== other.tag) return false;
  if (one.kind === "list" && other.kind === "list") {
    const { items } = other;
    return one.items.length === items.length && one.items.every((item, at) => sameData(item, items[at], ignoresHollow));
  }
  if (one.kind === "map" && other.kind === "map") {
    if (!ignoresHollow) return sameEntries(one.entries, other.entries, false);
    const isFilled = ({ value }: Entry): boolean => !isHollow(value);
    return sameEntries(one.entries.filter(isFilled), other.entries.filter(isFilled), true);
  }
  return isScalar(one) && isScalar(other) && one.text === other.text && remarkOf(one) === remarkOf(other);
}
