import type { ListNode, Node, Path, ScalarNode, StringifyOptions } from "@confshift/core";
import {
  childrenOf,
  type EditPlan,
  insertLines,
  isScalar,
  type ListChange,
  lineStart,
  type MapChange,
  nextLineStart,
  type Replacement,
  type Report,
  removeLines,
  replaceSpan,
  type Site,
  type Splice,
  startsLine,
  textOf,
} from "@confshift/core/format";
import {
  entryOf,
  isFilled,
  isHollow,
  OWN_VALUE,
  removeHeader,
  replaceWhole,
  sameScalar,
  sitesAround,
  withoutCommentLines,
} from "@confshift/core/internal";
import { type Dialect, isScalarList, joinsList } from "./dialect.js";
import { HintEdits } from "./hint-edits.js";
import type { Hint } from "./hints.js";
import { FlatInserter, type Target } from "./insert.js";
import { NewHints } from "./new-hints.js";
import { Outline, type OutlineLine } from "./outline.js";
import { renumberItems, respellRenamed } from "./renumber.js";
import { isTrue, type SpelledValue, spellJoinedList, spellScalar } from "./spelling.js";
import { itemIndex } from "./stand-ins.js";
import { valueSplice } from "./value-splice.js";
import { writeFlat } from "./write.js";

/** A joined list or a repeated key, as against numbered sections. */
function isLineList(node: Node): boolean {
  return node.kind === "list" && node.style !== undefined;
}

