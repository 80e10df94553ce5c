import type { Entry, Node, TypeMode } from "@confshift/core";
import { Report } from "@confshift/core/internal";
import { asInTigrc, flattenTree, readBack, tigOf } from "@confshift/tigrc/internal";

// Two files may spell one key differently. Before they are compared or merged, these make the spellings agree.

/** `node` with the spellings of `model` for the keys whose case git ignores: sections and names, not subsections. */
export function alignGitKeys(node: Node, model: Node, depth = 0): Node {
  if (node.kind !== "map" || model.kind !== "map") return node;
  const exact = new Map(model.entries.map((entry) => [entry.key, entry]));
  const taken = new Set(node.entries.map(({ key }) => key));
  const isCaseless = ({ value }: Entry): boolean => depth === 0 || value.kind !== "map";
  const folded = new Map(model.entries.filter(isCaseless).map((entry) => [entry.key.toLowerCase(), entry]));
  const entries = node.entries.map((entry) => {
    const twin = exact.get(entry.key) ?? (isCaseless(entry) ? folded.get(entry.key.toLowerCase()) : undefined);
    if (!twin || (twin.key !== entry.key && taken.has(twin.key))) return entry;
    taken.add(twin.key);
    // The keys of tig's bindings differ by case.
    const value = depth === 0 && twin.key === "tig" ? entry.value : alignGitKeys(entry.value, twin.value, depth + 1);
    return { ...entry, key: twin.key, value };
  });
  return { ...node, entries };
}

/** The tree with its tig settings as a tigrc would give them, where they are well formed. */
export function alignTigSettings(root: Node, types: TypeMode | undefined): Node {
  const tig = tigOf(root);
  if (!tig || root.kind !== "map") return root;
  const report = new Report();
  const script = flattenTree(tig, report);
  if (report.failed) return root;
  const value = { ...readBack(asInTigrc(script), types), span: tig.span };
  return { ...root, entries: root.entries.map((entry) => (entry.value === tig ? { ...entry, value } : entry)) };
}
