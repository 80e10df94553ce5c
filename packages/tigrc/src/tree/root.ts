import type { Node } from "@confshift/core";
import { entryOf } from "@confshift/core/internal";

export function tigOf(root: Node): Node | undefined {
  return entryOf(root, "tig")?.value;
}

/** A copy of `root` with another tig tree. `old` is the tree to replace, where its key is in another case. */
export function withTig(root: Node, value: Node, old: Node | undefined = tigOf(root)): Node {
  if (root.kind !== "map") return root;
  return {
    ...root,
    entries: root.entries.map((entry) => (entry.value === old ? { ...entry, key: "tig", value } : entry)),
  };
}
