import { type Entry, formatPath, type Node, type Path, type StringifyOptions } from "@confshift/core";
import {
  indentationAt,
  insertLines,
  isScalar,
  listNode,
  nextLineStart,
  type Report,
  refuse,
  type Splice,
  startsLine,
  textOf,
} from "@confshift/core/format";
import { commentedLineStart, OWN_VALUE } from "@confshift/core/internal";
import { type Dialect, NO_PARENTS, type Setting } from "./dialect.js";
import { flattenNested } from "./flatten.js";
import { type Member, MemberPlanner } from "./members.js";
import type { NewHints } from "./new-hints.js";
import type { Outline, OutlineLine } from "./outline.js";
import { type FlatLayout, FlatWriter, type Place } from "./writer.js";

/** A map or list of the file: its written names, and its path in the tree. */
export interface Target {
  readonly names: readonly string[];
  readonly path: Path;
  /** The list is one header, again and again. */
  readonly repeatsHeader?: boolean;
}

function lineMember(name: string, value: Node): Member {
  return { step: name, value, span: value.span, name, isLine: true };
}

/** Finds the place for new keys and sections in a flat file, and writes them in the file's own style. */
export class FlatInserter {
  private readonly keySplices: Splice[] = [];
  private readonly sectionSplices: Splice[] = [];
  private readonly planner: MemberPlanner;
  private readonly spacesHeaders: boolean;
  private readonly dottedParents: readonly OutlineLine[];
  private readonly blockOpeners: readonly OutlineLine[];

  constructor(
    private readonly text: string,
    private readonly outline: Outline,
    private readonly dialect: Dialect,
    private readonly report: Report,
    private readonly options: StringifyOptions,
    private readonly newHints: NewHints,
  ) {
    this.planner = new MemberPlanner(dialect);
    this.dottedParents = outline.lines.filter(({ hint }) => hint?.dotted);
    this.blockOpeners = outline.lines.filter(({ form }) => form === "block");
    const lastHeader = outline.lines.findLast(
      (line) => line.index > 0 && !line.setting && line.end > line.start && line.form !== "block",
    );
    this.spacesHeaders = !lastHeader || this.followsBlankLine(commentedLineStart(text, lastHeader.start));
  }

  /** Keys come first, so that a key and a section inserted at the same place end up in that order. */
  get splices(): Splice[] {
    return [...this.keySplices, ...this.sectionSplices];
  }

  /** `replaced` is a line that is being removed, whose place the new keys take. */
  addEntries(given: readonly Entry[], { names, path }: Target, replaced?: OutlineLine): void {
    const { flatKey, title } = this.dialect;
    const entries = flatKey ? flattenNested(given, flatKey, title, this.report) : given;
    const own = entries.find((entry) => entry.key === OWN_VALUE && isScalar(entry.value));
    const ownName = names.at(-1) ?? "";
    const writesOwn = own && this.dialect.isKey(ownName) && this.dialect.reopens?.(names.length - 1);
    if (own && !writesOwn && entries.length === 1) {
      refuse(
        "edit-refused",
        `${formatPath(path)} is a section, and ${this.dialect.title} cannot give it a value`,
        own.value.span,
      );
    }
    if (writesOwn) this.addMembers([lineMember(ownName, own.value)], { names: names.slice(0, -1), path });
    // A header with nothing under it is not in the tree, so it takes no name.
    const taken = this.outline
      .under(names)
      .flatMap((line) => ((line.setting || line.hint) && line.names[names.length]) || []);
    const others = entries.filter((entry) => !writesOwn || entry !== own);
    this.addMembers(this.planner.ofMap(others, names, taken), { names, path }, replaced);
  }

  /** `next` is the first line of the item that the new ones precede. They go above it where it has their form. */
  addItems(items: Node[], firstIndex: number, target: Target, next?: OutlineLine): void {
    const { names, path } = target;
    const members = this.planner.ofList(listNode(items), firstIndex);
    for (const member of members) member.repeatsHeader = target.repeatsHeader && member.value.kind === "map";
    const areLines = next?.setting !== undefined;
    if (!next || !startsLine(this.text, next.start) || members.some(({ isLine }) => isLine !== areLines)) {
      this.addMembers(members, target);
      return;
    }
    const section = areLines ? next.section.slice(0, names.length) : names;
    const lines = this.render(members, { section, parents: names.slice(section.length) }, areLines, path, next);
    const gap = !areLines && this.spacesHeaders ? "\n" : "";
    this.sectionSplices.push(insertLines(commentedLineStart(this.text, next.start), lines + gap));
  }

