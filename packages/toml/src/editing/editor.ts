import type { Entry, MapNode, Node, Path } from "@confshift/core";
import {
  childrenOf,
  type EditPlan,
  fitDocument,
  indentationAt,
  insertLines,
  isScalar,
  type ListChange,
  listNode,
  mapNode,
  nextLineStart,
  type Replacement,
  type Report,
  refuse,
  removeLines,
  replaceSpan,
  type Site,
  type Splice,
  spanOf,
  startAboveComments,
  textOf,
} from "@confshift/core/format";
import {
  bracketedItems,
  commentedLineStart,
  editBrackets,
  hasInnerComments,
  type NewMember,
  oneLineMember,
  removeHeader,
  replaceWhole,
  sitesAround,
  withoutCommentLines,
} from "@confshift/core/internal";
import { spellKey, spellScalar } from "../scalars.js";
import { capacity, isSection, spellInline, TomlWriter } from "../write.js";
import { endOf, isInline, likeSiblings, pairsOf, pastClosingComments } from "./layout.js";

const COMMENT = /#[^\r\n]*/y;
const INDENT = "  ";

function dottedName(path: Path): string {
  return path
    .filter((step) => typeof step === "string")
    .map(spellKey)
    .join(".");
}

/** An array of tables holds nothing else, and at least one. */
function stopsBeingTables({ old, value }: Site): boolean {
  return old.kind === "list" && !isInline(old) && !isSection(listNode([...childrenOf(value)]));
}

class TomlEditor {
  private readonly splices: Splice[] = [];
  /** At one offset, new tables follow new keys. */
  private readonly tableSplices: Splice[] = [];
  /** The new keys of tables that have no header yet, which each may get only once. */
  private readonly implied: Map<MapNode, { path: Path; keys: Entry[] }> = new Map();
  private readonly text: string;

  constructor(
    private readonly plan: EditPlan,
    private readonly report: Report,
  ) {
    this.text = plan.source.text;
  }

  run(): Splice[] {
    for (const change of replaceWhole(this.plan.changes, stopsBeingTables)) {
      if (change.type === "replace") this.replace(change);
      else if (change.type === "map") this.changeMap(change, change.removed, change.added);
      else if (isInline(change.old)) this.changeArray(change);
      else this.changeTables(change);
    }
    for (const [map, { path, keys }] of this.implied) this.appendTable(map, path, mapNode(keys));
    return [...this.splices, ...this.tableSplices];
  }

  private fit(root: Node): Node {
    return fitDocument({ root }, capacity, this.report).root;
  }

  private render(write: (writer: TomlWriter) => void): string {
    const writer = new TomlWriter(this.report, INDENT);
    write(writer);
    return writer.out.text();
  }

  private hasHeader(node: Node): boolean {
    return node !== this.plan.root && !isInline(node) && this.text[spanOf(node.span).start] === "[";
  }

  private replace({ old, value, outer, entry }: Replacement): void {
    const span = spanOf(old.span);
    if (isInline(old)) {
      const fitted = this.fit(value);
      const like = old.kind === "string" ? textOf(span) : undefined;
      const multiline = like?.includes("\n");
      this.splices.push(
        replaceSpan(span, isScalar(fitted) ? spellScalar(fitted, { like, multiline }) : spellInline(fitted)),
      );
    } else if (outer?.old.kind === "map" && entry) {
      // The comments on lines of their own stay where they are.
      const bare = { ...withoutCommentLines(value, this.plan.source), comments: { inline: value.comments?.inline } };
      this.changeMap({ ...outer, old: outer.old }, [entry], [{ key: entry.key, value: bare }]);
    } else if (outer) {
      const table = listNode([withoutCommentLines(value, this.plan.source)]);
      this.remove(old);
      this.appendTable(old, outer.path, this.fit(table));
    } else if (old.kind === "map" && value.kind === "map")
      this.changeMap({ old, path: [] }, old.entries, value.entries);
    else refuse("edit-refused", "only a table can stand at the root", span);
  }

  private remove(node: Node, entry?: Entry): void {
    const { start, end } = spanOf(node.span);
    if (isInline(node)) {
      this.splices.push(removeLines(this.text, spanOf(entry?.keySpan).start, end));
      return;
    }
    if (this.hasHeader(node)) this.splices.push(removeHeader(this.text, start, end));
    if (node.kind === "map") for (const child of node.entries) this.remove(child.value, child);
    else for (const item of childrenOf(node)) this.remove(item);
  }

  private newMember(value: Node, lead = ""): NewMember {
    return oneLineMember(lead + spellInline(value), value, this.report);
  }

