import type { Format } from "../format-types.js";
import type { Path } from "../model/format-path.js";
import { safeKindOf } from "../model/scalars.js";
import { type Node, scalarNode } from "../model/tree.js";

/** A concrete path, and the node there if there is one. */
export interface Match {
  readonly path: Path;
  readonly node: Node | undefined;
  /** The pattern named it as the item of a list of one, which the tree does not have as a list. */
  readonly isOnlyItem?: boolean;
}

/** Whether the format writes a list at `path` by repeating its key, for items that are maps, or that are not. */
export function repeatsAt({ traits }: Format, path: Path, holdsMaps: boolean): boolean {
  if (typeof path.at(-1) !== "string") return false;
  if (traits.repeatsAnyKey) return true;
  return holdsMaps ? traits.repeatsSections === true && path.length === 1 : traits.repeatsKeys === true;
}

/** Whether a key that could be repeated stands once, and so counts as a list of one. */
export function standsOnce(format: Format, { path, node, isOnlyItem }: Match): boolean {
  if (!node || isOnlyItem || node.kind === "list") return false;
  if (format.traits.repeatsAnyKey) return repeatsAt(format, path, node.kind === "map");
  const hasOwnItems = node.kind === "null" || (node.kind !== "map" && format.traits.listInValue !== undefined);
  return !hasOwnItems && repeatsAt(format, path, node.kind === "map");
}

/** The items of a list, or of a single value that the format's programs can split into some. */
export function itemsOf(node: Node | undefined, { traits }: Format): readonly Node[] | undefined {
  if (!node || node.kind === "map") return undefined;
  if (node.kind === "list") return node.items;
  if (node.kind === "null") return [];
  return traits.listInValue?.split(node.text).map((text) => scalarNode(safeKindOf(text), text, node.span));
}
