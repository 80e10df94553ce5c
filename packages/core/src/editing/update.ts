import { ConfigError, refuse } from "../diagnostics/diagnostic.js";
import { LIMITS, refuseTooDeep } from "../limits.js";
import { childAt, formatPath, nodeAt, type Path } from "../model/path.js";
import { entryOf, isScalar, listNode, mapNode, type Node, OWN_VALUE } from "../model/tree.js";
import { didYouMean, nearestNames } from "../text/nearest.js";

const MOST_JOINED = 16;

/** Where `path` leads nowhere: the path that was likely meant, if keys with dots in them take it further. */
export function pathWithDottedKeys(root: Node, path: Path): Path | undefined {
  const missingSteps = (steps: Path): number =>
    steps.length - steps.findLastIndex((_, depth) => nodeAt(root, steps.slice(0, depth + 1))) - 1;
  let best: Path | undefined;
  for (let from = 0; from < Math.min(path.length, MOST_JOINED); from++) {
    for (let to = from + 2; to <= Math.min(path.length, MOST_JOINED); to++) {
      const joined = path.toSpliced(from, to - from, path.slice(from, to).join("."));
      if (nodeAt(root, joined.slice(0, from + 1)) && missingSteps(joined) < missingSteps(best ?? path)) best = joined;
    }
  }
  return best;
}

/** An error at the deepest node that exists on the way, with the near keys that it has. */
export function refuseMissing(root: Node, path: Path): never {
  let depth = 0;
  while (depth < path.length - 1 && nodeAt(root, path.slice(0, depth + 1))) depth++;
  const parent = nodeAt(root, path.slice(0, depth));
  const keys = parent?.kind === "map" ? parent.entries.map((entry) => entry.key) : [];
  const dotted = pathWithDottedKeys(root, path);
  const near = (dotted ? [dotted] : nearestNames(String(path[depth]), keys).map((key) => path.with(depth, key))).map(
    formatPath,
  );
  const listed =
    keys
      .slice(0, 8)
      .map((key) => formatPath([key]))
      .join(", ") + (keys.length > 8 ? ", ..." : "");
  const contents =
    parent?.kind === "list" ? `the list has ${parent.items.length} items` : listed && `the keys there are ${listed}`;
  const suggestion = didYouMean(near) ?? (contents || undefined);
  const message = `there is no key ${formatPath(path)}`;
  throw new ConfigError([
    { code: "key-not-found", severity: "error", message, span: parent?.span ?? root.span, suggestion },
  ]);
}

/** `value` under the keys of `path`; an index makes a list of one item. */
export function wrapIn(path: Path, value: Node): Node {
  if (path.length > LIMITS.depth) refuseTooDeep(undefined);
  return path.reduceRight<Node>((inner, step) => {
    if (typeof step === "string") return mapNode([{ key: step, value: inner }]);
    return step === 0 ? listNode([inner]) : refuse("invalid-path", `a new list starts at [0], not at [${step}]`);
  }, value);
}

/** A copy of the tree with the node at `path` replaced, or removed where `value` is undefined. */
function withChild(node: Node, [step, ...rest]: Path, value: Node | undefined): Node | undefined {
  if (step === undefined) return value;
  const old = childAt(node, step);
  const child = old ? withChild(old, rest, value) : value && wrapIn(rest, value);
  if (node.kind === "list" && typeof step === "number" && step <= node.items.length) {
    return { ...node, items: child ? node.items.toSpliced(step, 1, child) : node.items.toSpliced(step, 1) };
  }
  if (node.kind === "map" && typeof step === "string") {
    const index = old ? node.entries.findIndex((entry) => entry.key === step) : node.entries.length;
    const entries = child ? [{ ...node.entries[index], key: step, value: child }] : [];
    return { ...node, entries: node.entries.toSpliced(index, 1, ...entries) };
  }
  if (node.kind === "null" && value) return { ...wrapIn([step, ...rest], value), span: node.span };
  const found = node.kind === "list" ? `a list of ${node.items.length} items` : `a value of type ${node.kind}`;
  return refuse("edit-refused", `${formatPath([step])} cannot be set in ${found}`, node.span);
}

/** In formats where a key can be both a value and a section, `path` names the value if there is one. */
export function ownValuePath(root: Node, path: Path): Path {
  return entryOf(nodeAt(root, path), OWN_VALUE) ? [...path, OWN_VALUE] : path;
}

export function withValue(root: Node, path: Path, value: Node, ownValues: boolean): Node {
  const old = nodeAt(root, path);
  if (ownValues && old?.kind === "map" && isScalar(value) && path.length > 0 && old.entries.length > 0) {
    return withValue(root, [...path, OWN_VALUE], value, false);
  }
  const blocked = ownValues && !old ? path.findLastIndex((_, depth) => nodeAt(root, path.slice(0, depth))) : -1;
  const blocker = blocked > 0 ? nodeAt(root, path.slice(0, blocked)) : undefined;
  if (blocker && isScalar(blocker) && typeof path[blocked] === "string") {
    const section = mapNode([{ key: OWN_VALUE, value: blocker }], blocker.span);
    return withValue(withChild(root, path.slice(0, blocked), section) ?? root, path, value, false);
  }
  // The old span marks which item of a list the new value stands for.
  return withChild(root, path, { ...value, span: old?.span }) ?? root;
}

export function withoutValue(root: Node, path: Path): Node {
  if (!nodeAt(root, path)) refuseMissing(root, path);
  return withChild(root, path, undefined) ?? refuse("edit-refused", "the root cannot be removed");
}
