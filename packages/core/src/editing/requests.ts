import { refuse } from "../diagnostics/diagnostic.js";
import { Report } from "../diagnostics/report.js";
import type { Format } from "../format-types.js";
import { formatPath, type Path } from "../model/format-path.js";
import { descend } from "../model/path.js";
import { safeKindOf } from "../model/scalars.js";
import {
  entryOf,
  isScalar,
  listNode,
  mapNode,
  type Node,
  OWN_VALUE,
  type ScalarNode,
  scalarNode,
} from "../model/tree.js";
import { itemsOf, type Match, standsOnce } from "../selecting/items.js";
import { isNotFound, refuseMissing, refuseNotFound } from "../selecting/missing.js";
import { toPattern } from "../selecting/pattern.js";
import { expandPattern, selectAll } from "../selecting/select.js";
import { Draft } from "./draft.js";
import type { Operation } from "./operation.js";

/** Where a value is about to go. `node` is the value that it replaces. */
export interface Destination extends Match {
  readonly root: Node;
}

/** An operation as people ask for it: its path may be text with selectors, and is looked up by the format's rules. */
export type EditRequest =
  | {
      readonly type: "set" | "insert";
      readonly path: Path | string;
      readonly value: Node | ((destination: Destination) => Node);
    }
  | { readonly type: "remove"; readonly path: Path | string; readonly ifPresent?: boolean };

/** In formats where a key can be both a value and a section, the match names the value if there is one. */
function ownValueOf(match: Match, format: Format): Match {
  const own = format.untyped ? entryOf(match.node, OWN_VALUE) : undefined;
  return own ? { path: [...match.path, OWN_VALUE], node: own.value } : match;
}

/** Orders paths so that removing one never renumbers or takes away one that comes after it. */
function compareForRemoval(first: Path, second: Path): number {
  const depth = first.findIndex((step, index) => step !== second[index]);
  const [left, right] = [first[depth], second[depth]];
  if (left === undefined || right === undefined) return second.length - first.length;
  return left < right ? 1 : -1;
}

class Planner {
  readonly operations: Operation[] = [];
  private readonly draft: Draft;

  constructor(
    private readonly format: Format,
    root: Node,
    private readonly report: Report,
  ) {
    this.draft = new Draft(root);
  }

  write({ type, path, value }: EditRequest & { type: "set" | "insert" }): void {
    const matches = expandPattern(this.format, this.draft.root, toPattern(path));
    if (matches.length === 0) refuseNotFound(`nothing matches ${path}`, this.draft.root, "the list or map is empty");
    // An insertion renumbers the items after it.
    for (const found of type === "insert" ? matches.toReversed() : matches) {
      const match =
        type === "set"
          ? ownValueOf(found, this.format)
          : { path: found.isOnlyItem && found.node ? [...found.path, 0] : found.path, node: undefined };
      const node = typeof value === "function" ? value({ ...match, root: this.draft.root }) : value;
      if (node === match.node) continue;
      if (type === "set" && this.format.untyped && !this.format.traits.repeatsAnyKey)
        this.setBesideSection(match, node);
      else this.add({ type: found.isOnlyItem && !found.node ? "set" : type, path: match.path, value: node });
    }
  }

  /** All of the paths speak of the tree as it is before the first of them is removed. */
  remove(requests: readonly (EditRequest & { type: "remove" })[]): void {
    const matches = requests.flatMap((request) => this.find(request)).map((match) => ownValueOf(match, this.format));
    const distinct = new Map(matches.map((match) => [formatPath(match.path), match]));
    for (const { path, node } of [...distinct.values()].sort((a, b) => compareForRemoval(a.path, b.path))) {
      const looksLikeKey =
        this.format.untyped && !this.format.traits.repeatsAnyKey && path.length > 1 && typeof path.at(-1) === "string";
      if (looksLikeKey && node?.kind === "map" && node.entries.length > 0) {
        const message = "this is a section, not a key; it is removed with all that it holds";
        this.report.warn("wider-change", message, node.span, { path });
      }
      this.add({ type: "remove", path });
    }
  }

