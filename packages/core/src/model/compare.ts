import type { Path } from "./path.js";
import { sameScalar } from "./scalars.js";
import { isScalar, type Node } from "./tree.js";

export interface Difference {
  readonly kind: "added" | "removed" | "changed";
  /** Where `before` stands in the first tree or, for what is added, where `after` stands in the second. */
  readonly path: Path;
  /** Where `after` stands in the second tree, if that is not at `path`. */
  readonly afterPath?: Path;
  /** `path` as text that names items by their identity, such as `steps[name=build].run`, if it has such items. */
  readonly selector?: string;
  readonly before?: Node;
  readonly after?: Node;
  /** The value has moved to the other side of this item, or of this key where the program minds their order. */
  readonly movedPast?: Path;
}

/** Every path at which two trees differ. The order of keys does not count, and items are compared by index. */
export function compareTrees(first: Node, second: Node, same = sameScalar): Difference[] {
  const differences: Difference[] = [];
  const path: (string | number)[] = [];

  const compareAt = (step: Path[0], before: Node | undefined, after: Node | undefined): void => {
    path.push(step);
    if (before && after) compare(before, after);
    else differences.push({ kind: before ? "removed" : "added", path: [...path], before, after });
    path.pop();
  };

  const compare = (before: Node, after: Node): void => {
    if (before === after) return;
    if (before.kind === "map" && after.kind === "map") {
      // Keys that stand in the same order need no lookup.
      let shared = 0;
      for (const { key, value } of before.entries) {
        if (key !== after.entries[shared]?.key) break;
        compareAt(key, value, after.entries[shared++]?.value);
      }
      if (shared === before.entries.length && shared === after.entries.length) return;
      const unmatched = new Map(after.entries.slice(shared).map(({ key, value }) => [key, value]));
      for (const { key, value } of before.entries.slice(shared)) {
        compareAt(key, value, unmatched.get(key));
        unmatched.delete(key);
      }
      for (const [key, value] of unmatched) compareAt(key, undefined, value);
    } else if (before.kind === "list" && after.kind === "list") {
      const length = Math.max(before.items.length, after.items.length);
      for (let index = 0; index < length; index++) compareAt(index, before.items[index], after.items[index]);
    } else if (!isScalar(before) || !isScalar(after) || !same(before, after)) {
      differences.push({ kind: "changed", path: [...path], before, after });
    }
  };

  compare(first, second);
  return differences;
}
