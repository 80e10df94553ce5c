import type { Format } from "../format-types.js";
import type { Path } from "../model/format-path.js";
import { childAt, descend } from "../model/path.js";
import { isScalar, type MapNode, mapNode, type Node } from "../model/tree.js";
import { knownMapOf } from "./known-maps.js";
import type { Pattern } from "./pattern.js";

// Many files have keys with dots in them, such as "editor.fontSize". People type those without quotes.

const MOST_JOINED = 16;

/** A path, and how many of its steps the tree has. */
interface Reach {
  readonly path: Path;
  readonly found: number;
}

/** An attribute, or the text beside it. Neither is ever a part of an element's name. */
function isOfElement(key: string, { traits: { ownText } }: Format): boolean {
  return key === ownText?.key || (ownText?.fitsIn(mapNode([{ key, value: mapNode([]) }])) ?? false);
}

function joined(path: Path, from: number, length: number): Path {
  return length > 1 ? path.toSpliced(from, length, path.slice(from, from + length).join(".")) : path;
}

/** Decides which of the dots in one pattern belong to a key. */
export class DottedKeys {
  constructor(
    private readonly format: Format,
    private readonly mayJoin: Pattern["mayJoin"],
  ) {}

  /** `steps` with their keys joined where `node` has such a key. */
  furthestReach(node: Node, steps: Path): Reach {
    let best: Reach = { path: steps, found: 0 };
    const longest = node.kind === "map" ? this.joinableLength(steps) : 0;
    for (let length = 1; length <= steps.length && (length === 1 || length <= longest); length++) {
      const step = length === 1 ? (steps[0] ?? "") : steps.slice(0, length).join(".");
      const child = childAt(node, step);
      if (!child || !this.canHold(child, steps[length])) continue;
      const { path, found } = this.furthestReach(child, steps.slice(length));
      if (path.length - found < best.path.length - best.found) best = { path: [step, ...path], found: found + 1 };
    }
    return best;
  }

  /** As `furthestReach`. A new key keeps its dots where the file's program or the key's siblings are like that. */
  join(root: Node, given: Path): Path {
    const { path, found } = this.furthestReach(root, given);
    for (let from = path.length - 2; from >= found; from--) {
      for (let length = this.joinableLength(path.slice(from)); length > 1; length--) {
        const whole = joined(path, from, length);
        if (knownMapOf(this.format, root, whole.slice(0, from + 1))?.keepsDots) return whole;
      }
    }
    const parent = descend(root, path.slice(0, found));
    if (parent?.kind !== "map") return path;
    const [key, index] = path.slice(found);
    // An INI file may have the keys `k[0]` and `k[1]`, and no list `k`.
    const isIndexed = typeof index === "number" && parent.entries.some((entry) => entry.key.startsWith(`${key}[`));
    if (isIndexed && this.mayJoin(String(key))) return path.toSpliced(found, 2, `${key}[${index}]`);
    const keys = path.slice(found, found + this.joinableLength(path.slice(found)));
    return joined(path, found, keys.length > 1 ? this.lengthLikeSiblings(parent, keys) : 1);
  }

  private joinableLength(steps: Path): number {
    const end = steps.findIndex(
      (step) => typeof step !== "string" || !this.mayJoin(step) || isOfElement(step, this.format),
    );
    return Math.min(end < 0 ? steps.length : end, MOST_JOINED);
  }

  private canHold(node: Node, step: Path[0] | undefined): boolean {
    if (!isScalar(node) || node.kind === "null" || typeof step !== "string") return true;
    return this.format.traits.ownText !== undefined && (node.text === "" || isOfElement(step, this.format));
  }

  /** How many of a new path's first keys make one key, going by the keys that `map` has. */
  private lengthLikeSiblings({ entries }: MapNode, keys: Path): number {
    const dotted = entries.filter(({ key }) => /^[^.]+\../.test(key));
    const relatives = dotted.filter(({ key }) => key.startsWith(`${keys[0]}.`));
    const models = relatives.length > 0 ? relatives : dotted.length * 2 >= entries.length ? dotted : [];
    // Elements such as `system.web` say nothing of where another name ends. A table of values does.
    const areValues =
      entries.every(({ value }) => isScalar(value)) && models.some(({ value }) => isScalar(value) && value.text !== "");
    if (models.length === 0 || (this.format.traits.repeatsAnyKey && !areValues)) return 1;
    return models.every(({ value }) => value.kind === "map") ? keys.length - 1 : keys.length;
  }
}
