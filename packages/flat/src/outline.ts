import type { Node, Source, Span } from "@confshift/core";
import { childrenOf, Report } from "@confshift/core/format";
import { addTo } from "@confshift/core/internal";
import type { Grammar, Header, Setting } from "./dialect.js";
import { HintTracker } from "./hint-tracker.js";
import { type Hint, splitNested } from "./hints.js";
import { keepLast } from "./repeats.js";

/** A header or a key, as written. */
export interface OutlineLine {
  /** The full written path, with a nested header split. A new number for an item changes both. */
  names: readonly string[];
  section: readonly string[];
  readonly index: number;
  readonly start: number;
  readonly end: number;
  readonly hint: Hint | undefined;
  readonly setting?: Setting;
  readonly form?: Header["form"];
  /** The comments that stand between the lines of its value. */
  innerComments?: Span[];
}

/** The lines of a flat file, indexed for the questions that an edit asks. */
export class Outline {
  readonly lines: OutlineLine[] = [];
  /** Lines that the edit takes out; `under` no longer gives them. */
  readonly removed: Set<OutlineLine> = new Set();
  readonly renamed: Set<OutlineLine> = new Set();
  private readonly byOffset: Map<number, OutlineLine> = new Map();
  /** These two are made on first use, since replacing a value needs neither. */
  private byPrefix: Map<string, OutlineLine[]> | undefined;
  private byName: Map<string, OutlineLine[]> | undefined;

  constructor(
    source: Source,
    private readonly grammar: Grammar,
  ) {
    const report = new Report();
    const hints = new HintTracker(report);
    let section: readonly string[] = [];
    grammar.scan(
      source,
      {
        blank: () => hints.take(),
        comment: (comment, inline) => inline || this.keepInner(comment.span) || hints.accept(comment),
        header: ({ names, span, form }) => {
          const hint = hints.take();
          section = (hint?.nested && splitNested(names, hint.nested)) ?? names;
          this.add({ names: section, section, index: this.lines.length, start: span.start, end: span.end, hint, form });
        },
        setting: (setting) => {
          const names = [...section, ...setting.parents, setting.name];
          const { keySpan, span, prefix = "" } = setting;
          const start = keySpan.start - prefix.length;
          const index = this.lines.length;
          this.add({ names, section, index, start, end: span.end, hint: hints.take(), setting });
        },
      },
      report,
    );
  }

  /** The line on which a node starts. */
  lineOf(node: Node): OutlineLine | undefined {
    return node.span && this.byOffset.get(node.span.start);
  }

  /** The key lines of a node and of all that it holds. */
  settingsOf(node: Node, found: Set<OutlineLine> = new Set()): Set<OutlineLine> {
    const line = node.kind === "map" ? undefined : this.lineOf(node);
    if (line?.setting) found.add(line);
    for (const child of childrenOf(node)) this.settingsOf(child, found);
    return found;
  }

  /** The earlier lines of a key whose last value is the one that counts. */
  overriddenBy({ names, setting }: OutlineLine): OutlineLine[] {
    if (!setting || this.grammar.repeats(setting) !== keepLast) return [];
    this.byName ??= this.indexByName();
    return this.byName.get(this.identify(names))?.filter((line) => line.setting !== setting) ?? [];
  }

  /** The headers at or below a written path, and the keys below it. */
  under(names: readonly string[]): readonly OutlineLine[] {
    return this.allUnder(names).filter((line) => !this.removed.has(line));
  }

  /** As `under`, with the lines that the edit takes out. */
  allUnder(names: readonly string[]): readonly OutlineLine[] {
    if (names.length === 0) return this.lines;
    this.byPrefix ??= this.indexByPrefix();
    return this.byPrefix.get(this.identify(names)) ?? [];
  }

  /** Gives lines another name at one depth of their paths. */
  rename(renames: readonly { lines: Iterable<OutlineLine>; depth: number; name: string }[]): void {
    if (renames.length === 0) return;
    for (const { lines, depth, name } of renames) {
      for (const line of lines) {
        line.names = line.names.with(depth, name);
        line.section = line.names.slice(0, line.section.length);
        this.renamed.add(line);
      }
    }
    this.byPrefix = undefined;
  }

  private keepInner(span: Span | undefined): boolean {
    const last = this.lines.at(-1);
    if (!span || !last || span.start >= last.end) return false;
    last.innerComments ??= [];
    last.innerComments.push(span);
    return true;
  }

  private indexByName(): Map<string, OutlineLine[]> {
    const index = new Map<string, OutlineLine[]>();
    for (const line of this.lines) if (line.setting) addTo(index, this.identify(line.names), line);
    return index;
  }

  private identify(names: readonly string[]): string {
    return names.map((name, depth) => (depth === 0 && this.grammar.ignoresCase ? name.toLowerCase() : name)).join("\n");
  }

  private add(line: OutlineLine): void {
    this.lines.push(line);
    if (line.end > line.start) this.byOffset.set(line.start, line);
    if (line.setting) this.byOffset.set(line.setting.span.start, line);
  }

  private indexByPrefix(): Map<string, OutlineLine[]> {
    const index = new Map<string, OutlineLine[]>();
    for (const line of this.lines) {
      for (let depth = line.names.length - (line.setting ? 1 : 0); depth > 0; depth--)
        addTo(index, this.identify(line.names.slice(0, depth)), line);
    }
    return index;
  }
}
