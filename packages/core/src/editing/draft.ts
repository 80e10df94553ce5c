import { refuse } from "../diagnostics/diagnostic.js";
import { formatPath, type Path } from "../model/format-path.js";
import { checkedPath, childAt } from "../model/path.js";
import { type Entry, entryOf, isFilled, isScalar, type ListNode, type MapNode, type Node } from "../model/tree.js";
import { refuseMissing } from "../selecting/missing.js";
import { type AlignedOperation, alignTrees } from "./align.js";
import { type Operation, wrapIn } from "./operation.js";

type Container = MapNode | ListNode;

/** In `abc#def`, some programs read on past the `#`. So to set it to `abc` is a change. */
export function endsInDoubt(node: Node): boolean {
  const spelling = node.style?.spelling;
  return isScalar(node) && spelling?.startsWith(node.text) === true && /^[#;]/.test(spelling.slice(node.text.length));
}

/** A tree under edit. The original stays as it is, and each node here knows which of the original's it stands for. */
export class Draft {
  /** Old items that were inserted again at another index. */
  readonly moved: Set<Node> = new Set();
  private top: Node;
  private readonly origins: Map<Node, Node> = new Map();
  /** New values that replace an old node whole. The other nodes with an origin are copies that changed inside. */
  private readonly replacements: Set<Node> = new Set();
  /** The copies that may be changed in place, each map with its entries by key. */
  private readonly copies: Map<Node, Map<string, Entry>> = new Map();
  /** Removed entries wait here until the tree is read, so that many removals cost one pass over their map. */
  private readonly thinned: Set<MapNode> = new Set();

  constructor(readonly original: Node) {
    this.top = original;
  }

  get root(): Node {
    for (const map of this.thinned) map.entries = [...(this.copies.get(map)?.values() ?? [])];
    this.thinned.clear();
    return this.top;
  }

  /** The node of the original tree that `node` has replaced, or `node` itself if it is new. */
  originOf(node: Node): Node {
    return this.origins.get(node) ?? node;
  }

  isReplacement(node: Node): boolean {
    return this.replacements.has(node);
  }

  /** Setting a map where one stands already, or a list, changes only the members that differ. */
  apply(operation: Operation): void {
    const path = this.countedFromStart(checkedPath(operation.path));
    // A value that is set is compared with the old one, which must be up to date.
    const { node: old, entry } = this.find(operation.type === "set" ? this.root : this.top, path);
    if (operation.type !== "set" || !old || (operation.value !== old && endsInDoubt(old))) {
      this.applyAligned([{ ...operation, path }]);
      return;
    }
    const { value } = operation;
    // An empty map is set whole: removing its keys one by one would take the section away in some formats.
    const isWhole = entry?.style?.borrowed || (value.kind === "map" && !isFilled(value));
    // A tag such as !Ref says how the text or the container is used, which a new one does not change.
    const keepsTag = old.tag !== undefined && value.tag === undefined && value.kind === old.kind;
    this.applyAligned(alignTrees(old, keepsTag ? { ...value, tag: old.tag } : value, path, isWhole || undefined));
  }

  applyAligned(operations: readonly AlignedOperation[]): void {
    for (const operation of operations) {
      if (operation.type === "remove") this.remove(operation.path);
      else if (operation.type === "insert") this.insert(operation.path, operation.value);
      else this.set(operation.path, operation.value, operation.entry);
      if (operation.movedFrom) this.moved.add(operation.movedFrom);
    }
  }

  private entryIn(node: Node | undefined, step: Path[0]): Entry | undefined {
    if (node?.kind !== "map" || typeof step !== "string") return undefined;
    const index = this.copies.get(node);
    return index ? index.get(step) : entryOf(node, step);
  }

  private childOf(node: Node | undefined, step: Path[0]): Node | undefined {
    return typeof step === "string" ? this.entryIn(node, step)?.value : childAt(node, step);
  }

  private find(root: Node, path: Path): { node: Node | undefined; entry: Entry | undefined } {
    const parent = path.slice(0, -1).reduce<Node | undefined>((node, step) => this.childOf(node, step), root);
    const last = path.at(-1);
    if (last === undefined) return { node: root, entry: undefined };
    return { node: this.childOf(parent, last), entry: this.entryIn(parent, last) };
  }

  private countedFromStart(path: Path): Path {
    let node: Node | undefined = this.top;
    return path.map((given) => {
      const isFromEnd = typeof given === "number" && given < 0;
      const step = isFromEnd && node?.kind === "list" ? node.items.length + given : given;
      if (typeof step === "number" && step < 0) refuseMissing(this.root, path);
      node = this.childOf(node, step);
      return step;
    });
  }

  private writable(node: Container): Container {
    if (this.copies.has(node)) return node;
    const entries = node.kind === "map" ? node.entries.map((entry) => ({ ...entry })) : [];
    const copy = node.kind === "map" ? { ...node, entries } : { ...node, items: [...node.items] };
    this.copies.set(copy, new Map(entries.map((entry) => [entry.key, entry])));
    this.origins.set(copy, this.originOf(node));
    if (this.replacements.has(node)) this.replacements.add(copy);
    return copy;
  }

  /** Puts `node` in the place of a child that exists; without a parent, in the place of the root. */
  private put(parent: Container | undefined, step: Path[0] | undefined, node: Node): void {
    const entry = this.entryIn(parent, step ?? 0);
    if (entry) entry.value = node;
    else if (parent?.kind === "list") parent.items[Number(step)] = node;
    else this.top = node;
  }

  /** Makes the containers on the way to `path` writable. Gives the last one, and its depth: -1 where there is none. */
  private open(path: Path): { parent: Container | undefined; depth: number } {
    let parent: Container | undefined;
    let node: Node | undefined = this.top;
    let depth = 0;
    for (; depth < path.length && node && !isScalar(node); depth++) {
      const copy = this.writable(node);
      this.put(parent, path[depth - 1], copy);
      parent = copy;
      node = this.childOf(copy, path[depth] ?? 0);
    }
    return { parent, depth: depth - 1 };
  }

  private set(path: Path, value: Node, source?: Entry): void {
    const { parent, depth } = this.open(path);
    const step = path[depth];
    const rest = path.slice(depth + 1);
    const old = step === undefined ? this.top : this.childOf(parent, step);
    if (old && rest.length > 0 && old.kind !== "null") refuseStep(path, depth + 1, old);
    const filled = wrapIn(rest, value);
    if (old) {
      const replacement = { ...filled, span: filled.span ?? old.span, comments: old.comments };
      this.origins.set(replacement, this.originOf(old));
      this.replacements.add(replacement);
      this.put(parent, step, replacement);
    } else if (parent?.kind === "map" && typeof step === "string") {
      const entry = { ...source, key: step, value: { ...filled } };
      parent.entries.push(entry);
      this.copies.get(parent)?.set(step, entry);
    } else if (parent?.kind === "list" && step === parent.items.length) parent.items.push({ ...filled });
    else refuseStep(path, depth, parent ?? this.top);
  }

  private insert(path: Path, value: Node): void {
    const index = path.at(-1);
    if (typeof index !== "number") {
      const message = `a value is inserted at an index, and ${formatPath(path) || "the root"} has none`;
      refuse("invalid-path", message, undefined, `${formatPath([...path, 0])} is the start of that list`);
    }
    const { parent, depth } = this.open(path);
    if (parent?.kind === "list" && depth === path.length - 1 && index < parent.items.length) {
      // A copy, so that an item of the list itself counts as a new one.
      parent.items.splice(index, 0, { ...value });
    } else this.set(path, value);
  }

  private remove(path: Path): void {
    if (path.length === 0) refuse("edit-refused", "the root cannot be removed", this.top.span);
    const { parent, depth } = this.open(path);
    const step = path.at(-1) ?? 0;
    if (!parent || depth < path.length - 1 || !this.childOf(parent, step)) refuseMissing(this.root, path);
    if (parent.kind === "list") parent.items.splice(Number(step), 1);
    else {
      this.copies.get(parent)?.delete(String(step));
      this.thinned.add(parent);
    }
  }
}

function refuseStep(path: Path, depth: number, holder: Node): never {
  const found = holder.kind === "list" ? `a list of ${holder.items.length} items` : `a value of type ${holder.kind}`;
  const lacksIndex = holder.kind === "list" && typeof path[depth] === "string";
  const suggestion = lacksIndex ? `name an item, as in ${formatPath(path.toSpliced(depth, 0, 0))}` : undefined;
  return refuse(
    "edit-refused",
    `${formatPath(path.slice(depth, depth + 1))} cannot be set in ${found}`,
    holder.span,
    suggestion,
  );
}
