import type { Format } from "../format-types.js";
import type { Path } from "../model/format-path.js";
import { descend } from "../model/path.js";
import { safeKindOf } from "../model/scalars.js";
import { childrenOf, isScalar, listNode, type Node, type ScalarNode, scalarNode } from "../model/tree.js";
import { FieldIndex } from "../selecting/fields.js";
import { isRepeatedKey, itemsOf, standsOnce } from "../selecting/items.js";
import { refuseMissing } from "../selecting/missing.js";
import { Draft } from "./draft.js";
import type { Operation } from "./operation.js";

/** Gathers operations, and keeps the tree that they lead to. They may speak of lists that the tree has as one value. */
export class Recorder {
  readonly operations: Operation[] = [];
  readonly index: FieldIndex = new FieldIndex();
  private readonly draft: Draft;
  private readonly marked: Set<Node> = new Set();

  constructor(
    private readonly format: Format,
    root: Node,
  ) {
    this.draft = new Draft(root);
  }

  get root(): Node {
    return this.draft.root;
  }

  add(asked: Operation): void {
    this.repeatKeysOnTheWay(asked.path);
    const given: Operation = this.removesLastRepeat(asked) ? { type: "remove", path: asked.path.slice(0, -1) } : asked;
    const isItem = this.format.traits.listInValue && typeof given.path.at(-1) === "number";
    const holder = isItem ? descend(this.root, given.path.slice(0, -1)) : undefined;
    const operation = holder && isScalar(holder) && holder.kind !== "null" ? this.onSingleValue(given, holder) : given;
    const { type, path } = operation;
    if (type === "set") this.index.noteSet(path, this.root);
    else this.index.noteReshaped(path.slice(0, -1));
    this.draft.apply(operation);
    this.operations.push(operation);
  }

  /** Remembers the value at `path`, or the single value that it is an item of. */
  mark(path: Path): void {
    const node = descend(this.root, path) ?? descend(this.root, path.slice(0, -1));
    if (node) this.marked.add(this.draft.originOf(node));
  }

  /** Where the marked values are now. Later operations may have renumbered them. */
  markedPaths(node: Node = this.root, path: Path = []): Path[] {
    const own = this.marked.delete(this.draft.originOf(node)) ? [path] : [];
    if (this.marked.size === 0) return own;
    const stepTo = (index: number): Path[0] => (node.kind === "map" ? (node.entries[index]?.key ?? "") : index);
    return [...own, ...childrenOf(node).flatMap((child, index) => this.markedPaths(child, [...path, stepTo(index)]))];
  }

  /** A list that is its key repeated cannot be empty, so the key goes with its last item. */
  private removesLastRepeat({ type, path }: Operation): boolean {
    if (type !== "remove" || path.at(-1) !== 0 || typeof path.at(-2) !== "string") return false;
    const list = descend(this.root, path.slice(0, -1));
    return list?.kind === "list" && list.items.length === 1 && isRepeatedKey(this.format, path.slice(0, -1), list);
  }

  /** Makes a list of each key that stands once, and that `path` gives a second item. */
  private repeatKeysOnTheWay(path: Path): void {
    const { repeatsKeys, repeatsSections, repeatsAnyKey } = this.format.traits;
    if (!repeatsKeys && !repeatsSections && !repeatsAnyKey) return;
    for (const [depth, step] of path.entries()) {
      const holder = path.slice(0, depth);
      const node = typeof step === "number" ? descend(this.root, holder) : undefined;
      if (!node || !standsOnce(this.format, { path: holder, node })) continue;
      if (step !== 0 && step !== 1) refuseMissing(this.root, path);
      const isMarked = this.marked.delete(this.draft.originOf(node));
      this.add({ type: "set", path: holder, value: listNode([node]) });
      if (isMarked) this.mark([...holder, 0]);
    }
  }

  /** An operation on an item of a single value that counts as a list, as one on the whole value. */
  private onSingleValue(operation: Operation, holder: ScalarNode): Operation {
    const path = operation.path.slice(0, -1);
    const index = Number(operation.path.at(-1));
    const old = itemsOf(holder, this.format) ?? [];
    if (index < 0 || index > old.length) refuseMissing(this.root, operation.path);
    const added = operation.type === "remove" ? [] : [operation.value];
    const items = old.toSpliced(index, operation.type === "insert" ? 0 : 1, ...added);
    const texts = items.every(isScalar) ? items.map(({ text }) => text) : undefined;
    const text = texts && this.format.traits.listInValue?.join(texts, holder.text);
    if (text !== undefined) return { type: "set", path, value: scalarNode(safeKindOf(text), text) };
    return items.length > 0 ? { type: "set", path, value: listNode(items) } : { type: "remove", path };
  }
}
