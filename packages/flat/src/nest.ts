import { type CommentLine, type Entry, LIMITS, type MapNode, type Node, type Span } from "@confshift/core";
import { isScalar, listNode, mapNode, refuse, refuseTooDeep } from "@confshift/core/format";

/** How a format spells a path as one key. */
export interface KeySyntax {
  /** The steps of a key. `join` must make the same key of them again. */
  split(key: string): string[];
  join(outer: string, inner: string): string;
  /** The step for the item at this index. */
  item(index: number): string;
}

/** What the keys that start with the same steps have there. */
interface Fork {
  readonly keySpan: Span | undefined;
  readonly below: Map<string, Fork>;
  /** The entry whose key ends here, unless its value is a map. */
  leaf?: Entry;
  /** The map that the input has here. */
  map?: MapNode;
}

/** A blank line, and the paragraphs that it sets off, stand above the whole container and not above its first value. */
function withLeadingLines(container: Node, first: Node | undefined): Node {
  const lines = first?.comments?.before;
  const count = (lines?.lastIndexOf(null) ?? -1) + 1;
  if (!first || !lines || count === 0) return container;
  const before: CommentLine[] = lines.slice(0, count);
  first.comments = { ...first.comments, before: lines.slice(count) };
  return { ...container, comments: { before } };
}

class Nester {
  constructor(private readonly syntax: KeySyntax) {}

  nest(node: Node, depth: number): Node {
    if (isScalar(node)) return { ...node };
    if (node.kind === "list") return { ...node, items: node.items.map((item) => this.nest(item, depth + 1)) };
    const top: Fork = { keySpan: undefined, below: new Map() };
    for (const entry of node.entries) this.add(top, entry, depth);
    return { ...node, entries: this.entriesBelow(top) };
  }

  private add(from: Fork, entry: Entry, depth: number): void {
    const { key, keySpan, value } = entry;
    const steps = this.syntax.split(key);
    if (depth + steps.length >= LIMITS.depth) refuseTooDeep(keySpan);
    let fork = from;
    for (const step of steps) {
      const next = fork.below.get(step) ?? { keySpan, below: new Map() };
      fork.below.set(step, next);
      fork = next;
    }
    if (fork.leaf || fork.map) {
      const cause = "another key stands for the same path as this one";
      refuse("duplicate-key", cause, keySpan ?? value.span);
    } else if (value.kind === "map" && value.entries.length > 0) {
      fork.map = value;
      for (const inner of value.entries) this.add(fork, inner, depth + steps.length);
    } else {
      fork.leaf = { ...entry, style: steps.length > 1 ? undefined : entry.style };
      fork.leaf.value = this.nest(value, depth + steps.length);
    }
  }

  /** A key cannot be both a value and a map, so the keys below a value stay flat beside it. */
  private addFlat(key: string, fork: Fork, entries: Entry[]): void {
    if (fork.leaf) entries.push({ ...fork.leaf, key });
    for (const [step, next] of fork.below) {
      const joined = this.syntax.join(key, step);
      if (next.map && !next.leaf) entries.push({ key: joined, keySpan: next.keySpan, value: this.container(next) });
      else this.addFlat(joined, next, entries);
    }
  }

  private entriesBelow({ below }: Fork): Entry[] {
    const entries: Entry[] = [];
    for (const [key, fork] of below) {
      if (fork.leaf) this.addFlat(key, fork, entries);
      else entries.push({ key, keySpan: fork.keySpan, value: this.container(fork) });
    }
    return entries;
  }

  /** Items that are numbered from 0 on without a gap make a list. */
  private container(fork: Fork): Node {
    const entries = this.entriesBelow(fork);
    if (fork.map) return { ...fork.map, entries };
    const values = new Map(entries.map(({ key, value }) => [key, value]));
    const items = entries.flatMap((_, index) => values.get(this.syntax.item(index)) ?? []);
    return items.length === entries.length
      ? withLeadingLines(listNode(items, fork.keySpan), items[0])
      : withLeadingLines(mapNode(entries, fork.keySpan), entries[0]?.value);
  }
}

/** The tree that the flat keys in `root` stand for. Each value keeps its span and its comments. */
export function nestKeys(root: Node, syntax: KeySyntax): Node {
  return new Nester(syntax).nest(root, 0);
}
