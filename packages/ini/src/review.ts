import type { Advice, Node, Path, ScalarNode, Span } from "@confshift/core";
import { type EditPlan, isScalar, type Report } from "@confshift/core/format";
import { childAt, remarkOf, scalarsIn } from "@confshift/core/internal";

/** A value that an edit or a conversion is about to write. */
export interface NewValue {
  readonly node: ScalarNode;
  readonly section: string | undefined;
  readonly key: string;
  /** The value that it replaces. */
  readonly old: ScalarNode | undefined;
  /** The tree that it will be part of. */
  readonly root: Node;
  /** Known only in an edit. In lower case, with forward slashes. */
  readonly fileName: string | undefined;
}

/** What the user should know of how a program will take a value. */
export interface Caution {
  /** `changed`: it reads other text, or none. `assumed`: that may be meant. `noted`: that is probably meant. */
  readonly kind: "changed" | "assumed" | "noted";
  readonly message: string;
  readonly suggestion?: Advice | string;
}

export type Review = (value: NewValue) => Caution | undefined;

/** Gives each new value of a tree to a program's `review`, and reports what that finds. */
class Reviewer {
  private readonly noted: Set<string> = new Set();

  constructor(
    private readonly review: Review,
    private readonly file: Pick<NewValue, "root" | "fileName">,
    private readonly isNew: (node: Node) => boolean,
    private readonly report: Report,
  ) {}

  visit(node: Node, path: Path, old: Node | undefined, near: Span | undefined): void {
    if (node.kind === "map") {
      for (const { key, value } of node.entries) this.visit(value, [...path, key], childAt(old, key), near);
    } else if (node.kind === "list") {
      for (const [index, item] of node.items.entries())
        this.visit(item, [...path, index], childAt(old, index) ?? old, near);
    } else if (this.isNew(node) && !remarkOf(node)) {
      const keys = path.filter((step) => typeof step === "string");
      const place = { section: keys.length > 1 ? keys[0] : undefined, key: keys.at(-1) ?? "" };
      const caution = this.review({ ...this.file, ...place, node, old: old && isScalar(old) ? old : undefined });
      if (caution) this.say(caution, node.span ?? old?.span ?? near, path);
    }
  }

  private say({ kind, message, suggestion }: Caution, span: Span | undefined, path: Path): void {
    const details = { path, suggestion };
    if (kind === "changed") this.report.changed("value-changed", message, span, details);
    else if (kind === "assumed") this.report.warn("assumed", message, span, details);
    else if (!this.noted.has(message)) this.report.note("assumed", message, span, details);
    this.noted.add(message);
  }
}

/** `isOwn` says that the tree was read in this dialect, so that its values mean what they did. */
export function reviewTree(root: Node, isOwn: boolean, review: Review, report: Report): void {
  const isNew = ({ span }: Node): boolean => !isOwn || !span || span.source !== root.span?.source;
  new Reviewer(review, { root, fileName: undefined }, isNew, report).visit(root, [], undefined, undefined);
}

export function reviewEdit({ source, wanted, changes }: EditPlan, review: Review, report: Report): void {
  const file = { root: wanted, fileName: source.name.replaceAll("\\", "/").toLowerCase() };
  // A replaced list or map may keep some of its values.
  const kept = new Set<Node>(changes.flatMap(({ type, old }) => (type === "replace" ? scalarsIn(old) : [])));
  const reviewer = new Reviewer(review, file, (node) => !kept.has(node), report);
  for (const change of changes) {
    const { path, old } = change;
    if (change.type === "replace") reviewer.visit(change.value, path, old, old.span);
    else if (change.type === "map")
      for (const { key, value } of change.added) reviewer.visit(value, [...path, key], undefined, old.span);
    else
      for (const item of change.inserted.flatMap(({ items }) => items))
        reviewer.visit(item, [...path, change.value.items.indexOf(item)], undefined, old.span);
  }
}
