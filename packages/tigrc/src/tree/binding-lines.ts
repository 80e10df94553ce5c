import type { Entry, MapNode, Node } from "@confshift/core";
import { isScalar, mapNode, scalarNode } from "@confshift/core/format";
import { entryOf, OWN_VALUE } from "@confshift/core/internal";
import { argumentEnd, tidyArguments } from "../syntax/arguments.js";
import { nameOfKey } from "../syntax/strokes.js";
import { tigOf, withTig } from "./root.js";

/** A key and its action as an entry of a keymap; undefined where the text is not both. */
function bindingOf(line: Node): Entry | undefined {
  const text = isScalar(line) ? tidyArguments(line.text) : "";
  const keyEnd = argumentEnd(text, 0, text.length);
  if (keyEnd === text.length) return undefined;
  return { key: nameOfKey(text.slice(0, keyEnd)), value: scalarNode("string", text.slice(keyEnd + 1)) };
}

function withLinesAsBindings(keymap: Entry): Entry {
  const { value } = keymap;
  const own = value.kind === "map" ? entryOf(value, OWN_VALUE)?.value : value;
  const bindings = (own?.kind === "list" ? own.items : own ? [own] : []).map(bindingOf);
  if (bindings.length === 0 || !bindings.every((binding) => binding !== undefined)) return keymap;
  const map: MapNode = value.kind === "map" ? value : mapNode([]);
  const others = map.entries.filter(({ key }) => key !== OWN_VALUE);
  const byKey = new Map([...others, ...bindings].map((entry) => [entry.key, entry]));
  return { ...keymap, value: { ...map, entries: [...byKey.values()] } };
}

/**
 * An edit may give a keymap itself a value, as `git config tig.bind.status "+ !git commit"` does. To tig that is a
 * key and its action, so this moves it to that key.
 */
export function withBindingLines(root: Node): Node {
  const tig = tigOf(root);
  const bind = entryOf(tig, "bind");
  if (tig?.kind !== "map" || bind?.value.kind !== "map") return root;
  const keymaps = bind.value;
  const entries = keymaps.entries.map(withLinesAsBindings);
  if (entries.every((entry, index) => entry === keymaps.entries[index])) return root;
  const edited = { ...bind, value: { ...keymaps, entries } };
  return withTig(root, { ...tig, entries: tig.entries.map((entry) => (entry === bind ? edited : entry)) });
}
