import type { Format } from "../format-types.js";
import type { Path } from "../model/format-path.js";
import { safeKindOf } from "../model/scalars.js";
import { entryOf, isStream, type ListNode, type Node, OWN_VALUE, scalarNode } from "../model/tree.js";

/** A concrete path, and the node there if there is one. */
export interface Match {
  readonly path: Path;
  readonly node: Node | undefined;
  /** The pattern named it as the item of a list of one, which the tree does not have as a list. */
  readonly isOnlyItem?: boolean;
  /** The pattern named the text of an element that the tree has as that text alone. */
  readonly isOwnText?: boolean;
  /** All that one key found in the items of a repeated key, where that is more than this match. */
  readonly group?: readonly Match[];
  /** The list to which `[]` adds an item on the way here, after any others of its group. */
  readonly lists?: readonly Match[];
}

/** Each match by itself, but those of one group together. They count as one list, whose new items go to the last. */
export function groupsOf(matches: readonly Match[]): (readonly Match[])[] {
  return [...new Set(matches.map((match) => match.group ?? [match]))];
}

/** Whether the format writes a list at `path` by repeating its key, for items that are maps, or that are not. */
export function repeatsAt({ traits }: Format, path: Path, holdsMaps: boolean): boolean {
  if (typeof path.at(-1) !== "string") return false;
  if (traits.repeatsAnyKey) return true;
  return holdsMaps ? traits.repeatsSections === true && path.length === 1 : traits.repeatsKeys === true;
}

/** Whether a list is written as its key repeated. */
export function isRepeatedKey(format: Format, path: Path, list: ListNode): boolean {
  if (format.traits.repeatsAnyKey || (format.untyped && list.style?.repeated)) return true;
  return list.items[0]?.kind === "map" && repeatsAt(format, path, true);
}

/** Whether a key that could be repeated stands once, and so counts as a list of one. */
export function standsOnce(format: Format, { path, node, isOnlyItem }: Match): boolean {
  const { repeatsAnyKey, repeatsKeys, listInValue } = format.traits;
  if (!node || node.kind === "list") return false;
  if (repeatsAnyKey || node.kind === "map") return !isOnlyItem && repeatsAt(format, path, node.kind === "map");
  return repeatsKeys === true && node.kind !== "null" && !listInValue;
}

/** The items of a list, or of a single value that the format's programs can split into some. */
export function itemsOf(node: Node | undefined, { traits }: Format): readonly Node[] | undefined {
  if (!node || node.kind === "map") return undefined;
  if (node.kind === "list") return node.items;
  if (node.kind === "null") return [];
  return traits.listInValue?.split(node.text).map((text) => scalarNode(safeKindOf(text), text, node.span));
}

/** In formats where a name can be both a value and a map, the key under which the map holds that value. */
export function ownValueKeyOf({ untyped, traits }: Format): string | undefined {
  return traits.ownText?.key ?? (untyped && !traits.repeatsAnyKey ? OWN_VALUE : undefined);
}

/** The values of a map, or the items of a list. */
export function membersOf({ path, node }: Match, format: Format): Match[] {
  if (node?.kind === "map") return node.entries.map(({ key, value }) => ({ path: [...path, key], node: value }));
  const items = (itemsOf(node, format) ?? []).map((item, index) => ({ path: [...path, index], node: item }));
  // Generators print documents that hold only a comment, and nobody means those.
  return isStream(node) ? items.filter((item) => item.node.kind !== "null") : items;
}

/** The value of a name that is both a value and a map; any other match as it is. */
export function ownValueOf(match: Match, format: Format): Match {
  const key = ownValueKeyOf(format);
  const own = key === undefined ? undefined : entryOf(match.node, key);
  return own ? { path: [...match.path, own.key], node: own.value } : match;
}
