import type { Node } from "@confshift/core";
import { childrenOf, isScalar, type ListChange } from "@confshift/core/format";

function isSameData(left: Node, right: Node): boolean {
  if (isScalar(left) || isScalar(right)) return isScalar(left) && isScalar(right) && left.text === right.text;
  const keysOf = (node: Node): string => (node.kind === "map" ? node.entries.map(({ key }) => key).join(" ") : "");
  const [lefts, rights] = [childrenOf(left), childrenOf(right)];
  if (lefts.length !== rights.length || keysOf(left) !== keysOf(right)) return false;
  return lefts.every((child, index) => isSameData(child, rights[index] as Node));
}

function pairByChange(old: readonly Node[], wanted: readonly Node[], change: ListChange): (number | undefined)[] {
  const removed = new Set(change.removed);
  const inserted = new Set(change.inserted.flatMap(({ items }) => items));
  const staying = [...old.keys()].filter((index) => !removed.has(old[index] as Node)).reverse();
  return wanted.map((item) => (inserted.has(item) ? undefined : staying.pop()));
}

/**
 * For each wanted item, the index of the old one whose element it keeps. The indexes rise. Where an element gets a
 * sibling or loses its last one, the edit replaces the whole value and no `change` says which is which.
 */
export function pairItems(
  old: readonly Node[],
  wanted: readonly Node[],
  change: ListChange | undefined,
): (number | undefined)[] {
  if (change) return pairByChange(old, wanted, change);
  if (old.length === wanted.length) return [...old.keys()];
  let from = 0;
  const pairs = wanted.map((item) => {
    // A copy that has changed inside still has the span of its original.
    const index = old.findIndex((each, at) => at >= from && (each.span === item.span || isSameData(each, item)));
    if (index < 0) return undefined;
    from = index + 1;
    return index;
  });
  return from > 0 ? pairs : wanted.map((_, index) => (index < old.length ? index : undefined));
}
