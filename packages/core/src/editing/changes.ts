import { refuse } from "../diagnostics/diagnostic.js";
import { hasComments } from "../model/comments.js";
import type { Path } from "../model/path.js";
import { sameScalar } from "../model/scalars.js";
import { type Entry, isScalar, type ListNode, type MapNode, type Node } from "../model/tree.js";
import type { Span } from "../text/source.js";

export interface Replacement {
  readonly type: "replace";
  readonly path: Path;
  readonly old: Node;
  readonly value: Node;
  /** The container of `old`, and its entry there; absent at the root. */
  readonly parent?: MapNode | ListNode;
  readonly entry?: Entry;
}

export interface MapChange {
  readonly type: "map";
  readonly path: Path;
  readonly old: MapNode;
  readonly value: MapNode;
  readonly parent?: MapNode | ListNode;
  readonly entry?: Entry;
  readonly removed: Entry[];
  readonly added: Entry[];
}

export interface ListChange {
  readonly type: "list";
  readonly path: Path;
  readonly old: ListNode;
  readonly value: ListNode;
  readonly parent?: MapNode | ListNode;
  readonly entry?: Entry;
  readonly removed: Node[];
  /** These go at the end. */
  readonly added: Node[];
}

/** One step from the tree of a text towards the tree that is wanted. Changes within a container precede its own. */
export type Change = Replacement | MapChange | ListChange;

/** The span of something that was read from the text under edit. */
export function spanOf(span: Span | undefined): Span {
  return span ?? refuse("edit-refused", "this value has no place of its own in the text");
}

/**
 * For each wanted item, the old one that it stands for. An edit marks that by keeping the old span;
 * a list from elsewhere is matched by position, or by value where comments call for it.
 */
function matchItems(old: ListNode, wanted: ListNode): (Node | undefined)[] {
  const bySpan = new Map(old.items.map((item) => [item.span, item]));
  const matches = wanted.items.map((item) => item.span && bySpan.get(item.span));
  const kept = matches.filter((match) => match !== undefined);
  const inOrder = kept.every(
    (item, index) => item === matches[index] && (item.span?.start ?? 0) >= (kept[index - 1]?.span?.start ?? 0),
  );
  if (kept.length > 0 && inOrder) return matches;
  return movesCommentedItem(old, wanted) ? matchByValue(old, wanted) : wanted.items.map((_, index) => old.items[index]);
}

function valueKey(node: Node | undefined): string | undefined {
  return node && isScalar(node) ? `${node.kind} ${node.text}` : undefined;
}

function commentedItems(list: ListNode): Map<string | undefined, Node> {
  return new Map(
    list.items.filter((item) => isScalar(item) && hasComments(item)).map((item) => [valueKey(item), item]),
  );
}

/** Matching by position would then leave a comment beside another value. */
function movesCommentedItem(old: ListNode, wanted: ListNode): boolean {
  if (!old.items.some(hasComments)) return false;
  const values = new Set(old.items.map(valueKey));
  return wanted.items.some(
    (item, index) => isScalar(item) && values.has(valueKey(item)) && valueKey(item) !== valueKey(old.items[index]),
  );
}

/** New items can only go at the end, so matching stops at the first one. */
function matchByValue(old: ListNode, wanted: ListNode): (Node | undefined)[] {
  let next = 0;
  return wanted.items.map((item) => {
    while (next < old.items.length && valueKey(old.items[next]) !== valueKey(item)) next++;
    return old.items[next++];
  });
}

/** An item that is removed and added again takes its same-line comment along. */
function withMovedComments(old: ListNode, wanted: ListNode, matches: readonly (Node | undefined)[]): ListNode {
  const commented = commentedItems(old);
  const items = wanted.items.map((item, index) => {
    const inline =
      matches[index] || item.comments?.inline ? undefined : commented.get(valueKey(item))?.comments?.inline;
    return inline ? { ...item, comments: { ...item.comments, inline } } : item;
  });
  return { ...wanted, items };
}

export function planChanges(oldRoot: Node, wantedRoot: Node): Change[] {
  const changes: Change[] = [];

  const plan = (old: Node, value: Node, path: Path, parent?: MapNode | ListNode, entry?: Entry): void => {
    if (old === value || (isScalar(old) && isScalar(value) && sameScalar(old, value))) return;
    if (old.kind === "map" && value.kind === "map") {
      const unmatched = new Map(old.entries.map((child) => [child.key, child]));
      const added = value.entries.filter((child) => {
        const match = unmatched.get(child.key);
        if (match && match.value !== child.value) plan(match.value, child.value, [...path, child.key], old, match);
        return !unmatched.delete(child.key);
      });
      const removed = [...unmatched.values()];
      if (added.length + removed.length > 0)
        changes.push({ type: "map", path, old, value, parent, entry, removed, added });
    } else if (old.kind === "list" && value.kind === "list") {
      const matches = matchItems(old, value);
      const list = withMovedComments(old, value, matches);
      const added = list.items.filter((item, index) => {
        const match = matches[index];
        if (match && match !== item) plan(match, item, [...path, index], old);
        return !match;
      });
      const kept = new Set(matches);
      const removed = old.items.filter((item) => !kept.has(item));
      if (added.length + removed.length > 0)
        changes.push({ type: "list", path, old, value: list, parent, entry, removed, added });
    } else {
      changes.push({ type: "replace", path, old, value, parent, entry });
    }
  };

  plan(oldRoot, wantedRoot, []);
  return changes;
}

/** For a container that cannot be edited piece by piece: the changes with that container replaced whole. */
export function replaceWhole(
  changes: readonly Change[],
  mustReplace: (change: MapChange | ListChange) => boolean,
): Change[] {
  const result: Change[] = [];
  for (const change of changes) {
    if (change.type === "replace" || !mustReplace(change)) {
      result.push(change);
      continue;
    }
    const isInside = (other: Change | undefined): boolean =>
      other !== undefined && change.path.every((step, depth) => other.path[depth] === step);
    while (isInside(result.at(-1))) result.pop();
    result.push({ ...change, type: "replace" });
  }
  return result;
}
