import type { EditPlan } from "../define-format.js";
import type { Report } from "../diagnostics/report.js";
import { type ListChange, type MapChange, type Replacement, replaceWhole } from "../editing/changes.js";
import { insertLines, removeLines, replaceSpan, type Splice } from "../editing/splice.js";
import type { StringifyOptions } from "../format.js";
import type { Path } from "../model/path.js";
import { sameScalar } from "../model/scalars.js";
import { entryOf, isScalar, type Node, OWN_VALUE } from "../model/tree.js";
import { indentationAt, lineStart } from "../text/lines.js";
import { textOf } from "../text/source.js";
import { type Dialect, isScalarList } from "./dialect.js";
import { formatHint, type Hint } from "./hints.js";
import { FlatInserter, type Target } from "./insert.js";
import { Outline, type OutlineLine } from "./outline.js";
import { itemIndex } from "./stand-ins.js";
import { type SpelledValue, spellCommaList, spellScalar } from "./values.js";
import { writeFlat } from "./write.js";

/** A comma list or a repeated key, as against numbered sections. */
function isLineList(node: Node): boolean {
  return node.kind === "list" && node.style !== undefined;
}

/** Turns changes to the tree into splices of a POM, git config or INI file. */
class FlatEditor {
  private readonly splices: Splice[] = [];
  /** Additions wait until all removals are known, so that none is placed under a header that goes. */
  private readonly additions: (() => void)[] = [];
  private readonly text: string;
  private readonly outline: Outline;
  private readonly inserter: FlatInserter;

  constructor(
    private readonly plan: EditPlan,
    private readonly dialect: Dialect,
    private readonly report: Report,
    private readonly options: StringifyOptions,
  ) {
    this.text = plan.source.text;
    this.outline = new Outline(plan.source, dialect);
    this.inserter = new FlatInserter(this.text, this.outline, dialect, report, options);
  }

  run(): Splice[] {
    for (const change of replaceWhole(this.plan.changes, (change) => this.needsRewrite(change))) {
      if (change.type === "replace") this.replace(change);
      else if (change.type === "map") this.changeMap(change);
      else if (isLineList(change.old)) this.changeRepeats(change);
      else this.changeNumbered(change);
    }
    for (const add of this.additions) add();
    return [...this.splices, ...this.inserter.splices];
  }

  /** A list is its key repeated, so a value grows into one by new lines alone. */
  private get repeatsPlainly(): boolean {
    return !this.dialect.commaLists && !this.dialect.spellListKey;
  }

  private needsRewrite({ old, value, removed }: MapChange | ListChange): boolean {
    if (old.kind === "map" || !isLineList(old)) return false;
    return this.dialect.commaLists !== undefined || !isScalarList(value) || removed.length === old.items.length;
  }

  private targetOf(node: Node, path: Path): Target {
    // A `root` hint puts the tree under a key.
    const depth = path.length + (this.plan.root.kind === "map" ? 0 : 1);
    return { names: this.outline.lineOf(node)?.names.slice(0, depth) ?? [], path };
  }

  private removeLine(line: OutlineLine, keepsHint = false): void {
    const hint = keepsHint ? undefined : line.hint?.span;
    this.outline.removed.add(line);
    this.splices.push(removeLines(this.text, line.start, line.end));
    if (hint) this.splices.push(removeLines(this.text, hint.start, hint.end));
  }

  private remove(node: Node, path: Path): void {
    const isSection = !isScalar(node) && !isLineList(node);
    const headers = isSection ? this.outline.under(this.targetOf(node, path).names) : [];
    for (const line of this.outline.settingsOf(node, new Set(headers))) this.removeLine(line);
  }

