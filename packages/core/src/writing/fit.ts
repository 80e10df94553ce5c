import { type Advice, option } from "../diagnostics/advice.js";
import type { Report } from "../diagnostics/report.js";
import { LIMITS, refuseTooDeep } from "../limits.js";
import { allComments } from "../model/comments.js";
import { remarkOf, withRemarkComment } from "../model/remarks.js";
import {
  type Comment,
  type Document,
  type Entry,
  type ListNode,
  type MapNode,
  type Node,
  type ScalarNode,
  type Style,
  scalarNode,
} from "../model/tree.js";
import type { Span } from "../text/source.js";

/** What a format cannot hold. Each rule answers with the cause, or with nothing. */
export interface Capacity {
  readonly format: string;
  readonly holdsTags?: boolean;
  /** No comment is written, so none is added for a value's remark. */
  readonly dropsComments?: boolean;
  unwritable?(node: ScalarNode): string | undefined;
  unwritableKey?(key: string): string | undefined;
  changes?(node: ScalarNode): string | undefined;
}

/** The first caveat of a group, and the number of those that followed it. */
interface CaveatGroup {
  readonly caveat: string;
  readonly suggestion: Advice | undefined;
  readonly span: Span | undefined;
  readonly path: (string | number)[];
  more: number;
}

/** Walks a tree once. A node or an array in which nothing has to change is given back as it is, not copied. */
class Fitter {
  /** The comments of the values that are left out. */
  readonly orphans: Comment[] = [];
  private readonly path: (string | number)[] = [];
  private readonly noted: Set<string> = new Set();
  private readonly caveatGroups: Map<string, CaveatGroup> = new Map();

  constructor(
    private readonly capacity: Capacity,
    private readonly report: Report,
  ) {}

  /** Undefined for a value that is left out. */
  fit(original: Node): Node | undefined {
    if (original.style?.formOnly) this.noteFormOnly(original.style, original.span);
    const node = original.style ? this.withRemark(original) : original;
    if (node.tag && !this.capacity.holdsTags)
      this.report.changed("tag-dropped", `the tag ${node.tag} is dropped`, node.span, { path: [...this.path] });
    if (node.style) this.reportStyle(node.style, node.span);
    if (node.kind !== "map" && node.kind !== "list") return this.fitScalar(node);
    if (this.path.length >= LIMITS.depth) refuseTooDeep(node.span);
    return node.kind === "map" ? this.fitMap(node) : this.fitList(node);
  }

  reportCaveatGroups(): void {
    for (const { caveat, suggestion, span, path, more } of this.caveatGroups.values())
      this.report.changed("value-changed", more > 0 ? `${caveat} (and ${more} more like it)` : caveat, span, {
        path,
        suggestion,
      });
  }

  private fitScalar(node: ScalarNode): Node | undefined {
    const cause = this.capacity.unwritable?.(node);
    if (cause) return this.leaveOut(node, cause, node.span);
    const change = this.capacity.changes?.(node);
    if (change) this.report.changed("value-changed", change, node.span, { path: [...this.path] });
    return node;
  }

  private fitList(list: ListNode): ListNode {
    let items: Node[] | undefined;
    for (let index = 0; index < list.items.length; index++) {
      const item = list.items[index] as Node;
      this.path.push(index);
      const fitted = this.fit(item);
      this.path.pop();
      if (fitted !== item) items ??= list.items.slice(0, index);
      if (fitted) items?.push(fitted);
    }
    return items ? { ...list, items } : list;
  }

  private fitMap(map: MapNode): MapNode {
    let entries: Entry[] | undefined;
    for (let index = 0; index < map.entries.length; index++) {
      const entry = map.entries[index] as Entry;
      this.path.push(entry.key);
      if (entry.style) this.reportStyle(entry.style, entry.keySpan);
      const cause = this.capacity.unwritableKey?.(entry.key);
      const value = cause ? this.leaveOut(entry.value, cause, entry.keySpan) : this.fit(entry.value);
      this.path.pop();
      if (value !== entry.value) entries ??= map.entries.slice(0, index);
      if (value) entries?.push(value === entry.value ? entry : { ...entry, value });
    }
    return entries ? { ...map, entries } : map;
  }

  /** A remark that goes along as a comment takes the place of the style, and so of its caveat. */
  private withRemark(node: Node): Node {
    const { format, dropsComments } = this.capacity;
    if (node.style?.format === format || node.kind === "map" || node.kind === "list") return node;
    if (dropsComments) {
      const isReference = remarkOf(node) === "expands" && node.style?.caveat === undefined;
      if (isReference) this.noteFormOnly({ format: "", formOnly: "that the value refers to a variable" }, node.span);
      return node;
    }
    return withRemarkComment(node) ?? node;
  }

  private noteFormOnly({ format, formOnly = "" }: Style, span: Span | undefined): void {
    if (format === this.capacity.format || this.noted.has(formOnly)) return;
    this.noted.add(formOnly);
    this.report.note("respelled", `${formOnly} is not carried over, here or on later lines`, span, {
      path: [...this.path],
    });
  }

  private reportStyle(style: Style, place: Span | undefined): void {
    const { format, caveat, caveatAdvice: suggestion, caveatGroup, caveatSpan: span = place, template } = style;
    if (template) {
      this.report.add({
        code: "template",
        severity: "error",
        loss: "unwritable",
        message: "this is an unrendered template, not a value",
        span,
        path: [...this.path],
        suggestion: [
          "render the file first, or put the value in quotes; ",
          option("loss", "lossy"),
          " writes it as a string",
        ],
      });
    }
    if (!caveat || format === this.capacity.format) return;
    const group = caveatGroup && this.caveatGroups.get(caveatGroup);
    if (group) group.more++;
    else if (caveatGroup)
      this.caveatGroups.set(caveatGroup, { caveat, suggestion, span, path: [...this.path], more: 0 });
    else this.report.changed("value-changed", caveat, span, { path: [...this.path], suggestion });
  }

  private leaveOut(node: Node, cause: string, span: Span | undefined): undefined {
    this.report.unwritable(cause, span, { path: [...this.path] });
    allComments(node, this.orphans);
  }
}

/** Reports, with path and location, all that a format cannot hold as it is, and gives the rest of the document. */
export function fitDocument(document: Document, capacity: Capacity, report: Report): Document {
  const fitter = new Fitter(capacity, report);
  const root = fitter.fit(document.root) ?? scalarNode("null", "null");
  fitter.reportCaveatGroups();
  const { orphans } = fitter;
  return { ...document, root, tail: orphans.length > 0 ? [...(document.tail ?? []), null, ...orphans] : document.tail };
}
