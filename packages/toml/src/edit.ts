import type { Entry, MapNode, Node, Path } from "@confshift/core";
import {
  childAt,
  childrenOf,
  commentedLineStart,
  type EditPlan,
  editBrackets,
  fitDocument,
  indentationAt,
  insertLines,
  isScalar,
  type ListChange,
  listNode,
  type MapChange,
  mapNode,
  nextLineStart,
  type Replacement,
  type Report,
  refuse,
  removeLines,
  replaceSpan,
  replaceWhole,
  type Splice,
  spanOf,
  textOf,
} from "@confshift/core/internal";
import { spellKey, spellScalar } from "./scalars.js";
import { capacity, isSection, spellInline, TomlWriter } from "./write.js";

const COMMENT = /#[^\r\n]*/y;

/** A value that stands after an equals sign or inside brackets, as against a table of lines. */
function isWritten(node: Node): boolean {
  return isScalar(node) || node.style?.inline === true;
}

/** The `key = value` pairs of a table, those behind dotted keys included. */
function pairsOf(entries: readonly Entry[]): Entry[] {
  return entries.flatMap((entry) => {
    const { value } = entry;
    return isWritten(value) ? [entry] : value.kind === "map" && value.style?.dotted ? pairsOf(value.entries) : [];
  });
}

function endOf(node: Node): number {
  const own = node.span?.end ?? 0;
  return isWritten(node) ? own : childrenOf(node).reduce((end, child) => Math.max(end, endOf(child)), own);
}

function dottedName(path: Path): string {
  return path
    .filter((step) => typeof step === "string")
    .map(spellKey)
    .join(".");
}

class TomlEditor {
  private readonly splices: Splice[] = [];
  /** At one offset, new tables follow new keys. */
  private readonly tableSplices: Splice[] = [];
  private readonly text: string;
  private readonly children: Map<Node, Map<string, Node>> = new Map();

  constructor(
    private readonly plan: EditPlan,
    private readonly report: Report,
  ) {
    this.text = plan.source.text;
  }

  run(): Splice[] {
    const stopsBeingTables = ({ old, value }: MapChange | ListChange): boolean =>
      old.kind === "list" && !isWritten(old) && !isSection(listNode([...childrenOf(value)]));
    for (const change of replaceWhole(this.plan.changes, stopsBeingTables)) {
      if (change.type === "replace") this.replace(change);
      else if (change.type === "map") this.changeMap(change.old, change.path, change.removed, change.added);
      else this.changeList(change);
    }
    return [...this.splices, ...this.tableSplices];
  }

  private fit(root: Node): Node {
    return fitDocument({ root }, capacity, this.report).root;
  }

  private hasHeader(node: Node): boolean {
    return node !== this.plan.root && !isWritten(node) && this.text[spanOf(node.span).start] === "[";
  }

  /** The table, or inline table, whose text holds the keys of the map at `path`. */
  private ownerOf(path: Path): { owner: Node; prefix: string } {
    let node = this.plan.root;
    let found = { owner: node, depth: 0 };
    path.forEach((step, depth) => {
      if (node.kind === "map" && !this.children.has(node))
        this.children.set(node, new Map(node.entries.map(({ key, value }) => [key, value])));
      node = this.children.get(node)?.get(String(step)) ?? childAt(node, step) ?? node;
      if (!node.style?.dotted) found = { owner: node, depth: depth + 1 };
    });
    const name = dottedName(path.slice(found.depth));
    return { owner: found.owner, prefix: name && `${name}.` };
  }

  private replace({ old, value, path, parent, entry }: Replacement): void {
    const span = spanOf(old.span);
    if (isWritten(old)) {
      const fitted = this.fit(value);
      const like = old.kind === "string" ? textOf(span) : undefined;
      this.splices.push(replaceSpan(span, isScalar(fitted) ? spellScalar(fitted, { like }) : spellInline(fitted)));
    } else if (parent?.kind === "map" && entry) {
      this.changeMap(
        parent,
        path.slice(0, -1),
        [entry],
        [{ key: entry.key, value: { ...value, comments: undefined } }],
      );
    } else {
      refuse("edit-refused", `only a table can stand ${parent ? "in an array of tables" : "at the root"}`, span);
    }
  }

