import { refuse } from "../diagnostics/diagnostic.js";
import type { Format } from "../format-types.js";
import { formatPath, type Path } from "../model/format-path.js";
import { childAt } from "../model/path.js";
import { safeKindOf } from "../model/scalars.js";
import { childrenOf, entryOf, isScalar, isStream, type Node, OWN_VALUE, scalarNode } from "../model/tree.js";
import { joinDottedKeys } from "./dotted-keys.js";
import { listed, refuseMissing, refuseNotFound } from "./missing.js";
import { type FieldTest, formatSelector, type Pattern, type Selector, toPattern } from "./pattern.js";

/** A concrete path, and the node there if there is one. */
export interface Match {
  readonly path: Path;
  readonly node: Node | undefined;
}

/** The items of a list, or of a single value that the format's programs can read as one. */
export function itemsOf(node: Node | undefined, { traits }: Format): readonly Node[] | undefined {
  if (!node || node.kind === "map") return undefined;
  if (node.kind === "list") return node.items;
  if (node.kind === "null") return [];
  const parts = traits.listInValue?.split(node.text);
  return (
    parts?.map((text) => scalarNode(safeKindOf(text), text, node.span)) ?? (traits.repeatsKeys ? [node] : undefined)
  );
}

/** Expands one pattern against one tree. */
class Selection {
  constructor(
    private readonly format: Format,
    private readonly root: Node,
    private readonly pattern: Pattern,
  ) {}

  matches(): Match[] {
    const { steps } = this.pattern;
    let matches: Match[] = [this.start()];
    for (let from = 0; from < steps.length; ) {
      const step = steps[from];
      const next = steps.findIndex((later, index) => index >= from && typeof later === "object");
      const concreteSteps = steps.slice(from, next < 0 ? undefined : next) as Path;
      matches =
        typeof step === "object"
          ? this.expand(matches, step)
          : matches.map((match) => this.follow(match, concreteSteps));
      from += Math.max(1, concreteSteps.length);
    }
    return matches;
  }

  /** A file that ends in `---` is a stream, but people think of it as its one document. */
  private start(): Match {
    const { root, pattern } = this;
    const whole = { path: [], node: root };
    const [only, other] = isStream(root) ? root.items.filter(({ kind }) => kind !== "null") : [];
    const [first] = pattern.steps;
    if (!only || other || first === undefined || !isStream(root) || root.items.length < 2) return whole;
    const concreteSteps = pattern.steps.filter((step) => typeof step !== "object");
    const namesDocument = typeof first === "number" && (only.kind !== "list" || this.walk(root, concreteSteps).node);
    return namesDocument ? whole : { path: [root.items.indexOf(only)], node: only };
  }

  private walk(start: Node | undefined, steps: Path): Match {
    let node = start;
    const path = steps.flatMap((step) => {
      if ((step === 0 || step === -1) && this.isLoneSection(node)) return [];
      const items = typeof step === "number" ? itemsOf(node, this.format) : undefined;
      const index = Number(step) < 0 ? Number(step) + (items?.length ?? 0) : Number(step);
      node = items ? items[index] : childAt(node, step);
      return items && index >= 0 ? index : step;
    });
    return { path, node };
  }

  /** A section that could be given again, and so counts as a list of one. */
  private isLoneSection(node: Node | undefined): boolean {
    return this.format.traits.repeatsSections === true && node?.kind === "map" && childrenOf(this.root).includes(node);
  }

  private follow(from: Match, steps: Path): Match {
    // Below a selector, most matches need no respelling, and each one would search from the root.
    const direct = from.path.length > 0 ? this.walk(from.node, steps) : undefined;
    if (direct?.node) return { path: [...from.path, ...direct.path], node: direct.node };
    const { format, root } = this;
    const spelled = this.walk(root, format.resolvePath(root, this.walk(root, [...from.path, ...steps]).path));
    if (spelled.node) return spelled;
    const mayJoin = (key: string): boolean => this.pattern.mayJoin(key) && !from.path.includes(key);
    const joined = joinDottedKeys(root, spelled.path, { ...this.pattern, mayJoin });
    return joined.length < spelled.path.length ? this.walk(root, format.resolvePath(root, joined)) : spelled;
  }

  private members({ path, node }: Match): Match[] {
    if (node?.kind === "map") return node.entries.map(({ key, value }) => ({ path: [...path, key], node: value }));
    const items = (itemsOf(node, this.format) ?? []).map((item, index) => ({ path: [...path, index], node: item }));
    // Generators print documents that hold only a comment, and nobody means those.
    return isStream(node) ? items.filter((item) => item.node.kind !== "null") : items;
  }

