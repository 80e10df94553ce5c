import { type Node, nodeAt, type Path } from "@confshift/core";
import { respellPath } from "@confshift/core/internal";
import { isTigName, resolveTigPath, tigOf } from "@confshift/tigrc/internal";

/**
 * In a file that holds only tig's settings, a path means what it does in a tigrc: the leading `tig` may be left out
 * before a name that tig knows, and a key that the file has may be given in tig's spelling.
 */
export function resolveInTigTree(root: Node, path: Path): Path {
  if (root.kind !== "map" || root.entries.length !== 1 || tigOf(root)?.kind !== "map") return path;
  const below = path[0] === "tig" ? path.slice(1) : path;
  if (!isTigName(String(below[0]))) return path;
  const asGiven = respellPath(root, ["tig", ...below]);
  if (nodeAt(root, asGiven)) return asGiven;
  const respelled = resolveTigPath(root, below);
  return below === path || nodeAt(root, respelled) ? respelled : path;
}