  private changeMap(
    site: Omit<Site, "value"> & { old: MapNode },
    removed: readonly Entry[],
    wanted: readonly Entry[],
  ): void {
    const { old: map, path } = site;
    const fitted = this.fit(mapNode([...wanted]));
    const added = likeSiblings(fitted.kind === "map" ? fitted.entries : [], map);
    // The text of a map that is given by dotted keys stands in the table above it.
    const owner = sitesAround({ ...site, value: map }).find(({ old }) => !old.style?.dotted) ?? site;
    const name = dottedName(path.slice(owner.path.length));
    const prefix = name && `${name}.`;
    if (owner.old.kind === "map" && isInline(owner.old)) {
      this.changeInlineTable(owner.old, removed, added, prefix);
      return;
    }
    for (const entry of removed) this.remove(entry.value, entry);
    const tables = prefix ? [] : added.filter(({ value }) => isSection(value));
    const keys = added.filter(({ value }) => prefix || !isSection(value));
    const isImplied = !prefix && map !== this.plan.root && !this.hasHeader(map);
    if (keys.length > 0 && !isImplied) this.addKeys(map, keys, prefix);
    if (keys.length > 0 && isImplied)
      this.implied.set(map, { path, keys: [...(this.implied.get(map)?.keys ?? []), ...keys] });
    for (const { key, value } of tables) this.appendTable(map, [...path, key], value);
  }

  private changeInlineTable(table: MapNode, removed: readonly Entry[], added: readonly Entry[], prefix: string): void {
    const gone = new Set(pairsOf(removed));
    const members = pairsOf(table.entries)
      .map((pair) => {
        const { start } = spanOf(pair.keySpan);
        return { start, end: endOf(pair.value), comments: pair.value.comments, removed: gone.has(pair) };
      })
      .sort((a, b) => a.start - b.start);
    const appended = added.map(({ key, value }) => this.newMember(value, `${prefix}${spellKey(key)} = `));
    this.splices.push(...editBrackets({ span: spanOf(table.span), members, appended, comment: COMMENT, padding: " " }));
  }

  private addKeys(map: MapNode, keys: readonly Entry[], prefix: string): void {
    const { text } = this;
    const last = pairsOf(map.entries)
      .sort((a, b) => endOf(a.value) - endOf(b.value))
      .at(-1);
    const keySpan = last && spanOf(last.keySpan);
    const separator = keySpan && keySpan.end + 1 === last.value.span?.start ? "=" : " = ";
    const lead = (keySpan ? indentationAt(text, keySpan.start) : "") + prefix;
    const lines = this.render((writer) => {
      for (const entry of keys) writer.writeKey(entry, lead, separator);
    });
    const firstTable = map.entries[0]?.keySpan;
    if (last || map !== this.plan.root) {
      this.splices.push(insertLines(nextLineStart(text, last ? endOf(last.value) : spanOf(map.span).end), lines));
    } else {
      const at = firstTable ? commentedLineStart(text, firstTable.start) : text.length;
      this.splices.push(insertLines(at, lines + (firstTable ? "\n" : "")));
    }
  }

  /** After all that `container` holds, so that within an array of tables it joins the right item. */
  private appendTable(container: Node, path: Path, table: Node): void {
    const at = pastClosingComments(this.text, nextLineStart(this.text, endOf(container)));
    const gap = at === 0 || /\n\r?\n$/.test(this.text.slice(Math.max(0, at - 3), at)) ? "" : "\n";
    this.tableSplices.push(
      insertLines(at, gap + this.render((writer) => writer.writeSection(table, dottedName(path)))),
    );
  }

  private changeTables({ old, path, removed, inserted }: ListChange): void {
    for (const item of removed) this.remove(item);
    for (const { before, items } of inserted) {
      const tables = this.fit(listNode([...items]));
      if (!before) this.appendTable(old, path, tables);
      else {
        const at = startAboveComments(this.text, spanOf(before.span).start, before.comments);
        this.tableSplices.push(
          insertLines(at, `${this.render((writer) => writer.writeSection(tables, dottedName(path)))}\n`),
        );
      }
    }
  }

  private changeArray(change: ListChange): void {
    const inserted = change.inserted.map(({ before, items }) => ({
      before,
      items: childrenOf(this.fit(listNode([...items]))),
    }));
    const items = bracketedItems({ ...change, inserted }, (item) => this.newMember(item));
    const indentUnit = hasInnerComments(change.value) ? INDENT : undefined;
    for (const splice of editBrackets({ ...items, span: spanOf(change.old.span), comment: COMMENT, indentUnit })) {
      this.splices.push(splice);
    }
  }
}

export function splice(plan: EditPlan, report: Report): Splice[] {
  return new TomlEditor(plan, report).run();
}
