import { ConfigError } from "../diagnostics/diagnostic.js";
import { formatPath, type Path } from "../model/format-path.js";
import { childAt, descend } from "../model/path.js";
import type { Node } from "../model/tree.js";
import { didYouMean, nearestNames } from "../text/nearest.js";

export const MOST_LISTED = 8;

export function listed(names: readonly string[]): string {
  return names.slice(0, MOST_LISTED).join(", ") + (names.length > MOST_LISTED ? ", ..." : "");
}

export function refuseNotFound(message: string, near: Node | undefined, suggestion?: string): never {
  throw new ConfigError([{ code: "key-not-found", severity: "error", message, span: near?.span, suggestion }]);
}

/** How many of the path's first steps the tree has. */
export function depthFound(root: Node, path: Path): number {
  let node: Node | undefined = root;
  const depth = path.findIndex((step) => {
    node = childAt(node, step);
    return !node;
  });
  return depth < 0 ? path.length : depth;
}

/** An error at the deepest node that exists on the way, with the near keys that it has. */
export function refuseMissing(root: Node, path: Path): never {
  const depth = Math.max(0, Math.min(depthFound(root, path), path.length - 1));
  const parent = descend(root, path.slice(0, depth));
  const keys = parent?.kind === "map" ? parent.entries.map((entry) => entry.key) : [];
  const near = nearestNames(String(path[depth]), keys).map((key) => formatPath(path.with(depth, key)));
  // All of a file's settings may stand under one key, which is then easy to forget.
  const [only = "", other] = depth === 0 ? keys : [];
  if (other === undefined && depth === 0 && descend(root, [only, ...path])) near.unshift(formatPath([only, ...path]));
  const names = listed(keys.slice(0, MOST_LISTED + 1).map((key) => formatPath([key])));
  const contents =
    parent?.kind === "list" ? `the list has ${parent.items.length} items` : names && `the keys there are ${names}`;
  const message = `there is no key ${formatPath(path)}`;
  refuseNotFound(message, parent?.span ? parent : root, didYouMean(near) ?? (contents || undefined));
}
