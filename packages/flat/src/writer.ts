import type { Comment, CommentLine, Comments, Node, Path, ScalarNode, Span, StringifyOptions } from "@confshift/core";
import { excerpt, isScalar, LineWriter, linesAbove, option, type Report, refuse } from "@confshift/core/format";
import { hasComments, withoutRemarkComment } from "@confshift/core/internal";
import { type Dialect, flatStyleOf, NO_PARENTS } from "./dialect.js";
import { escapeLookalike, formatHint, type Hint } from "./hints.js";
import { hoistItemComments } from "./item-comments.js";
import { type Member, MemberPlanner } from "./members.js";
import type { HintedLine, NewHints } from "./new-hints.js";
import { givenSpelling, isTrue, type SpelledValue, spellScalar } from "./spelling.js";

const BLOCK_INDENT = "    ";

export interface FlatLayout {
  readonly indent: string;
  /** Between key and value. */
  readonly separator: string;
  readonly blankBeforeHeader: boolean;
  /** Before each key that has no prefix of its own. */
  readonly prefix?: string;
  /** An edit writes the value that it is given, so only a conversion may leave out a true. */
  readonly isConversion?: boolean;
  /** Only in an edit. */
  readonly newHints?: NewHints;
  /** What the lines of a block have beyond the indentation of its key. */
  readonly blockIndent?: string;
}

/** Where lines go: under the header of `section`, behind the dotted `parents`. */
export interface Place {
  readonly section: readonly string[];
  readonly parents: readonly string[];
  /** Inside a block. */
  readonly indent?: string;
}

/** The marker that a comment had in its input, where the dialect lets it stay. */
function keptMarker({ span, text }: Comment, dialect: Dialect): string | undefined {
  const marker = span?.source.text[span.start];
  return marker && dialect.keepsMarker?.(marker + text) ? marker : undefined;
}

/** Writes a tree as the sections and keys of a flat file, with the hints that bring it back. */
export class FlatWriter {
  readonly out: LineWriter;
  readonly planner: MemberPlanner;
  /** The section that the last header opened; compared by identity. */
  private open: readonly string[] | undefined;
  private readonly path: (string | number)[];
  /** The depth of the section with the hint `dotted subsections`, while the lines below it are written. */
  private dottedDepth: number | undefined;
  /** Set while no key follows the last header. A reader gives the comments there to the next line, so they wait for it. */
  private waiting: CommentLine[] | undefined;

  constructor(
    private readonly dialect: Dialect,
    private readonly report: Report,
    private readonly options: StringifyOptions,
    private readonly layout: FlatLayout,
    start: { open: readonly string[] | undefined; path: Path; dottedDepth?: number },
  ) {
    const markerOf = dialect.keepsMarker && ((comment: Comment) => keptMarker(comment, dialect));
    const syntax = { marker: dialect.commentMarker, markerOf, protect: escapeLookalike, followsLines: true };
    this.out = new LineWriter(syntax, report);
    this.planner = new MemberPlanner(dialect);
    this.open = start.open;
    this.path = [...start.path];
    this.dottedDepth = start.dottedDepth;
  }

  /** `own` is the member that is the value of the section itself, and the place in the parent where it goes. */
  writeMembers(members: readonly Member[], place: Place, own?: { member: Member | undefined; place: Place }): void {
    const names = place.parents.length > 0 ? [...place.section, ...place.parents] : place.section;
    const keepsOrder = this.dialect.reopens?.(names.length) && !this.movesRootKeysUp(members, names);
    const ordered = keepsOrder ? members : this.linesFirst(members);
    const lastLine = ordered.findLastIndex((member) => member.isLine);
    ordered.forEach((member, index) => {
      this.path.push(member.step);
      const dotted = member.isLine ? undefined : this.planner.dottedMembers(member, names, index < lastLine);
      if (member.isLine) this.writeLines(member, member === own?.member ? own.place : place);
      else if (!dotted) this.writeSection(member, names, place);
      else {
        this.openSection(place.section, member.value.comments?.before);
        this.out.comments(member.value.comments?.inline && [member.value.comments.inline]);
        this.writeMembers(
          dotted,
          { section: place.section, parents: [...place.parents, member.name] },
          { member: member.own, place },
        );
        this.writeAfter(member.value.comments?.after);
      }
      this.path.pop();
    });
  }

  /**
   * Keys of the root that follow a section would need an empty header, which few readers know, so they move up.
   * Where they or the sections have comments, someone arranged the file, and it stays that way.
   */
  private movesRootKeysUp(members: readonly Member[], names: readonly string[]): boolean {
    if (names.length > 0 || !this.layout.isConversion || this.options.hints === false) return false;
    const first = members.findIndex((member) => !member.isLine && !this.planner.dottedMembers(member, names, true));
    const moving = first < 0 ? [] : members.slice(first, members.findLastIndex(({ isLine }) => isLine) + 1);
    return moving.length > 0 && !moving.some(({ value }) => hasComments(value));
  }