  private remove(node: Node, entry?: Entry): void {
    const { start, end } = spanOf(node.span);
    if (isWritten(node) || this.hasHeader(node))
      this.splices.push(removeLines(this.text, isWritten(node) ? spanOf(entry?.keySpan).start : start, end));
    if (isWritten(node)) return;
    if (node.kind === "map") for (const child of node.entries) this.remove(child.value, child);
    else for (const item of childrenOf(node)) this.remove(item);
  }

  private changeMap(map: MapNode, path: Path, removed: readonly Entry[], wanted: readonly Entry[]): void {
    const fitted = this.fit(mapNode([...wanted]));
    const added = fitted.kind === "map" ? fitted.entries : [];
    const { owner, prefix } = this.ownerOf(path);
    if (owner.kind === "map" && isWritten(owner)) {
      const gone = new Set(pairsOf(removed));
      const members = pairsOf(owner.entries)
        .map((pair) => ({ start: spanOf(pair.keySpan).start, end: endOf(pair.value), removed: gone.has(pair) }))
        .sort((a, b) => a.start - b.start);
      const pairs = (indent = ""): string[] =>
        added.map(({ key, value }) => `${indent}${prefix}${spellKey(key)} = ${spellInline(value)}`);
      this.splices.push(
        ...editBrackets(
          { span: spanOf(owner.span), members, added: pairs, comment: COMMENT, padding: " " },
          added.length > 0,
        ),
      );
      return;
    }
    for (const entry of removed) this.remove(entry.value, entry);
    const tables = prefix ? [] : added.filter(({ value }) => isSection(value));
    const keys = added.filter(({ value }) => prefix || !isSection(value));
    const isImplied = !prefix && map !== this.plan.root && !this.hasHeader(map);
    if (keys.length > 0 && !isImplied) this.addKeys(map, keys, prefix);
    if (keys.length > 0 && isImplied) this.addTable(map, path, mapNode(keys));
    for (const { key, value } of tables) this.addTable(map, [...path, key], value);
  }

  private addKeys(map: MapNode, keys: readonly Entry[], prefix: string): void {
    const { text } = this;
    const last = pairsOf(map.entries)
      .sort((a, b) => endOf(a.value) - endOf(b.value))
      .at(-1);
    const keySpan = last && spanOf(last.keySpan);
    const separator = keySpan && keySpan.end + 1 === last.value.span?.start ? "=" : " = ";
    const writer = new TomlWriter(this.report, "  ");
    for (const entry of keys)
      writer.writeKey(entry, (keySpan ? indentationAt(text, keySpan.start) : "") + prefix, separator);
    const firstTable = map.entries[0]?.keySpan;
    if (last || map !== this.plan.root) {
      this.splices.push(
        insertLines(nextLineStart(text, last ? endOf(last.value) : spanOf(map.span).end), writer.out.text()),
      );
    } else {
      const at = firstTable ? commentedLineStart(text, firstTable.start) : text.length;
      this.splices.push(insertLines(at, writer.out.text() + (firstTable ? "\n" : "")));
    }
  }

  /** After all that `container` holds, so that within an array of tables it joins the right item. */
  private addTable(container: Node, path: Path, table: Node): void {
    const writer = new TomlWriter(this.report, "  ");
    writer.writeSection(table, dottedName(path));
    const at = nextLineStart(this.text, endOf(container));
    const gap = at === 0 || /\n\r?\n$/.test(this.text.slice(Math.max(0, at - 3), at)) ? "" : "\n";
    this.tableSplices.push(insertLines(at, gap + writer.out.text()));
  }

  private changeList({ old, path, removed, added: wanted }: ListChange): void {
    const added = this.fit(listNode(wanted));
    if (!isWritten(old)) {
      for (const item of removed) this.remove(item);
      if (wanted.length > 0) this.addTable(old, path, added);
      return;
    }
    const gone = new Set(removed);
    const members = old.items.map((item) => ({ ...spanOf(item.span), removed: gone.has(item) }));
    const items = (indent = ""): string[] => childrenOf(added).map((item) => indent + spellInline(item));
    for (const splice of editBrackets(
      { span: spanOf(old.span), members, added: items, comment: COMMENT },
      wanted.length > 0,
    )) {
      this.splices.push(splice);
    }
  }
}

export function splice(plan: EditPlan, report: Report): Splice[] {
  return new TomlEditor(plan, report).run();
}
