import type { Format, ListNode, Node, Path } from "@confshift/core";
import { listNode } from "@confshift/core/format";
import { addTo, isStream, selectAll, toPattern } from "@confshift/core/internal";

function pathsFound(format: Format, root: Node, path: Path | string): Path[] {
  return selectAll(format, root, toPattern(path), { ifPresent: true }).map((match) => match.path);
}

/** The places that a path finds in a file. Where streams are compared, it may start at the stream or in any document. */
export function placesOf(format: Format, root: Node, path: Path | string, amongStreams: boolean): Path[] {
  const found = pathsFound(format, root, path);
  if (isStream(root)) {
    if (typeof toPattern(path).steps[0] !== "string") return found;
    return root.items.flatMap((item, index) => pathsFound(format, item, path).map((inner) => [index, ...inner]));
  }
  if (!amongStreams || root.kind === "list") return found;
  const inStream = pathsFound(format, { ...listNode([root]), stream: true }, path);
  return inStream.length > 0 ? inStream.map((outer) => outer.slice(1)) : found;
}

/** Takes values out of trees, and remembers what a difference needs in order to name its place in the whole file. */
export class Pruning {
  private readonly lists: Map<Node, { items: readonly Node[]; indexes: readonly number[] }> = new Map();
  private readonly emptied: Set<Node> = new Set();

  /** `node` without the values at `paths`; undefined if it is one of them. */
  without(node: Node, paths: readonly Path[], depth = 0): Node | undefined {
    if (paths.length === 0) return node;
    if (paths.some(({ length }) => length === depth)) return undefined;
    const byStep = new Map<Path[0] | undefined, Path[]>();
    for (const path of paths) addTo(byStep, path[depth], path);
    const rest = (child: Node, step: Path[0]): Node | undefined =>
      this.without(child, byStep.get(step) ?? [], depth + 1);
    if (node.kind === "map") {
      const entries = node.entries.flatMap((entry) => {
        const value = rest(entry.value, entry.key);
        return value ? { ...entry, value } : [];
      });
      const pruned = { ...node, entries };
      if (entries.every(({ value }) => this.emptied.has(value))) this.emptied.add(pruned);
      return pruned;
    }
    if (node.kind !== "list") return node;
    const items = node.items.map(rest);
    const pruned = { ...node, items: items.filter((item) => item !== undefined) };
    this.lists.set(pruned, { items: node.items, indexes: [...items.keys()].filter((index) => items[index]) });
    if (pruned.items.length === 0) this.emptied.add(pruned);
    return pruned;
  }

  /** Whether all that a container held is taken out. */
  isEmptied(node: Node): boolean {
    return this.emptied.has(node);
  }

  /** The items that a list has in the file, and the index there of each one that is left. */
  originOf(list: ListNode): { items: readonly Node[]; indexes: readonly number[] } {
    return this.lists.get(list) ?? { items: list.items, indexes: [...list.items.keys()] };
  }
}