  /** Where a section cannot be reopened, its keys precede its subsections; a hint says where they stood. */
  private linesFirst(members: readonly Member[]): Member[] {
    members.forEach((member, index) => {
      const previous = members[index - 1];
      if (member.isLine && previous && !previous.isLine && typeof previous.step === "string") {
        member.hint = { ...member.hint, after: previous.step };
      }
    });
    return [...members.filter((member) => member.isLine), ...members.filter((member) => !member.isLine)];
  }

  private writeSection(member: Member, parent: readonly string[], parentPlace: Place): void {
    const { value } = member;
    const section = [...parent, member.name];
    const items = this.planner.repeatedItems(member, parent);
    if (items) {
      if (hasComments(value)) this.waiting = [...(this.waiting ?? []), ...(linesAbove(value.comments) ?? [])];
      this.writeMembers(items, { section, parents: NO_PARENTS });
      this.writeAfter(value.comments?.after);
      return;
    }
    const members = this.planner.within(member, parent);
    const isEmptyMap = members.length === 0 && !this.dialect.keepsEmptySections;
    const isPlainlyList = this.dialect.conventions?.numbered && members.length > 0 && !member.hint?.root;
    const isMap = isEmptyMap || this.planner.needsMapHint(value);
    const shape = value.kind === "list" ? (isPlainlyList ? undefined : "list") : isMap ? "map" : undefined;
    const place = { section, parents: NO_PARENTS };
    const own = { member: member.own, place: parentPlace };
    if (member.own && members[0] === member.own) this.writeMembers(members.splice(0, 1), place, own);
    const dotted =
      this.dottedDepth === undefined && this.options.hints !== false && this.planner.hasDottedSubsections(members);
    if (member.repeatsHeader) {
      this.writeHeader(parent, value.comments, member.hint ?? {}, member.span);
      this.open = section;
    } else if (shape || dotted || member.hint || hasComments(value) || members.length === 0) {
      this.writeHeader(section, value.comments, { ...member.hint, shape, dotted }, member.span);
    }
    if (dotted) this.dottedDepth = section.length;
    this.writeMembers(members, place, own);
    if (dotted) this.dottedDepth = undefined;
    this.writeAfter(value.comments?.after);
  }

  private writeAfter(lines: readonly CommentLine[] | undefined): void {
    if (this.waiting && lines) this.waiting = this.waiting.concat(lines);
    else this.out.comments(lines);
  }

  writeWaiting(): void {
    this.out.comments(this.waiting);
    this.waiting = undefined;
  }

  private openSection(section: readonly string[], before: readonly CommentLine[] | undefined, span?: Span): void {
    const { waiting } = this;
    this.waiting = undefined;
    if (this.open !== section) this.writeHeader(section, undefined, {}, span);
    this.waiting = waiting;
    this.writeWaiting();
    this.out.comments(before);
  }

  private writeHeader(
    section: readonly string[],
    comments: Comments | undefined,
    hint: Hint,
    span: Span | undefined,
  ): void {
    const { dialect } = this;
    const { sections } = dialect;
    if (!sections) refuse("unwritable", `${dialect.title} has no sections`, span);
    const depth = this.dottedDepth === undefined ? sections.depth : this.dottedDepth + 1;
    const key = this.dottedDepth !== undefined && hint.key === section.at(-1) ? undefined : hint.key;
    const joined = section.length > depth ? section.slice(depth - 1) : undefined;
    const names = joined ? [...section.slice(0, depth - 1), joined.join(".")] : section;
    const nested = joined && (joined.some((name) => name.includes(".")) ? joined : []);
    this.open = section;
    if (this.layout.blankBeforeHeader) this.out.separate();
    this.writeWaiting();
    this.out.comments(dialect.inlineComments ? comments?.before : linesAbove(comments));
    this.writeHint({ ...hint, key, nested }, "", {
      name: (nested ? names : section).at(-1) ?? "",
      isHeader: true,
      span,
    });
    this.out.opening(sections.spell(names), dialect.inlineComments ? this.beside(comments) : undefined);
    this.waiting = [];
  }

  /** Only the dialect's own marker is sure to end a value. */
  private beside(comments: Comments | undefined): Comment | undefined {
    const inline = comments?.inline;
    return inline && keptMarker(inline, this.dialect) ? { text: inline.text } : inline;
  }

