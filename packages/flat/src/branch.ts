import type { Entry, MapNode, Node, Span } from "@confshift/core";
import { listNode, mapNode, type Style } from "@confshift/core/format";
import { OWN_VALUE } from "@confshift/core/internal";
import { looksNumbered } from "./conventions.js";
import type { Grammar } from "./dialect.js";
import type { HintTracker } from "./hint-tracker.js";
import type { Hint } from "./hints.js";
import { itemIndex, standsFor } from "./stand-ins.js";

const FEW_ENTRIES = 12;

/** A section while its file is read. Keys are those that are written, until `applyHints` gives the real ones. */
export class Branch {
  readonly node: MapNode;
  /** The entry that holds this section's own value. */
  own: Entry | undefined;
  isList: Hint | undefined;
  /** Whether numbers for keys make this a list with no hint. A `map` hint settles it as false. */
  listsNumbers: boolean | undefined;
  /** Both are made on demand: most sections have no subsection, and too few keys to need an index. */
  #branches: Map<string, Branch> | undefined;
  #index: Map<string, Entry> | undefined;
  /** The first spelling of each name that has capitals, where case does not count. */
  #spellings: Map<string, string> | undefined;
  #hints: Map<Entry, Hint> | undefined;

  constructor(
    readonly entry: Entry,
    readonly parent: Branch | undefined,
    readonly depth: number,
    span: Span,
    style?: Style,
  ) {
    this.node = mapNode([], span, style);
    entry.value = this.node;
  }

  child(name: string): Entry | Branch | undefined {
    return this.#branches?.get(name) ?? this.#entryNamed(name);
  }

  firstSpelling(name: string): string {
    const lower = name.toLowerCase();
    const known = this.#spellings?.get(lower);
    if (known !== undefined || lower === name) return known ?? name;
    const twin = this.child(lower);
    if (twin && (this.depth === 0 || !(twin instanceof Branch) || twin.own)) return lower;
    this.#spellings ??= new Map();
    this.#spellings.set(lower, name);
    return name;
  }

  add(entry: Entry): Entry {
    const { entries } = this.node;
    entries.push(entry);
    if (this.#index) this.#index.set(entry.key, entry);
    else if (entries.length > FEW_ENTRIES) this.#index = new Map(entries.map((each) => [each.key, each]));
    return entry;
  }

  addOwnValue(keySpan: Span | undefined, value: Node): Entry {
    this.own = { key: OWN_VALUE, keySpan, value };
    this.node.entries.push(this.own);
    return this.own;
  }

  /** A new section; a value that already has the name becomes the section's own. */
  addBranch(name: string, span: Span, style?: Style): Branch {
    const existing = this.#entryNamed(name);
    const value = existing?.value;
    const entry = existing ?? { key: name, keySpan: span, value: this.node };
    const branch = new Branch(entry, this, this.depth + 1, span, style);
    if (value) branch.addOwnValue(entry.keySpan, value);
    else if (this.#index) this.node.entries.push(entry);
    else this.add(entry);
    this.#branches ??= new Map();
    this.#branches.set(name, branch);
    return branch;
  }

  /** Saves a hint's `key`, `after` and `root` for later, since they can be checked only once all siblings are read. */
  remember(entry: Entry, hint: Hint): void {
    if (hint.key === undefined && hint.after === undefined && !hint.root) return;
    this.#hints ??= new Map();
    if (!this.#hints.has(entry)) this.#hints.set(entry, hint);
  }

  /** Finishes this section and those below it. */
  applyHints(grammar: Grammar, tracker: HintTracker): Node {
    if (this.#branches)
      for (const branch of this.#branches.values()) branch.entry.value = branch.applyHints(grammar, tracker);
    if (this.#hints) {
      this.#restoreKeys(this.#hints, grammar, tracker);
      this.#restoreOrder(this.#hints, tracker);
      for (const [entry, hint] of this.#hints) {
        if (!hint.root) continue;
        if (this.depth === 0 && this.node.entries.length === 1) {
          return hint.stream && entry.value.kind === "list" ? { ...entry.value, stream: true } : entry.value;
        }
        tracker.stale(hint, { root: true }, "the file has other keys");
      }
    }
    if (this.listsNumbers && !this.isList && looksNumbered(this.node)) {
      if (this.child("0")) this.isList = {};
      else tracker.stale({ span: this.node.span }, { shape: "list" }, "this numbered section has no item 0");
    }
    return this.isList ? this.#toList(this.isList, tracker) : this.node;
  }

  #entryNamed(name: string): Entry | undefined {
    const entry = this.#index ? this.#index.get(name) : this.node.entries.find(({ key }) => key === name);
    return entry === this.own ? undefined : entry;
  }

  #restoreKeys(hints: Map<Entry, Hint>, grammar: Grammar, tracker: HintTracker): void {
    const renamed = [...hints].filter(([entry, hint]) => {
      if (hint.key === undefined) return false;
      const fits = standsFor(entry.key, hint.key, grammar);
      if (!fits) tracker.stale(hint, { key: hint.key }, "the name below is not its stand-in");
      return fits;
    });
    const keys = new Set(this.node.entries.map((entry) => entry.key));
    for (const [entry] of renamed) keys.delete(entry.key);
    const written = new Set(renamed.map(([entry]) => entry.key));
    const clashes = renamed.filter(([, { key = "" }]) => keys.has(key) || !keys.add(key));
    for (const [, hint] of clashes) tracker.stale(hint, { key: hint.key }, "the section has that key already");
    const refused = new Set(clashes.map(([entry]) => entry));
    for (const [entry, { key = "" }] of renamed) {
      // An entry whose hint was refused keeps its written name, so renaming another entry to such a name could clash.
      if (refused.has(entry) || (refused.size > 0 && written.has(key))) continue;
      entry.style = { format: grammar.format, standIn: entry.key };
      entry.key = key;
    }
  }

  /** Moves each run of keys that had to be written early back behind the section that it followed. */
  #restoreOrder(hints: Map<Entry, Hint>, tracker: HintTracker): void {
    const { entries } = this.node;
    const sections = new Set(Array.from(this.#branches?.values() ?? [], ({ entry }) => entry));
    const followers = new Map([...sections].map((section): [string, Entry[]] => [section.key, []]));
    let run: Entry[] | undefined;
    const staying = entries.filter((entry) => {
      const hint = hints.get(entry);
      if (sections.has(entry)) run = undefined;
      else if (hint?.after !== undefined) run = followers.get(hint.after);
      if (hint?.after !== undefined && !run) tracker.stale(hint, { after: hint.after }, "there is no such section");
      run?.push(entry);
      return !run;
    });
    this.node.entries = staying.flatMap((entry) => [
      entry,
      ...((sections.has(entry) && followers.get(entry.key)) || []),
    ]);
  }

  #toList(hint: Hint, tracker: HintTracker): Node {
    const numbered = this.node.entries.map(({ key, value }) => ({ index: itemIndex(key) ?? -1, value }));
    if (numbered.some(({ index }) => index < 0)) {
      tracker.stale(hint, { shape: "list" }, "a key of the section is not a number");
      return this.node;
    }
    const items = numbered.sort((a, b) => a.index - b.index).map(({ value }) => value);
    const list = listNode(items, this.node.span);
    list.comments = this.node.comments;
    return list;
  }
}
