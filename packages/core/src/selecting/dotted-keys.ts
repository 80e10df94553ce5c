import type { Format } from "../format-types.js";
import type { Path } from "../model/format-path.js";
import { childAt, descend } from "../model/path.js";
import { isScalar, type MapNode, type Node } from "../model/tree.js";
import { knownMapOf } from "./known-maps.js";
import type { Pattern } from "./pattern.js";

// Many files have keys with dots in them, such as "editor.fontSize". People type those without quotes.

const MOST_JOINED = 16;

/** A path, and how many of its steps the tree has. */
interface Reach {
  readonly path: Path;
  readonly found: number;
}

function joinableLength(steps: Path, { mayJoin }: Pattern): number {
  const end = steps.findIndex((step) => typeof step !== "string" || !mayJoin(step));
  return Math.min(end < 0 ? steps.length : end, MOST_JOINED);
}

function furthestReach(node: Node, steps: Path, pattern: Pattern): Reach {
  let best: Reach = { path: steps, found: 0 };
  const longest = node.kind === "map" ? joinableLength(steps, pattern) : 0;
  for (let length = 1; length <= steps.length && (length === 1 || length <= longest); length++) {
    const step = length === 1 ? (steps[0] ?? "") : steps.slice(0, length).join(".");
    const child = childAt(node, step);
    if (!child || (isScalar(child) && child.kind !== "null" && typeof steps[length] === "string")) continue;
    const { path, found } = furthestReach(child, steps.slice(length), pattern);
    if (path.length - found < best.path.length - best.found) best = { path: [step, ...path], found: found + 1 };
  }
  return best;
}

/** How many of a new path's first keys make one key, going by the keys that `map` has. */
function lengthLikeSiblings(map: MapNode, keys: Path): number {
  const dotted = map.entries.filter(({ key }) => /^[^.]+\../.test(key));
  const relatives = dotted.filter(({ key }) => key.startsWith(`${keys[0]}.`));
  const models = relatives.length > 0 ? relatives : dotted.length * 2 >= map.entries.length ? dotted : [];
  if (models.length === 0) return 1;
  return models.every(({ value }) => value.kind === "map") ? keys.length - 1 : keys.length;
}

function joined(path: Path, from: number, length: number): Path {
  return length > 1 ? path.toSpliced(from, length, path.slice(from, from + length).join(".")) : path;
}

/** `path` with its keys joined by dots where `node` has such a key. */
export function withExistingKeys(node: Node, path: Path, pattern: Pattern): Path {
  return furthestReach(node, path, pattern).path;
}

/** As `withExistingKeys`. A new key keeps its dots where the file's program or the key's siblings are like that. */
export function joinDottedKeys(root: Node, given: Path, pattern: Pattern, { untyped }: Format): Path {
  const { path, found } = furthestReach(root, given, pattern);
  for (let from = path.length - 2; from >= found && !untyped; from--) {
    const whole = joined(path, from, joinableLength(path.slice(from), pattern));
    if (whole !== path && knownMapOf(root, whole.slice(0, from + 1))?.keepsDots) return whole;
  }
  const parent = descend(root, path.slice(0, found));
  if (parent?.kind !== "map") return path;
  const [key, index] = path.slice(found);
  // An INI file may have the keys `k[0]` and `k[1]`, and no list `k`.
  if (
    typeof index === "number" &&
    pattern.mayJoin(String(key)) &&
    parent.entries.some((entry) => entry.key.startsWith(`${key}[`))
  ) {
    return path.toSpliced(found, 2, `${key}[${index}]`);
  }
  const keys = path.slice(found, found + joinableLength(path.slice(found), pattern));
  return joined(path, found, keys.length > 1 ? lengthLikeSiblings(parent, keys) : 1);
}
