import { refuse } from "../diagnostics/diagnostic.js";
import type { Format } from "../format-types.js";
import { formatPath, type Path } from "../model/format-path.js";
import { childAt } from "../model/path.js";
import { entryOf, isScalar, isStream, type Node, OWN_VALUE } from "../model/tree.js";
import { joinDottedKeys } from "./dotted-keys.js";
import { itemsOf, type Match, repeatsAt, standsOnce } from "./items.js";
import { listed, refuseMissing, refuseNotFound } from "./missing.js";
import { type FieldTest, formatSelector, type Pattern, type Selector, toPattern } from "./pattern.js";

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
    const namesDocument = typeof first === "number" && (only.kind !== "list" || this.walk(whole, concreteSteps).node);
    return namesDocument ? whole : { path: [root.items.indexOf(only)], node: only };
  }

  private step(from: Match, step: Path[0]): Match {
    const { format } = this;
    const { path, node } = from;
    if (typeof step === "string") return { path: [...path, step], node: childAt(node, step) };
    const isOnly = node ? standsOnce(format, from) : format.traits.repeatsAnyKey && repeatsAt(format, path, true);
    if (isOnly && (step === 0 || (node && step === -1))) return { path, node, isOnlyItem: true };
    const items = itemsOf(node, format) ?? [];
    const index = step < 0 && step + items.length >= 0 ? step + items.length : step;
    return { path: [...path, index], node: items[index] };
  }

  private walk(from: Match, steps: Path): Match {
    return steps.reduce((match, step) => this.step(match, step), from);
  }

  private resolve(path: Path): Match {
    return this.walk({ path: [], node: this.root }, this.format.resolvePath(this.root, path));
  }

  private follow(from: Match, steps: Path): Match {
    const direct = this.walk(from, steps);
    // Below a selector, most matches need no respelling, and each one would search from the root.
    if (from.path.length > 0 && direct.node) return direct;
    const spelled = this.resolve(direct.isOnlyItem ? [...direct.path, 0] : direct.path);
    if (spelled.node) return spelled;
    const mayJoin = (key: string): boolean => this.pattern.mayJoin(key) && !from.path.includes(key);
    const joined = joinDottedKeys(this.root, spelled.path, { ...this.pattern, mayJoin });
    return joined.length < spelled.path.length ? this.resolve(joined) : spelled;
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
      this.walk(member, steps).node ??
      this.walk(member, joinDottedKeys(member.node, steps, pattern)).node ??
      (this.format.untyped || this.format.traits.repeatsAnyKey ? this.follow(member, steps).node : undefined);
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
    if (
      !present.some(
        (match) => match.node?.kind === "map" || standsOnce(this.format, match) || itemsOf(match.node, this.format),
      )
    ) {
      refuseNotFound(`${formatPath(first.path) || "the root"} is a single value, and has no items`, first.node);
    }
    // A last `[*]` on an INI section means its values, since few sections are ever repeated.
    const opensMaps =
      selector.kind === "every" && selector === this.pattern.steps.at(-1) && !this.format.traits.repeatsAnyKey;
    const members = present.flatMap((match) =>
      standsOnce(this.format, match) && !(opensMaps && match.node?.kind === "map")
        ? { ...match, isOnlyItem: true }
        : this.members(match),
    );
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

  private pastEnd(match: Match, selector: Selector): Match {
    const { path, node } = match;
    if (standsOnce(this.format, match)) return { path: [...path, 1], node: undefined };
    const items = itemsOf(node, this.format);
    if (node && !items) refuse("edit-refused", `${formatPath(path) || "the root"} is no list to add to`, node.span);
    // Where a list is a repeated key, its first item is that key, given once.
    if (!node && repeatsAt(this.format, path, this.pattern.steps.at(-1) !== selector)) return match;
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
