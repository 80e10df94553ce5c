import type { Entry, Node, Path } from "@confshift/core";
import type { ProgramRules } from "./rules.js";

/** `node` with the spellings of `model` for the keys whose case the program ignores. */
export function alignKeys(node: Node, model: Node, rules: ProgramRules, path: Path = []): Node {
  if (node.kind !== "map" || model.kind !== "map" || !rules.hasCaselessKeys) return node;
  const exact = new Map(model.entries.map((entry) => [entry.key, entry]));
  const taken = new Set(node.entries.map(({ key }) => key));
  const isCaseless = ({ key, value }: Entry): boolean => rules.ignoresCase([...path, key], value.kind === "map");
  const folded = new Map(model.entries.filter(isCaseless).map((entry) => [entry.key.toLowerCase(), entry]));
  const entries = node.entries.map((entry) => {
    const twin = exact.get(entry.key) ?? (isCaseless(entry) ? folded.get(entry.key.toLowerCase()) : undefined);
    if (!twin || (twin.key !== entry.key && taken.has(twin.key))) return entry;
    taken.add(twin.key);
    return { ...entry, key: twin.key, value: alignKeys(entry.value, twin.value, rules, [...path, twin.key]) };
  });
  return { ...node, entries };
}