  private writeLines(member: Member, place: Place): void {
    const { value, name, hint, span, joinedList } = member;
    const key = place.parents.length > 0 ? `${place.parents.join(".")}.${name}` : name;
    const warning =
      place.section.length === 0 && !this.dialect.isDirective?.(name) && this.dialect.sections?.rootValueWarning;
    if (warning) {
      const suggestion = this.layout.isConversion
        ? [option("wrap", "NAME"), " puts everything in a section"]
        : "start the path with the name of a section";
      this.report.changed("root-value", warning, span, { path: [...this.path], suggestion });
    }
    if (isScalar(value)) {
      this.writeScalar(place, key, value, hint);
    } else if (member.block) {
      this.writeBlock(member, member.block, place);
    } else if (value.kind === "list" && joinedList !== undefined) {
      this.writeLine(place, key, joinedList, hint, hoistItemComments(value), value);
    } else if (value.kind === "list") {
      const listKey = this.dialect.spellListKey?.(key, value) ?? key;
      const shape: Hint["shape"] = value.items.length === 1 && listKey === key ? "list" : undefined;
      this.openSection(place.section, linesAbove(value.comments), span);
      value.items.filter(isScalar).forEach((item, index) => {
        const first = index === 0 ? { ...hint, shape } : undefined;
        this.writeScalar(place, listKey, item, first);
      });
      this.out.comments(value.comments?.after);
    }
  }

  private writeBlock({ name, value, hint }: Member, lines: readonly Member[], place: Place): void {
    const { open = "", close } = this.dialect.sections?.blocks ?? {};
    const indent = this.indentAt(place);
    this.writeLine(place, name, { text: open }, hint, { before: linesAbove(value.comments)?.slice() }, value);
    this.writeMembers(lines, { ...place, indent: indent + (this.layout.blockIndent ?? BLOCK_INDENT) });
    if (close) this.out.line(indent + close);
    this.out.comments(value.comments?.after);
  }

  private writeScalar(place: Place, key: string, node: ScalarNode, hint: Hint | undefined): void {
    const { dialect } = this;
    const isFlag =
      isTrue(node) && (dialect.takesNoValue?.(key) || (this.layout.isConversion && dialect.standsAlone?.(key)));
    const value = isFlag ? { text: givenSpelling(node, dialect) || undefined } : spellScalar(node, dialect);
    const { comments } = node;
    const kept =
      comments && dialect.spellRemarked ? { ...comments, before: withoutRemarkComment(comments.before) } : comments;
    this.writeLine(place, key, value, hint, kept, node);
  }

  private indentAt(place: Place): string {
    return place.indent ?? (place.section.length > 0 ? this.layout.indent : "");
  }

  private writeLine(
    place: Place,
    key: string,
    value: SpelledValue,
    hint: Hint | undefined,
    comments: Comments | undefined,
    node: Node,
  ): void {
    const { dialect, layout } = this;
    const indent = this.indentAt(place);
    const isDirective = dialect.isDirective?.(key);
    const separator = isDirective ? " " : layout.separator;
    // A key that stands alone takes no comment on its line. A kept spelling may hold the comment already.
    const sameLine = dialect.inlineComments && value.text !== undefined && !isDirective;
    const isSpelledOut =
      comments?.inline && node.style?.spelling === value.text && value.text?.endsWith(comments.inline.text);
    this.openSection(place.section, sameLine || isSpelledOut ? comments?.before : linesAbove(comments), node.span);
    if (value.change) this.report.changed("value-changed", value.change, node.span, { path: [...this.path] });
    const { type, items, shape = hint?.shape } = value;
    if (hint || type || shape || items) {
      const name = key.slice(place.parents.reduce((length, parent) => length + parent.length + 1, 0));
      this.writeHint({ ...hint, shape, type, items }, indent, { name, isHeader: false, span: node.span });
    }
    const assignment =
      value.text === undefined ? "" : (/^(?:\n|$)/.test(value.text) ? separator.trimEnd() : separator) + value.text;
    const prefix = flatStyleOf(node, dialect)?.prefix ?? layout.prefix ?? "";
    this.out.line(
      indent + prefix + (dialect.spellKey?.(key) ?? key) + assignment,
      sameLine ? this.beside(comments) : undefined,
    );
    this.out.comments(comments?.after);
  }

  private writeHint(wanted: Hint, indent: string, line: HintedLine): void {
    const { span } = line;
    const hint = this.layout.newHints?.admit(wanted, { ...line, path: [...this.path] }) ?? wanted;
    const directives = formatHint(hint);
    if (!directives) return;
    if (hint.key !== undefined && this.dialect.mindsStandIns && this.layout.isConversion) {
      const message = `${this.dialect.title} cannot spell the name ${excerpt(hint.key)}, so its program will see another`;
      this.report.changed("respelled", message, span, { path: [...this.path] });
    }
    if (this.options.hints !== false) {
      this.out.line(`${indent}${this.dialect.commentMarker} confshift: ${directives}`);
    } else {
      const message = `without the hint "${directives}", this reads back differently`;
      this.report.changed("hint-omitted", message, span, { path: [...this.path] });
    }
  }
}