  /** Whether a blank line stands between each two of these lines. */
  areSpaced(lines: readonly OutlineLine[]): boolean {
    const isSetOff = ({ start, index }: OutlineLine, before: number): boolean =>
      index === (lines[before]?.index ?? 0) + 1 && this.followsBlankLine(commentedLineStart(this.text, start));
    return lines.length > 1 && lines.slice(1).every(isSetOff);
  }

  /** More values of the key on `line`. Where the old ones are `spaced`, a blank line sets each new one off too. */
  addRepeats(items: readonly Node[], line: OutlineLine, path: Path, side: "before" | "after", spaced = false): void {
    const { text } = this;
    const name = line.setting ? textOf(line.setting.keySpan) : "";
    const members = items.map((item) => lineMember(name, item));
    const place = { section: line.section, parents: NO_PARENTS };
    const lines = this.renderKeys(members, place, path, line, spaced ? side : undefined);
    if (side === "after") this.keySplices.push(insertLines(nextLineStart(text, line.end), lines));
    else
      this.keySplices.push(
        insertLines(startsLine(text, line.start) ? commentedLineStart(text, line.start) : line.start, lines),
      );
  }

  layoutNear(near?: OutlineLine): FlatLayout {
    const isModel = ({ setting, start }: OutlineLine): boolean =>
      setting !== undefined &&
      setting.form !== "absent" &&
      setting.text !== "" &&
      !this.dialect.isDirective?.(setting.name) &&
      startsLine(this.text, start);
    const { blocks } = this.dialect.sections ?? {};
    const isOutsideBlock = ({ section }: OutlineLine): boolean => !blocks || section.length <= 1;
    const model =
      near && isModel(near) ? near : this.outline.lines.findLast((line) => isModel(line) && isOutsideBlock(line));
    // Where indentation has a meaning, only the line above gives the right one.
    const opener =
      blocks &&
      this.blockOpeners.findLast(
        ({ index, names }) => near !== undefined && index < near.index && names.length === near.names.length + 1,
      );
    const above = blocks && near?.setting ? near : (opener ?? model);
    const indent =
      above && above.section.length > 0 ? indentationAt(this.text, above.start) : (this.dialect.indent ?? "");
    const prefix = (near ?? model)?.setting?.prefix;
    const separator = this.separatorLike(model?.setting);
    const { spacesHeaders: blankBeforeHeader, newHints } = this;
    return { indent, separator, prefix, blankBeforeHeader, newHints, blockIndent: blocks && this.blockIndent() };
  }

  private blockIndent(): string | undefined {
    const { lines } = this.outline;
    const opener = this.blockOpeners.find(({ index }) => lines[index + 1]?.setting);
    const inner = opener && lines[opener.index + 1];
    if (!opener || !inner) return undefined;
    return indentationAt(this.text, inner.start).slice(indentationAt(this.text, opener.start).length) || undefined;
  }

  private separatorLike(model: Setting | undefined): string {
    const { separator = " = ", separatorIsFixed } = this.dialect;
    if (!model || separatorIsFixed) return separator;
    const written = this.text.slice(model.keySpan.end, model.span.start);
    if (written === "=") return written;
    if (written.includes("=")) return " = ";
    const colon = written.replace(/\s+/g, " ").replace(/[^ :]/g, "");
    return model.text[0] === "\n" ? ": " : colon || separator;
  }