  private fieldOf(member: Match, field: string): Node | undefined {
    if (!member.node) return undefined;
    const pattern = toPattern(field);
    const steps = pattern.steps as Path;
    const found =
      this.walk(member.node, steps).node ??
      this.walk(member.node, joinDottedKeys(member.node, steps, pattern)).node ??
      (this.format.untyped ? this.follow(member, steps).node : undefined);
    return entryOf(found, OWN_VALUE)?.value ?? found;
  }

  private passes(member: Match, tests: readonly FieldTest[]): boolean {
    return tests.every(({ field, text }) => {
      const node = this.fieldOf(member, field);
      return node !== undefined && isScalar(node) && (node.text === text || node.style?.spelling === text);
    });
  }

  private expand(matches: readonly Match[], selector: Selector): Match[] {
    if (selector.kind === "append") return matches.map((match) => this.pastEnd(match, selector));
    const [first] = matches;
    const present = matches.filter(({ node }) => node);
    if (!first) return [];
    if (present.length === 0) refuseMissing(this.root, first.path);
    if (!present.some(({ node }) => node?.kind === "map" || itemsOf(node, this.format))) {
      refuseNotFound(`${formatPath(first.path) || "the root"} is a single value, and has no items`, first.node);
    }
    const isLast = selector === this.pattern.steps.at(-1);
    const meansSection = ({ node }: Match): boolean =>
      (selector.kind === "where" || !isLast) && this.isLoneSection(node);
    const members = present.flatMap((match) => (meansSection(match) ? match : this.members(match)));
    if (selector.kind !== "where") return members;
    // A file of one document answers to the same paths as a stream does.
    const isDocument = first.path.length === (isStream(this.root) ? 1 : 0);
    if (
      isDocument &&
      first.node?.kind === "map" &&
      selector === this.pattern.steps[0] &&
      this.passes(first, selector.tests)
    )
      return [first];
    const passing = members.filter((member) => this.passes(member, selector.tests));
    if (passing.length > 0) return passing;
    const message = `nothing matches ${formatPath(first.path)}${formatSelector(selector)}`;
    return refuseNotFound(message, first.node, this.describeFields([...members, first], selector.tests));
  }

  private pastEnd({ path, node }: Match, selector: Selector): Match {
    if (this.isLoneSection(node)) return { path: [...path, 1], node: undefined };
    const items = itemsOf(node, this.format);
    if (node && !items) refuse("edit-refused", `${formatPath(path) || "the root"} is no list to add to`, node.span);
    // Where a list is a repeated key, its first item is a single line.
    const { repeatsKeys, repeatsSections } = this.format.traits;
    const isOneLine = this.pattern.steps.at(-1) === selector ? repeatsKeys : repeatsSections && path.length === 1;
    if (!node && isOneLine && typeof path.at(-1) === "string") return { path, node };
    return { path: [...path, items?.length ?? 0], node: undefined };
  }

  private describeFields(members: readonly Match[], tests: readonly FieldTest[]): string {
    const descriptions = tests.map(({ field }) => {
      const nodes = members.flatMap((member) => this.fieldOf(member, field) ?? []);
      const texts = [...new Set(nodes.filter(isScalar).map(({ text }) => text))];
      return texts.length > 0 ? `${field} is ${listed(texts)}` : `no item has ${field}`;
    });
    return descriptions.join("; ");
  }
}

/** Every place that a pattern stands for, by the format's rules of lookup, whether or not it holds a value. */
export function expandPattern(format: Format, root: Node, pattern: Pattern): Match[] {
  return new Selection(format, root, pattern).matches();
}

export function hasSelector({ steps }: Pattern, ...kinds: Selector["kind"][]): boolean {
  return steps.some((step) => typeof step === "object" && kinds.includes(step.kind));
}

/** The values that a pattern finds. Only `[*]` over no items may find none. */
export function selectAll(format: Format, root: Node, pattern: Pattern): (Match & { node: Node })[] {
  if (hasSelector(pattern, "append")) {
    refuse("invalid-path", "[] is the place of a new item, so it holds no value", undefined, "[-1] is the last item");
  }
  const matches = expandPattern(format, root, pattern);
  const found = matches.filter((match): match is Match & { node: Node } => match.node !== undefined);
  if (found.length === 0 && matches[0]) refuseMissing(root, matches[0].path);
  return found;
}