/** Turns changes to the tree into splices of a flat file. */
class FlatEditor {
  private readonly splices: Splice[] = [];
  /** Additions wait until all removals and new numbers are known, so that each is placed under the right header. */
  private readonly additions: (() => void)[] = [];
  private readonly hints: HintEdits;
  private readonly newHints: NewHints;
  /** The lines whose values are replaced. */
  private readonly respelled: Set<OutlineLine> = new Set();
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
    this.hints = new HintEdits(this.text, this.outline, dialect.commentMarker);
    this.newHints = new NewHints(this.text, dialect, report, options);
    this.inserter = new FlatInserter(this.text, this.outline, dialect, report, options, this.newHints);
  }

  run(): Splice[] {
    for (const change of replaceWhole(this.plan.changes, (site) => this.needsRewrite(site))) {
      if (change.type === "replace") this.replace(change);
      else if (change.type === "map") this.changeMap(change);
      else if (isLineList(change.old)) this.changeRepeats(change);
      else this.changeNumbered(change);
    }
    for (const add of this.additions) add();
    const renamed = respellRenamed(this.outline, this.dialect.sections, (line, nested) =>
      this.hints.change(line, { nested }),
    );
    // At one offset, a hint comes last, to stand right on its line.
    return [...this.splices, ...renamed, ...this.belowOpenValue(this.inserter.splices), ...this.hints.splices()];
  }

  /** A last value that ends in a backslash would take in new lines, so a blank one ends it first. */
  private belowOpenValue(insertions: Splice[]): Splice[] {
    const last = this.outline.lines.at(-1);
    if (!last?.setting?.isOpen || this.outline.removed.has(last) || this.respelled.has(last)) return insertions;
    const first = insertions.find(({ start }) => start >= last.end);
    if (!first || first.text[0] === "\n") return insertions;
    return [insertLines(nextLineStart(this.text, last.end), "\n"), ...insertions];
  }

  /** Whether the list is its key repeated, so that a value grows into it by new lines alone. */
  private repeatsPlainly({ setting }: OutlineLine, old: Node, list: ListNode): boolean {
    const { spellListKey, format, flatKey } = this.dialect;
    if (flatKey || !setting || joinsList(setting.name, this.dialect)) return false;
    if (!spellListKey) return true;
    // A second value is one more such line, unless the file writes its lists with brackets.
    const repeated = list.items.includes(old) && !this.outline.lines.some((line) => line.setting?.listed);
    return spellListKey(setting.name, { ...list, style: { format, repeated } }) === setting.name;
  }

  private needsRewrite({ old, value, path }: Site): boolean {
    // Elsewhere a section may vanish with its last key, but in a list that would shift the items after it.
    if (old.kind === "map") {
      return !isFilled(value) && !this.dialect.keepsEmptySections && path.some((step) => typeof step === "number");
    }
    // With no header of its own, a list would vanish with its last item.
    if (!isLineList(old)) return !isFilled(value) && this.dialect.conventions?.numbered === true;
    return joinsList(String(path.at(-1)), this.dialect) || !isScalarList(value) || value.items.length === 0;
  }

  private targetOf(node: Node, path: Path): Target {
    // A `root` hint puts the tree under a key.
    const depth = path.length + (this.plan.root.kind === "map" ? 0 : 1);
    return { names: this.outline.lineOf(node)?.names.slice(0, depth) ?? [], path };
  }

  private removeLine(line: OutlineLine): void {
    const hint = line.hint?.span;
    this.outline.removed.add(line);
    // The end of a block that has no closing line is not in the text.
    if (line.start === line.end && !startsLine(this.text, line.start)) return;
    if (hint) this.splices.push(removeLines(this.text, hint.start, hint.end));
    this.splices.push(
      line.setting
        ? removeLines(this.text, line.start, line.end)
        : removeHeader(this.text, hint?.start ?? line.start, line.end),
    );
  }

  private remove(node: Node, path: Path): void {
    const isSection = !isScalar(node) && !isLineList(node);
    const headers = isSection ? this.outline.under(this.targetOf(node, path).names) : [];
    const key = path.at(-1);
    if (isSection && typeof key === "string")
      this.hints.forgetPlacesAfter(this.targetOf(node, path).names.slice(0, -1), key);
    const lines = this.outline.settingsOf(node, new Set(headers));
    const own = isSection ? undefined : this.outline.lineOf(node);
    for (const line of own ? this.outline.overriddenBy(own) : []) lines.add(line);
    for (const line of lines) this.removeLine(line);
  }

  private replace(change: Replacement): void {
    const { old, value, path, outer } = change;
    const { dialect } = this;
    const line = isScalar(old) || isLineList(old) ? this.outline.lineOf(old) : undefined;
    const joins = joinsList(String(path.at(-1)), dialect);
    const joinedList = joins && isScalarList(value) ? spellJoinedList(value.items, dialect) : undefined;
    const isOneLine = line && (isScalar(old) || joins);
    if (
      line?.setting &&
      isScalar(old) &&
      isScalar(value) &&
      isTrue(value) &&
      dialect.takesNoValue?.(line.setting.name)
    ) {
      this.splices.push(replaceSpan({ start: line.setting.keySpan.end, end: line.end }, ""));
    } else if (isOneLine && isScalar(value)) {
      const shape = joins ? undefined : line.hint?.shape;
      this.respell(line, spellScalar(value, dialect, old.span && textOf(old.span)), shape);
    } else if (isOneLine && joinedList !== undefined) {
      this.respell(line, joinedList, joinedList.shape);
    } else if (
      line &&
      isScalar(old) &&
      isScalarList(value) &&
      value.items.length > 1 &&
      this.repeatsPlainly(line, old, value) &&
      outer?.old.kind === "map"
    ) {
      this.repeatValue(line, old, value.items, path);
    } else if (line && value.kind === "map" && entryOf(value, OWN_VALUE)?.value === old) {
      const others = value.entries.filter((entry) => entry.key !== OWN_VALUE);
      this.additions.push(() => this.inserter.addEntries(others, { names: line.names, path }));
    } else if (outer && old.kind === "map" && childrenOf(value)[0] === old && value.kind === "list") {
      const target = { ...this.targetOf(old, path), repeatsHeader: true };
      this.additions.push(() => this.inserter.addItems(value.items.slice(1), 1, target));
    } else if (outer) {
      this.writeAgain(change, outer, line);
    } else {
      this.writeRootAgain(value);
    }
  }

  /** For a value that takes another form: its lines go, and it is added anew. Comments on lines of their own stay. */
  private writeAgain({ old, value, path }: Replacement, outer: Site, line: OutlineLine | undefined): void {
    const step = path.at(-1);
    const fresh = { ...withoutCommentLines(value, this.plan.source), comments: { inline: value.comments?.inline } };
    this.remove(old, path);
    this.additions.push(() => {
      const target = this.targetOf(outer.old, outer.path);
      if (typeof step === "string") this.inserter.addEntries([{ key: step, value: fresh }], target, line);
      else this.inserter.addItems([fresh], itemIndex(this.targetOf(old, path).names.at(-1) ?? "") ?? 0, target);
    });
  }

  private writeRootAgain(value: Node): void {
    const { lines } = this.outline;
    const root = withoutCommentLines(value, this.plan.source);
    const at = lines[0] ? lineStart(this.text, lines[0].start) : this.text.length;
    for (const line of lines) this.removeLine(line);
    this.splices.push(insertLines(at, writeFlat({ root }, this.dialect, this.report, this.options)));
  }

  private repeatValue(line: OutlineLine, old: ScalarNode, items: readonly ScalarNode[], path: Path): void {
    const index = items.findIndex((item) => sameScalar(item, old));
    if (index < 0) this.respell(line, spellScalar(items[0] ?? old, this.dialect), undefined);
    const added = items.map((item) => (item === old ? { ...item, comments: undefined } : item));
    this.inserter.addRepeats(added.slice(0, Math.max(0, index)), line, path, "before");
    this.inserter.addRepeats(added.slice(Math.max(0, index) + 1), line, path, "after");
  }

  /** Changes the value of a key line, and its hint where that must change too. */
  private respell(line: OutlineLine, { text = "true", type, items, change }: SpelledValue, shape: Hint["shape"]): void {
    if (!line.setting) return;
    if (change) this.report.changed("value-changed", change, line.setting.span);
    const lead = line.setting.form === "absent" ? this.inserter.layoutNear().separator : undefined;
    this.splices.push(valueSplice(line.setting, line.innerComments ?? [], text, lead));
    this.respelled.add(line);
    const { name, span } = line.setting;
    this.hints.change(line, this.newHints.admit({ shape, type, items }, { name, isHeader: false, span }));
  }

  private changeMap(change: MapChange): void {
    const { old, value, removed, added, path } = change;
    // A section may vanish with its last key, and so may those above it.
    for (const { outer, entry } of sitesAround(change).filter((site) => isHollow(site.value))) {
      if (outer && entry) this.hints.forgetPlacesAfter(this.targetOf(outer.old, outer.path).names, entry.key);
    }
    // Without its lines, a block that has no closing line would read as an empty value.
    if (
      value.entries.length === 0 &&
      this.outline.lineOf(old)?.form === "block" &&
      !this.dialect.sections?.blocks?.close
    ) {
      this.remove(old, path);
      return;
    }
    for (const { key, value } of removed) this.remove(value, [...path, key]);
    if (added.length > 0) this.additions.push(() => this.inserter.addEntries(added, this.targetOf(old, path)));
  }

  private changeNumbered(change: ListChange): void {
    const { old, removed, path } = change;
    const itemPath = [...path, 0];
    for (const item of removed) this.remove(item, itemPath);
    const headers = old.items.flatMap((item) => this.outline.lineOf(item) ?? []);
    const repeatsHeader = headers[0]?.form === "item";
    const first = headers.find((line) => !this.outline.removed.has(line));
    if (first && headers[0]?.hint?.shape === "item") this.hints.change(first, { shape: "item" });
    const namesOf = (item: Node): readonly string[] => this.targetOf(item, itemPath).names;
    for (const { before, items, firstIndex } of renumberItems(change, this.outline, namesOf)) {
      const next = before && this.outline.lineOf(before);
      this.additions.push(() =>
        this.inserter.addItems([...items], firstIndex, { ...this.targetOf(old, path), repeatsHeader }, next),
      );
    }
  }

  private changeRepeats(change: ListChange): void {
    const { old, value, removed, inserted, path } = change;
    const { outline } = this;
    const lines = old.items.flatMap((item) => outline.lineOf(item) ?? []);
    // The hint that names the key of them all may stand on a line that goes.
    const { key, after, root, stream } = lines[0]?.hint ?? {};
    const gone = new Set(removed.map((item) => outline.lineOf(item)));
    const [first] = lines.filter((line) => !gone.has(line));
    const last = lines.at(-1);
    if (!first || !last) {
      this.replace({ ...change, type: "replace" });
      return;
    }
    for (const line of gone) if (line) this.removeLine(line);
    const spaced = this.inserter.areSpaced(lines);
    for (const { before, items } of inserted) {
      const near = (before && outline.lineOf(before)) ?? last;
      this.inserter.addRepeats(items, near, path, before ? "before" : "after", spaced);
    }
    // To git, one line and a list of one are the same, so only a file that has hints already gets one for it.
    const needsHint =
      childrenOf(value).length === 1 && !first.setting?.listed && outline.lines.some(({ hint }) => hint);
    this.hints.change(first, { key, after, root, stream, shape: needsHint ? "list" : undefined });
  }
}

export function spliceFlat(plan: EditPlan, dialect: Dialect, report: Report, options: StringifyOptions): Splice[] {
  return new FlatEditor(plan, dialect, report, options).run();
}
