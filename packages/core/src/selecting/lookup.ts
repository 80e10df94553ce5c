import { refuse } from "../diagnostics/diagnostic.js";
import type { Format } from "../format-types.js";
import { formatPath, type Path } from "../model/format-path.js";
import { childAt, descend } from "../model/path.js";
import { isScalar, type Node } from "../model/tree.js";
import { DottedKeys } from "./dotted-keys.js";
import { itemsOf, type Match, membersOf, standsOnce } from "./items.js";
import { depthFound } from "./missing.js";
import type { Pattern } from "./pattern.js";

/** Follows keys and indexes through one tree, by its format's rules. */
export class Lookup {
  constructor(
    readonly format: Format,
    readonly root: Node,
  ) {}

  /** Takes the steps as they are spelled. */
  walk(from: Match, steps: Path): Match {
    return steps.reduce((match, step) => this.step(match, step), from);
  }

  /** The place that the steps mean, whether or not it holds a value. */
  follow(from: Match, steps: Path, pattern: Pattern): Match {
    const direct = this.walk(from, steps);
    if (direct.isOwnText) return direct;
    // Below a selector, most matches need no respelling, and each one would search from the root.
    if (from.path.length > 0 && direct.node) return direct;
    const spelled = this.resolve(direct.isOnlyItem ? [...direct.path, 0] : direct.path);
    if (spelled.node) return spelled;
    const mayJoin = (key: string): boolean => pattern.mayJoin(key) && !from.path.includes(key);
    const joined = new DottedKeys(this.format, mayJoin).join(this.root, spelled.path);
    const match = joined.length < spelled.path.length ? this.resolve(joined) : spelled;
    if (match.node) return match;
    this.refuseSubscript(match.path, pattern);
    return this.format.traits.repeatsAnyKey ? this.withoutNewLists(match.path) : match;
  }

  /**
   * As `follow`. Where any key may be repeated, a key after a repeated one is looked for in each of its items, so that
   * one path suits any number of them.
   */
  followAll(from: Match, steps: Path, pattern: Pattern): Match[] {
    const match = this.follow(from, steps, pattern);
    if (match.node || !this.format.traits.repeatsAnyKey) return [match];
    for (const [length, step] of steps.entries()) {
      const list = length > 0 ? this.follow(from, steps.slice(0, length), pattern) : from;
      if (list.node?.kind !== "list" || /^-?\d+$/.test(String(step))) continue;
      const inItems = membersOf(list, this.format).flatMap((item) =>
        this.followAll(item, steps.slice(length), pattern),
      );
      const found = inItems.filter(({ node }) => node);
      if (found.length > 0) return found.map((each) => ({ ...each, group: found.length > 1 ? found : undefined }));
      // A new key has its place only if a single item has the start of its path.
      const begun = inItems.filter(({ path }) => depthFound(this.root, path) > list.path.length + 1);
      return begun.length === 1 ? begun : [match];
    }
    return [match];
  }

  /** As `follow`, for what exists inside `from`. */
  find(from: Match, steps: Path, pattern: Pattern): Match | undefined {
    const direct = this.walk(from, steps);
    if (direct.node) return direct;
    if (!from.node || isScalar(from.node)) return undefined;
    const joined = this.walk(from, new DottedKeys(this.format, pattern.mayJoin).furthestReach(from.node, steps).path);
    if (joined.node) return joined;
    // The formats with types spell each key in one way, and a search from the root takes long in a wide map.
    if (!this.format.untyped && !this.format.traits.repeatsAnyKey) return undefined;
    const spelled = this.resolve(direct.path);
    return spelled.node && from.path.every((step, depth) => spelled.path[depth] === step) ? spelled : undefined;
  }

  private step(from: Match, step: Path[0]): Match {
    const { format } = this;
    const { path, node } = from;
    if (node && isScalar(node) && step === format.traits.ownText?.key) return { path, node, isOwnText: true };
    if (typeof step === "string") return { path: [...path, step], node: childAt(node, step) };
    if ((step === 0 || step === -1) && standsOnce(format, from)) return { path, node, isOnlyItem: true };
    const items = itemsOf(node, format) ?? [];
    const index = step < 0 && step + items.length >= 0 ? step + items.length : step;
    return { path: [...path, index], node: items[index] };
  }

  private resolve(path: Path): Match {
    return this.walk({ path: [], node: this.root }, this.format.resolvePath(this.root, path));
  }

  /** The first item of a key that may be repeated is that key, given once. */
  private withoutNewLists(path: Path): Match {
    const found = depthFound(this.root, path);
    const isFirstItem = (depth: number): boolean =>
      depth > found && path[depth] === 0 && typeof path[depth - 1] === "string";
    return {
      path: path.filter((_, depth) => !isFirstItem(depth)),
      node: undefined,
      isOnlyItem: isFirstItem(path.length - 1),
    };
  }

  /** `servers[web]` is no key spelled so where the file has a map or list `servers`. */
  private refuseSubscript(path: Path, { mayJoin }: Pattern): void {
    if (!path.some((step) => typeof step === "string" && step.endsWith("]"))) return;
    const depth = depthFound(this.root, path);
    const key = String(path[depth]);
    const [, name, inside = ""] = /^([^[]+)\[([^\]]*)\]/.exec(key) ?? [];
    const holderPath = [...path.slice(0, depth), name ?? ""];
    const holder = name && mayJoin(key) ? descend(this.root, holderPath) : undefined;
    if (!holder || isScalar(holder)) return;
    const place = formatPath(holderPath);
    const meant =
      holder.kind === "map" ? formatPath([...holderPath, inside]) : `${place}[0] or ${place}[name=${inside}]`;
    const advice = `write ${meant}; a key with brackets is ${formatPath(path.slice(0, depth + 1))}`;
    refuse("invalid-path", `[${inside}] is no index or selector of the ${holder.kind} ${place}`, undefined, advice);
  }
}