  private find({ path, ifPresent }: EditRequest & { type: "remove" }): Match[] {
    try {
      return selectAll(this.format, this.draft.root, toPattern(path));
    } catch (error) {
      if (ifPresent && isNotFound(error)) return [];
      throw error;
    }
  }

  /** Where a name can be both a value and a section, giving it the one leaves the other. */
  private setBesideSection({ path, node: old }: Match, value: Node): void {
    if (old?.kind === "map" && isScalar(value) && path.length > 0 && old.entries.length > 0) {
      const message = "this is a section; it keeps its keys, and the value is added under the same name";
      this.report.warn("wider-change", message, old.span, { path });
      this.add({ type: "set", path: [...path, OWN_VALUE], value });
      return;
    }
    const depth = old ? 0 : path.findLastIndex((_, length) => descend(this.draft.root, path.slice(0, length)));
    const blocker = depth > 0 ? descend(this.draft.root, path.slice(0, depth)) : undefined;
    if (blocker && isScalar(blocker) && blocker.kind !== "null" && typeof path[depth] === "string") {
      this.add({ type: "set", path: path.slice(0, depth), value: mapNode([{ key: OWN_VALUE, value: blocker }]) });
    }
    this.add({ type: "set", path, value });
  }

  private add(operation: Operation): void {
    const { path } = operation;
    this.repeatKeysOnTheWay(path);
    const isItem = this.format.traits.listInValue && typeof path.at(-1) === "number";
    const holder = isItem ? descend(this.draft.root, path.slice(0, -1)) : undefined;
    const concrete =
      holder && isScalar(holder) && holder.kind !== "null" ? this.onSingleValue(operation, holder) : operation;
    this.draft.apply(concrete);
    this.operations.push(concrete);
  }

  /** Makes a list of each key that stands once, and that `path` gives a second item. */
  private repeatKeysOnTheWay(path: Path): void {
    const { repeatsKeys, repeatsSections, repeatsAnyKey } = this.format.traits;
    if (!repeatsKeys && !repeatsSections && !repeatsAnyKey) return;
    for (const [depth, step] of path.entries()) {
      const holder = path.slice(0, depth);
      const node = typeof step === "number" ? descend(this.draft.root, holder) : undefined;
      if (!node || !standsOnce(this.format, { path: holder, node })) continue;
      if (step !== 0 && step !== 1) refuseMissing(this.draft.root, path);
      this.add({ type: "set", path: holder, value: listNode([node]) });
    }
  }

  /** An operation on an item of a single value that counts as a list, as one on the whole value. */
  private onSingleValue(operation: Operation, holder: ScalarNode): Operation {
    const path = operation.path.slice(0, -1);
    const index = Number(operation.path.at(-1));
    const old = itemsOf(holder, this.format) ?? [];
    if (index < 0 || index > old.length) refuseMissing(this.draft.root, operation.path);
    const added = operation.type === "remove" ? [] : [operation.value];
    const items = old.toSpliced(index, operation.type === "insert" ? 0 : 1, ...added);
    const { listInValue } = this.format.traits;
    if (listInValue && items.every(isScalar)) {
      const texts = items.map((item) => item.text);
      const text = listInValue.join(texts, holder.text);
      if (text !== undefined) return { type: "set", path, value: scalarNode(safeKindOf(text), text) };
    }
    return items.length > 0 ? { type: "set", path, value: listNode(items) } : { type: "remove", path };
  }
}

/** Turns requests into operations on concrete paths. `report` hears where one does more than it seems to. */
export function operationsFor(
  format: Format,
  root: Node,
  requests: readonly EditRequest[],
  report: Report = new Report(),
): Operation[] {
  const planner = new Planner(format, root, report);
  let removals: (EditRequest & { type: "remove" })[] = [];
  for (const request of requests) {
    if (request.type === "remove") {
      removals.push(request);
      continue;
    }
    if (request.type !== "set" && request.type !== "insert") refuse("usage", "an edit is a set, an insert or a remove");
    planner.remove(removals);
    removals = [];
    planner.write(request);
  }
  planner.remove(removals);
  return planner.operations;
}
