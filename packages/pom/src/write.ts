import {
  type Comment,
  type Document,
  LIMITS,
  type ListNode,
  type Node,
  type Path,
  type StringifyOptions,
} from "@confshift/core";
import { type EditPlan, isScalar, Report, type Splice } from "@confshift/core/format";
import {
  type Conventions,
  type Dialect,
  isScalarList,
  listeningTo,
  spellJoinedList,
  spliceFlat,
  writeFlat,
} from "@confshift/flat/internal";
import { CONVENTION_NAMES, formatConventions, parseConventions } from "./conventions.js";
import { dialect } from "./dialect.js";
import { isWritableName } from "./keys.js";
import { scan } from "./scan.js";

function following(conventions: Conventions): Dialect {
  return { ...dialect, conventions, nullText: conventions.nulls ? "" : undefined };
}

/** Counts the hints that each convention would save, and reports the lists that a POM program cannot read as one. */
class Survey {
  private readonly saved: Record<keyof Conventions, number> = { commas: 0, numbered: 0, dots: 0, nulls: 0 };
  private readonly path: (string | number)[] = [];
  private stringsWithCommas = 0;

  constructor(private readonly report: Report) {}

  visit(node: Node, step?: Path[0]): void {
    if (step !== undefined) this.path.push(step);
    // The writer refuses a tree that is deeper than this.
    const isOpen = this.path.length <= LIMITS.depth;
    const isLine = isScalar(node) || (node.kind === "list" && isOpen && this.visitList(node));
    if (node.kind === "null") this.saved.nulls++;
    else if (node.kind === "string" && node.text.includes(",")) this.stringsWithCommas++;
    else if (node.kind === "map" && isOpen) for (const { key, value } of node.entries) this.visit(value, key);
    if (isLine && typeof step === "string" && step.includes(".") && step.split(".").every(isWritableName))
      this.saved.dots++;
    this.path.pop();
  }

  /** One hint on one line says the most. From two on, they are said once, at the top. */
  conventions(commasAreText = false): Conventions {
    const { saved } = this;
    // Where commas are mostly text, someone who edits the file would not expect one to make a list.
    if (commasAreText || this.stringsWithCommas > saved.commas) saved.commas = 0;
    const total = CONVENTION_NAMES.reduce((sum, name) => sum + saved[name], 0);
    if (total < 2 && saved.numbered === 0) return {};
    return Object.fromEntries(CONVENTION_NAMES.map((name) => [name, saved[name] > 0]));
  }

  /** True for a list that is one line. */
  private visitList(list: ListNode): boolean {
    const isInner = this.path.length > 0;
    if (isScalarList(list) && spellJoinedList(list.items, dialect)) {
      if (isInner && list.items.length > 0) this.saved.commas++;
      return true;
    }
    if (isInner) this.saved.numbered++;
    if (list.items.some(isScalar)) this.reportNumbered(list);
    for (const [index, item] of list.items.entries()) this.visit(item, index);
    return false;
  }

  private reportNumbered(list: ListNode): void {
    const isPlain = isScalarList(list);
    const cause = isPlain ? "an item that has space at an end, or a NUL" : "a map or list among its items";
    const message = `a comma list cannot hold ${cause}, so a POM program finds the items as the keys 0, 1 and so on`;
    this.report[isPlain ? "warn" : "note"]("reads-differently", message, list.span, { path: [...this.path] });
  }
}

interface WriteOptions extends StringifyOptions {
  /** Never state that commas make lists. Each list then gets a hint of its own. */
  readonly commasAreText?: boolean;
}

export function write(document: Document, report: Report, options: WriteOptions): string {
  const survey = new Survey(report);
  survey.visit(document.root);
  const conventions = options.hints === false ? {} : survey.conventions(options.commasAreText);
  return writeFlat(
    document,
    { ...following(conventions), openingHint: formatConventions(conventions) },
    report,
    options,
  );
}

/** New lines follow the conventions that the file states. */
export function splice(plan: EditPlan, report: Report, options: StringifyOptions): Splice[] {
  const conventions: Conventions = {};
  const comment = ({ text }: Comment): void => void Object.assign(conventions, parseConventions(text));
  scan(plan.source, listeningTo({ comment }), new Report());
  return spliceFlat(plan, following(conventions), report, options);
}
