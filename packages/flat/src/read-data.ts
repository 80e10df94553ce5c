import {
  type Comment,
  type Document,
  type Entry,
  LIMITS,
  type Node,
  type Source,
  type Span,
  type TypeMode,
} from "@confshift/core";
import { excerpt, mapNode, type Report, refuse, refuseTooDeep, type Style, textOf } from "@confshift/core/format";
import { checkValueCount, needMemory } from "@confshift/core/internal";
import { Branch } from "./branch.js";
import type { FlatComments } from "./comments.js";
import { type FlatStyle, type Grammar, type Header, type LineListener, NO_PARENTS, type Setting } from "./dialect.js";
import { HintTracker } from "./hint-tracker.js";
import { type Hint, splitNested } from "./hints.js";
import { startList } from "./repeats.js";
import { readHinted, readJoinedList, readValue } from "./values.js";

const BYTES_PER_SECTION = 500;

/** Builds the tree of a flat file from its lines. Without `comments` it keeps none, and bundles smaller. */
export class FlatDataReader implements LineListener {
  readonly #grammar: Grammar;
  readonly #report: Report;
  readonly #types: TypeMode;
  readonly #comments: FlatComments | undefined;
  readonly #hints: HintTracker;
  readonly #root: Branch;
  readonly #dotted: Style;
  #section: Branch;
  #sectionNames = NO_PARENTS;
  /** A header's section is made only once it proves to hold something. */
  #waiting: Header | undefined;
  #sections = 0;
  #values = 0;
  #numberedAreLists: boolean | undefined;
  #lastEntry: Entry | undefined;

  constructor(source: Source, grammar: Grammar, report: Report, types: TypeMode = "safe", comments?: FlatComments) {
    this.#grammar = grammar;
    this.#report = report;
    this.#types = types;
    this.#comments = comments;
    this.#hints = new HintTracker(report);
    const whole = { source, start: 0, end: source.text.length };
    this.#root = new Branch({ key: "", value: mapNode([]) }, undefined, 0, whole);
    this.#section = this.#root;
    this.#dotted = { format: grammar.format, dotted: true };
  }

  blank(): void {
    this.#hints.expectNone();
    this.#comments?.blank();
  }