  private replace({ old, value, path, parent }: Replacement): void {
    const { dialect } = this;
    const line = isScalar(old) || isLineList(old) ? this.outline.lineOf(old) : undefined;
    const commaList = isScalarList(value) ? spellCommaList(value.items, dialect) : undefined;
    const isOneLine = line && (isScalar(old) || dialect.commaLists);
    if (isOneLine && isScalar(value)) {
      const shape = dialect.commaLists ? undefined : line.hint?.shape;
      this.respell(line, spellScalar(value, dialect, old.span && textOf(old.span)), shape);
    } else if (isOneLine && commaList !== undefined) {
      this.respell(line, { text: commaList }, "list");
    } else if (line && isScalar(old) && isScalarList(value) && value.items.length > 1 && this.repeatsPlainly) {
      const [first = old, ...others] = value.items;
      if (!sameScalar(old, first)) this.respell(line, spellScalar(first, dialect), undefined);
      this.inserter.addRepeats(others, line, path);
    } else if (line && value.kind === "map" && entryOf(value, OWN_VALUE)?.value === old) {
      const others = value.entries.filter((entry) => entry.key !== OWN_VALUE);
      this.additions.push(() => this.inserter.addEntries(others, { names: line.names, path }));
    } else if (!parent) {
      const whole = { start: 0, end: this.text.length };
      this.splices.push(replaceSpan(whole, writeFlat({ root: value }, dialect, this.report, this.options)));
    } else {
      const step = path.at(-1);
      const target = this.targetOf(parent, path.slice(0, -1));
      const index = itemIndex(this.targetOf(old, path).names.at(-1) ?? "") ?? 0;
      const fresh = { ...value, comments: undefined };
      this.remove(old, path);
      this.additions.push(() => {
        if (typeof step === "string") this.inserter.addEntries([{ key: step, value: fresh }], target, line);
        else this.inserter.addItems([fresh], index, target);
      });
    }
  }

  /** Changes the value of a key line, and its hint where that must change too. */
  private respell(line: OutlineLine, { text = "true", type }: SpelledValue, shape: Hint["shape"]): void {
    if (!line.setting) return;
    const { span, form } = line.setting;
    const lacksSpace = /^[^\n]/.test(text) && /^ =(?:\r?\n|$)/.test(this.text.slice(span.start - 2, span.start + 2));
    const lead = form === "absent" ? this.inserter.layoutNear().separator : lacksSpace ? " " : "";
    this.splices.push(replaceSpan(span, lead + text));

    const directives = formatHint({ ...line.hint, shape, type });
    if (directives === formatHint(line.hint ?? {})) return;
    const comment = `${this.dialect.commentMarker} confshift: ${directives}`;
    const old = line.hint?.span;
    if (old) this.splices.push(directives ? replaceSpan(old, comment) : removeLines(this.text, old.start, old.end));
    else
      this.splices.push(
        insertLines(lineStart(this.text, line.start), `${indentationAt(this.text, line.start)}${comment}\n`),
      );
  }

  private changeMap({ old, removed, added, path }: MapChange): void {
    for (const { key, value } of removed) this.remove(value, [...path, key]);
    if (added.length > 0) this.additions.push(() => this.inserter.addEntries(added, this.targetOf(old, path)));
  }

  private changeNumbered({ old, removed, added, path }: ListChange): void {
    const target = this.targetOf(old, path);
    const itemPath = [...path, 0];
    const lastName = this.targetOf(old.items.at(-1) ?? old, itemPath).names[target.names.length];
    const next = (itemIndex(lastName ?? "") ?? -1) + 1;
    for (const item of removed) this.remove(item, itemPath);
    if (added.length > 0) this.additions.push(() => this.inserter.addItems(added, next, target));
  }

  private changeRepeats({ old, removed, added, path }: ListChange): void {
    for (const item of removed) {
      const line = this.outline.lineOf(item);
      // The first line's hint may name the key of them all.
      if (line) this.removeLine(line, line.hint?.key !== undefined && !line.hint.type);
    }
    const last = this.outline.lineOf(old.items.at(-1) ?? old);
    if (last && added.length > 0) this.inserter.addRepeats(added, last, path);
  }
}

export function spliceFlat(plan: EditPlan, dialect: Dialect, report: Report, options: StringifyOptions): Splice[] {
  return new FlatEditor(plan, dialect, report, options).run();
}
