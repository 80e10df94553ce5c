import { hasComments, hasInnerComments } from "../model/comments.js";
import { compareTrees } from "../model/compare.js";
import type { Path } from "../model/format-path.js";
import { remarkOf } from "../model/remarks.js";
import { sameScalar } from "../model/scalars.js";
import { entryOf, isScalar, type ListNode, type MapNode, type Node } from "../model/tree.js";
import { resembles } from "./item-likeness.js";
import { matchItems } from "./match-items.js";
import type { Operation } from "./operation.js";

/** An operation, with what only two aligned trees can tell. */
export type AlignedOperation = Operation & {
  /** The old item that an inserted one is, moved. */
  readonly movedFrom?: Node;
  /** The entry that a new key comes from, with its place and spelling. */
  readonly entry?: MapNode["entries"][0];
};

/** `value` with the comments of the item that it was, and that item's own parts where they are unchanged. */
function withCommentsOf(old: Node, value: Node): Node {
  if (old.tag === value.tag && compareTrees(old, value).length === 0) return old;
  const comments = old.comments ?? value.comments;
  if (old.kind !== "map" || value.kind !== "map") return { ...value, comments };
  const entries = value.entries.map((entry) => {
    const earlier = entryOf(old, entry.key)?.value;
    return earlier ? { ...entry, value: withCommentsOf(earlier, entry.value) } : entry;
  });
  return { ...value, entries, comments };
}

/**
 * An item with comments is changed into a new one only if the two are similar, and as many items come as go. Otherwise
 * its comments would describe an item that they were not written for.
 */
function mayReplace(old: Node, item: Node, isEven: boolean): boolean {
  if (!hasComments(old) && !hasInnerComments(old)) return true;
  return isEven && (isScalar(old) ? resembles(old, item) : old.kind === item.kind);
}

class Aligner {
  readonly operations: AlignedOperation[] = [];

  /** With `isWhole`, the value is replaced in one piece, as one must be whose text stands elsewhere. */
  align(old: Node, value: Node, path: Path, isWhole = old.style?.borrowed): void {
    if (old === value) return;
    const opens = old.tag === value.tag && !isWhole;
    if (opens && old.kind === "map" && value.kind === "map") this.alignMaps(old, value, path);
    else if (opens && old.kind === "list" && value.kind === "list") this.alignLists(old, value, path);
    else if (old.tag !== value.tag || !isSame(old, value)) this.operations.push({ type: "set", path, value });
  }

  private alignMaps(old: MapNode, wanted: MapNode, path: Path): void {
    const unmatched = new Map(old.entries.map((entry) => [entry.key, entry]));
    for (const entry of wanted.entries) {
      const { key, value } = entry;
      const match = unmatched.get(key);
      unmatched.delete(key);
      if (!match) this.operations.push({ type: "set", path: [...path, key], value, entry });
      else if (match.value !== value) this.align(match.value, value, [...path, key], match.style?.borrowed);
    }
    for (const key of unmatched.keys()) this.operations.push({ type: "remove", path: [...path, key] });
  }

  private alignLists(old: ListNode, wanted: ListNode, path: Path): void {
    const pairs = matchItems(old.items, wanted.items, { areDocuments: old.stream, mayReplace });
    const kept = new Set(pairs.map((pair) => (pair?.isMoved ? undefined : pair?.oldIndex)));
    for (let index = old.items.length - 1; index >= 0; index--) {
      if (!kept.has(index)) this.operations.push({ type: "remove", path: [...path, index] });
    }
    wanted.items.forEach((item, index) => {
      const { oldIndex = -1, isMoved } = pairs[index] ?? {};
      const partner = isMoved ? undefined : old.items[oldIndex];
      const movedFrom = isMoved ? old.items[oldIndex] : undefined;
      if (partner === item) return;
      if (partner) this.align(partner, item, [...path, index]);
      else {
        const value = movedFrom ? withCommentsOf(movedFrom, item) : item;
        this.operations.push({ type: "insert", path: [...path, index], value, movedFrom });
      }
    });
  }
}

function isSame(old: Node, value: Node): boolean {
  // Within one format, the remark tells a reference from the text of its letters.
  if (value.style && value.style.format === old.style?.format && remarkOf(old) !== remarkOf(value)) return false;
  return isScalar(old) && isScalar(value) ? sameScalar(old, value) : compareTrees(old, value).length === 0;
}

/** The smallest operations that turn `old`, which stands at `path`, into `wanted`. */
export function alignTrees(old: Node, wanted: Node, path: Path = [], isWhole?: boolean): AlignedOperation[] {
  const aligner = new Aligner();
  aligner.align(old, wanted, path, isWhole);
  return aligner.operations;
}
