import type { Entry, Node, Path } from "@confshift/core";
import { childrenOf, isScalar } from "@confshift/core/format";
import { addTo, OWN_VALUE } from "@confshift/core/internal";
import type { Setting } from "./order.js";
import type { ProgramRules } from "./rules.js";

/** The values of each key, under the name that the program knows it by. It reads no hint, and so sees a stand-in. */
function addValues(
  node: Node,
  path: Path,
  rules: ProgramRules,
  values: Map<string, Setting[]>,
): Map<string, Setting[]> {
  if (isScalar(node)) addTo(values, JSON.stringify(path), { path, node });
  else if (node.kind === "list") for (const item of childrenOf(node)) addValues(item, path, rules, values);
  else for (const entry of node.entries) addValues(entry.value, pathOf(entry, path, rules), rules, values);
  return values;
}

function pathOf({ key, value, style }: Entry, outer: Path, rules: ProgramRules): Path {
  if (key === OWN_VALUE) return style?.standIn === undefined ? outer : [...outer, style.standIn];
  return [...outer, rules.ignoresCase([...outer, key], value.kind === "map") ? key.toLowerCase() : key];
}

/** A setting to which the program would give other values in `found` than in `wanted`. */
export function findMisread(wanted: Node, found: Node, rules: ProgramRules): Setting | undefined {
  const [one, other] = [wanted, found].map((root) => addValues(rules.canonical(root, undefined), [], rules, new Map()));
  const textsOf = (settings: readonly Setting[] = []): string => JSON.stringify(settings.map(({ node }) => node.text));
  for (const [name, settings] of [...(one ?? []), ...(other ?? [])]) {
    if (textsOf(one?.get(name)) !== textsOf(other?.get(name))) return settings[0];
  }
  return undefined;
}