  /** Keys go after the last key of their section, and new sections after the last section of their parent. */
  private addMembers(members: readonly Member[], target: Target, replaced?: OutlineLine): void {
    const { names, path } = target;
    const keys = members.filter((member) => member.isLine);
    const sections = members.filter((member) => !member.isLine && !this.fillBareHeader(member, target));
    const lines = this.outline.under(names);
    const isDirect = (line: OutlineLine): boolean => line.names.length === names.length + (line.setting ? 1 : 0);
    const open = this.aboveEndOfSection(lines.filter(isDirect), keys);
    const anchor = replaced ?? open.findLast((line) => line.setting) ?? open.at(-1);
    const isOpen = anchor !== undefined || names.length === 0;
    if (isOpen && keys.length > 0) {
      const section = anchor?.section ?? names;
      const firstLine = this.outline.lines[0];
      const top = firstLine ? commentedLineStart(this.text, firstLine.start) : this.text.length;
      const areSpacedItems =
        typeof keys[0]?.step === "number" && this.areSpaced(lines.filter(({ setting }) => setting));
      const place = { section, parents: names.slice(section.length) };
      const text = this.renderKeys(keys, place, path, anchor, areSpacedItems && !replaced ? "after" : undefined);
      const gap = !anchor && firstLine && this.spacesHeaders ? "\n" : "";
      this.keySplices.push(insertLines(anchor ? nextLineStart(this.text, anchor.end) : top, text + gap));
    }
    const rest = isOpen ? sections : [...keys, ...sections];
    if (rest.length === 0) return;
    const at = this.endOfSection(names.length > 0 ? lines.at(-1) : undefined);
    const gap = this.spacesHeaders && at > 0 && !this.followsBlankLine(at) ? "\n" : "";
    const text = this.render(rest, { section: names, parents: NO_PARENTS }, false, path);
    this.sectionSplices.push(insertLines(at, gap + text));
  }

  /** The lines of a section that new `keys` may follow. */
  private aboveEndOfSection(lines: readonly OutlineLine[], keys: readonly Member[]): readonly OutlineLine[] {
    const { endsSection } = this.dialect;
    if (!endsSection || keys.every(({ name }) => endsSection(name))) return lines;
    const end = lines.findIndex(({ setting }) => setting && endsSection(setting.name));
    return end < 0 ? lines : lines.slice(0, end);
  }

  /** A section that the file has as a bare header is filled instead of being opened again. */
  private fillBareHeader({ name, value, hint, step }: Member, parent: Target): boolean {
    const names = [...parent.names, name];
    const headers = this.outline.under(names).filter((line) => line.names.length === names.length);
    // Under a header in another case, the new section would read back in that spelling.
    const exists = headers.at(-1)?.names.at(-1) === name;
    if (!exists || hint || value.kind !== "map" || value.entries.length === 0) return false;
    this.addEntries(value.entries, { names, path: [...parent.path, step] });
    return true;
  }

  private endOfSection(inside: OutlineLine | undefined): number {
    const { lines } = this.outline;
    let index = inside?.index ?? lines.length;
    while (lines[index + 1]?.setting) index++;
    return index >= lines.length - 1 ? this.text.length : nextLineStart(this.text, lines[index]?.end ?? 0);
  }

  private followsBlankLine(at: number): boolean {
    return /\n\r?\n$/.test(this.text.slice(Math.max(0, at - 3), at));
  }

  /** With `spacedOn`, the new lines stand on that side of `near`, and a blank line parts each from the last. */
  private renderKeys(
    members: readonly Member[],
    place: Place,
    path: Path,
    near: OutlineLine | undefined,
    spacedOn?: "before" | "after",
  ): string {
    if (!spacedOn) return this.render(members, place, true, path, near);
    const texts = members.map((member) => this.render([member], place, true, path, near));
    return texts.map((text) => (spacedOn === "after" ? `\n${text}` : `${text}\n`)).join("");
  }

  private render(members: readonly Member[], place: Place, isOpen: boolean, path: Path, near?: OutlineLine): string {
    const parent = this.dottedParents.find(({ names }) => names.every((name, depth) => name === place.section[depth]));
    const start = { open: isOpen ? place.section : undefined, path, dottedDepth: parent?.names.length };
    const writer = new FlatWriter(this.dialect, this.report, this.options, this.layoutNear(near), start);
    writer.writeMembers(members, place);
    writer.writeWaiting();
    return writer.out.text();
  }
}