  comment(comment: Comment, inline: boolean): void {
    if (inline || !this.#hints.accept(comment)) this.#comments?.comment(comment, inline);
  }

  header(header: Header): void {
    const hints = this.#hints;
    const hint = hints.take();
    const nested = hint?.nested && splitNested(header.names, hint.nested);
    if (hint?.nested && !nested) hints.stale(hint, { nested: hint.nested }, "the header has another name");
    this.#closeEmptySection(nested ?? header.names);
    this.#waiting = nested ? { ...header, names: nested } : header;
    this.#numberedAreLists = header.numberedAreLists;
    this.#comments?.header();
    if (!hint) return;
    if (hint.shape === "item" && header.form !== "item")
      hints.stale(hint, { shape: "item" }, "this header cannot repeat");
    if (hint.type || hint.items)
      hints.stale(hint, { type: hint.type, items: hint.items }, "the line below is a header");
    const branch = this.#openSection();
    branch.parent?.remember(branch.entry, hint);
    if (hint.shape === "list") branch.isList = hint;
    if (hint.shape === "map") branch.listsNumbers = false;
  }

  setting(setting: Setting): void {
    const grammar = this.#grammar;
    const { keySpan, listed } = setting;
    const hint = this.#hints.take();
    let branch = this.#openSection();
    for (const name of setting.parents) branch = this.#enter(branch, name, keySpan, this.#dotted);
    const reading =
      !setting.implied || hint?.shape || hint?.type || hint?.items ? hint : { ...hint, ...setting.implied };
    const node = reading ? this.#readWithHint(setting, reading) : readValue(setting, grammar, this.#types);
    checkValueCount(++this.#values, node.span);
    this.#comments?.value(node);

    const key = grammar.ignoresCase ? branch.firstSpelling(setting.name) : setting.name;
    const found = branch.child(key);
    const section = found instanceof Branch ? found : undefined;
    let entry = section ? section.own : (found as Entry | undefined);
    if (entry) {
      const isAdjacent = entry === this.#lastEntry;
      grammar.repeats(setting)({
        entry,
        node,
        setting,
        section: this.#sectionNames,
        isAdjacent,
        grammar,
        report: this.#report,
      });
    } else {
      const isList = listed || (hint?.shape === "list" && !grammar.splitList);
      const value = isList ? startList(node, grammar.format, !listed) : node;
      entry = section ? section.addOwnValue(keySpan, value) : branch.add({ key, keySpan, value });
    }
    this.#lastEntry = entry;
    if (hint) branch.remember(section?.entry ?? entry, hint);
  }

  finish(): Document {
    this.#hints.expectNone();
    this.#closeEmptySection([]);
    const root = this.#root.applyHints(this.#grammar, this.#hints);
    return this.#comments?.finish(root) ?? { root };
  }

  #enter(parent: Branch, name: string, span: Span, style?: Style): Branch {
    const key = this.#grammar.ignoresCase && parent.depth === 0 ? parent.firstSpelling(name) : name;
    const found = parent.child(key);
    if (found instanceof Branch) return found;
    if (parent.depth + 1 >= LIMITS.depth) refuseTooDeep(span);
    if (++this.#sections > LIMITS.sections) {
      refuse("limit", `the input holds more than the limit of ${LIMITS.sections} sections`, span);
    }
    if (this.#sections % 8192 === 0) needMemory(this.#sections * BYTES_PER_SECTION, span);
    const branch = parent.addBranch(key, span, style);
    branch.listsNumbers = this.#numberedAreLists;
    return branch;
  }

  #openSection(): Branch {
    if (!this.#waiting) return this.#section;
    const { names, span, form } = this.#waiting;
    const known = this.#sections;
    let section = this.#root;
    for (const name of names) section = this.#enter(section, name, span);
    this.#waiting = undefined;
    this.#section = section;
    this.#sectionNames = names;
    if (form === "item" && section.parent) section.parent.isList ??= { shape: form };
    if (form) section.node.style = { format: this.#grammar.format, form } as FlatStyle;
    const isNew = this.#sections > known;
    this.#comments?.open(section.node, isNew);
    // The header that starts an included file, or ends a block, has no text.
    if (!isNew && !this.#grammar.reopens?.(names.length) && span.end > span.start) {
      const message = `${excerpt(textOf(span))} appears again; its keys move up to its first appearance`;
      this.#report.changed("order-changed", message, span);
    }
    return section;
  }

  #closeEmptySection(next: readonly string[]): void {
    if (!this.#waiting) return;
    const { names } = this.#waiting;
    const leadsToNext = names.length < next.length && names.every((name, depth) => name === next[depth]);
    if (leadsToNext || this.#grammar.keepsEmptySections) this.#openSection();
    else this.#comments?.drop(this.#waiting);
    this.#waiting = undefined;
  }

  #readWithHint(setting: Setting, hint: Hint): Node {
    const { nested, shape, type, items } = hint;
    const ofHeader = { nested, shape: shape === "list" ? undefined : shape };
    if (nested || ofHeader.shape) this.#hints.stale(hint, ofHeader, "the line below is no header");
    const typed = items
      ? this.#grammar.readTypedList?.(setting, items, this.#types)
      : type && readHinted(setting, type, this.#types);
    if ((type || items) && !typed) this.#hints.stale(hint, { type, items }, "the value is of another type");
    const read = (shape === "list" || items) && this.#grammar.splitList ? readJoinedList : readValue;
    return typed ?? read(setting, this.#grammar, this.#types);
  }
}

/** The tree without comments, for a caller that wants plain data. */
export function readFlatData(
  source: Source,
  grammar: Grammar,
  report: Report,
  types?: TypeMode,
  comments?: FlatComments,
): Document {
  const reader = new FlatDataReader(source, grammar, report, types, comments);
  grammar.scan(source, reader, report);
  return reader.finish();
}
