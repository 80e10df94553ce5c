import { refuse } from "../diagnostics/diagnostic.js";
import { isSecretAt } from "../diagnostics/secrets.js";
import type { Format } from "../format-types.js";
import { formatPath, type Path } from "../model/format-path.js";
import { isScalar, isStream, type Node, OWN_VALUE } from "../model/tree.js";
import { didYouMean, nearestNames } from "../text/nearest.js";
import { inTreeOrder, outermost, withDescendants, withoutRepeatedText } from "./deep.js";
import { Field, type FieldIndex } from "./fields.js";
import { groupsOf, itemsOf, type Match, membersOf, ownValueOf, repeatsAt, standsOnce } from "./items.js";
import { Lookup } from "./lookup.js";
import { listed, MOST_LISTED, refuseMissing, refuseNotFound } from "./missing.js";
import { formatPattern, hasSelector, type Pattern, type Selector } from "./pattern.js";

export interface SelectOptions {
  /** To find nothing is no error. */
  readonly ifPresent?: boolean;
  /** `[**]` finds a value once, where its text is, though aliases repeat it. */
  readonly forEdit?: boolean;
  readonly index?: FieldIndex;
}

function isSelector(step: Pattern["steps"][0] | undefined, kind: Selector["kind"]): boolean {
  return typeof step === "object" && step.kind === kind;
}

/** Expands one pattern against one tree. */
class Selection {
  private readonly lookup: Lookup;
  /** `[**]` has been passed, and no `[]` since, so only what exists counts. */
  private isDeep = false;

  constructor(
    private readonly format: Format,
    private readonly root: Node,
    private readonly pattern: Pattern,
    private readonly options: SelectOptions,
  ) {
    this.lookup = new Lookup(format, root);
  }

  matches(): Match[] {
    const { steps } = this.pattern;
    let matches: Match[] = [this.start()];
    for (let from = 0; from < steps.length && matches.length > 0; ) {
      const step = steps[from];
      const next = steps.findIndex((later, index) => index >= from && typeof later === "object");
      const concreteSteps = steps.slice(from, next < 0 ? undefined : next) as Path;
      matches = typeof step === "object" ? this.expand(matches, step, from) : this.follow(matches, concreteSteps);
      from += Math.max(1, concreteSteps.length);
      if (this.isDeep && (!isSelector(step, "deep") || from === steps.length)) matches = this.settled(matches, from);
    }
    return matches;
  }

  /** A file that ends in `---` is a stream, but people think of it as its one document. */
  private start(): Match {
    const { root, pattern } = this;
    const whole = { path: [], node: root };
    const [first] = pattern.steps;
    if (first === undefined || !isStream(root) || root.items.length < 2) return whole;
    const index = root.items.findIndex(({ kind }) => kind !== "null");
    const only = root.items[index];
    if (!only || root.items.findLastIndex(({ kind }) => kind !== "null") !== index) return whole;
    const concreteSteps = pattern.steps.filter((step) => typeof step !== "object");
    const namesDocument =
      typeof first === "number" && (only.kind !== "list" || this.lookup.walk(whole, concreteSteps).node);
    return namesDocument ? whole : { path: [index], node: only };
  }

  private follow(matches: readonly Match[], steps: Path): Match[] {
    const { lookup, pattern } = this;
    if (this.isDeep) return matches.flatMap((match) => lookup.find(match, steps, pattern) ?? []);
    return matches.flatMap((from) =>
      lookup.followAll(from, steps, pattern).map((match) => ({ ...match, lists: from.lists })),
    );
  }

  /** Below `[**]`, matches come out of order, and some by two ways. */
  private settled(matches: readonly Match[], length: number): Match[] {
    if (matches.length === 0) return this.nothing(() => this.refuseNoMatch(length, this.root));
    const ordered = inTreeOrder(this.root, matches);
    return this.options.forEdit && !this.format.untyped ? withoutRepeatedText(ordered) : ordered;
  }

  private nothing(refuse: () => never): Match[] {
    return this.options.ifPresent ? [] : refuse();
  }

  private refuseNoMatch(length: number, near: Node | undefined, suggestion?: string): never {
    return refuseNotFound(`nothing matches ${formatPattern(this.pattern.steps.slice(0, length))}`, near, suggestion);
  }

  private expand(matches: readonly Match[], selector: Selector, at: number): Match[] {
    const { format, pattern } = this;
    const isLast = at === pattern.steps.length - 1;
    if (selector.kind === "append") {
      this.isDeep = false;
      // Of a name that is both a key and a section, a last `[]` means the key.
      const meansKey = isLast && format.traits.repeatsKeys && !format.traits.ownText;
      return groupsOf(meansKey ? matches.map((match) => ownValueOf(match, format)) : matches).map((lists) => ({
        ...this.pastEnd(lists.at(-1) as Match, isLast),
        lists,
      }));
    }
    const [first = this.start()] = matches;
    const present = matches.filter(({ node }) => node);
    if (present.length === 0) return this.nothing(() => refuseMissing(this.root, first.path));
    if (selector.kind === "deep") {
      const starts = this.isDeep ? inTreeOrder(this.root, present) : present;
      this.isDeep = true;
      const all = outermost(starts).flatMap((match) => withDescendants(match, format));
      return isLast ? all.filter(({ node }) => node && isScalar(node)) : all;
    }
    if (
      !present.some((match) => match.node?.kind === "map" || standsOnce(format, match) || itemsOf(match.node, format))
    ) {
      const message = `${formatPath(first.path) || "the root"} is a single value, and has no items`;
      return this.nothing(() => refuseNotFound(message, first.node));
    }
    if (selector.kind === "where") return this.where(present, selector, at);
    // A last `[*]` on an INI section means its values, since few sections are ever repeated.
    const opensMaps = isLast && !format.traits.repeatsAnyKey;
    return present.flatMap((match) =>
      opensMaps && match.node?.kind === "map" ? membersOf(match, format) : this.itemsIn(match),
    );
  }

  private itemsIn(match: Match): Match[] {
    return this.isItem(match) ? [{ ...match, isOnlyItem: true }] : membersOf(match, this.format);
  }

  /** A section that starts with a section has no header to repeat, so a selector means those. */
  private isItem(match: Match): boolean {
    const { format } = this;
    const { node } = match;
    if (!standsOnce(format, match)) return false;
    return format.traits.repeatsAnyKey || node?.kind !== "map" || node.entries[0]?.value.kind !== "map";
  }

  private where(holders: readonly Match[], { tests }: Selector & { kind: "where" }, at: number): Match[] {
    const { lookup, options } = this;
    const fields = tests.map((test) => new Field(test, lookup));
    const passes = (member: Match): boolean => fields.every((field) => field.passes(member));
    // `[**]` has listed the members already, and the root with them.
    if (isSelector(this.pattern.steps[at - 1], "deep")) return holders.filter(passes);
    const [first = this.start()] = holders;
    const passing = holders.flatMap((holder) => {
      const candidates = this.isItem(holder) ? undefined : options.index?.candidates(holder, fields, lookup);
      return (candidates ?? this.itemsIn(holder)).filter(passes);
    });
    // A file of one document answers to the same paths as a stream does. Other spellings take a search of all its keys.
    const isAnswered = passing.length > 0 && tests.every(({ operator }) => operator !== "!=");
    const hasField = (field: Field): Node | undefined =>
      isAnswered ? lookup.walk(first, field.steps).node : field.valueIn(first);
    const isDocument = at === 0 && first.node?.kind === "map" && fields.some(hasField);
    if (isDocument && passes(first)) return [first];
    // For `!=`, the values of a document that fails would otherwise pass, as they lack the field.
    if (passing.length > 0 && !(isDocument && tests.every(({ operator }) => operator === "!="))) return passing;
    return this.nothing(() => {
      const members = [...holders.flatMap((holder) => this.itemsIn(holder)), first];
      return this.refuseNoMatch(at + 1, first.node, fields.map((field) => this.describe(field, members)).join("; "));
    });
  }

  private pastEnd(match: Match, isLast: boolean): Match {
    const { path, node } = match;
    if (isLast && node?.kind === "map" && this.format.traits.isRepeatedLine?.(path))
      return { path: [...path, OWN_VALUE], node: undefined };
    if (standsOnce(this.format, match)) return { path: [...path, 1], node: undefined };
    const items = itemsOf(node, this.format);
    if (node && !items) refuse("edit-refused", `${formatPath(path) || "the root"} is no list to add to`, node.span);
    // Where a list is a repeated key, its first item is that key, given once.
    if (!node && repeatsAt(this.format, path, !isLast)) return match;
    return { path: [...path, items?.length ?? 0], node: undefined };
  }

  private describe(field: Field, members: readonly Match[]): string {
    const name = field.test.field;
    const texts = [...new Set(members.flatMap((member) => field.textsIn(member).slice(0, 1)))];
    if (texts.length === 0) {
      const keys = members.flatMap(({ node }) => (node?.kind === "map" ? node.entries.map(({ key }) => key) : []));
      return [`no item has ${name}`, didYouMean(nearestNames(name, [...new Set(keys)]))].filter(Boolean).join("; ");
    }
    // `[.=x]` on a map would list the values of all its keys.
    const isUnderKey = name === "." && typeof members[0]?.path.at(-1) === "string";
    const isSecret = (member: Match | undefined): boolean =>
      !!member && isSecretAt([...member.path, name], this.format, field.valueIn(member)?.span);
    const shown = texts.slice(0, MOST_LISTED).map((text) => members.find((each) => field.textsIn(each)[0] === text));
    return isUnderKey || shown.some(isSecret) ? "no item has that text" : `${name} is ${listed(texts)}`;
  }
}

/** Every place that a pattern stands for, by the format's rules of lookup, whether or not it holds a value. */
export function expandPattern(format: Format, root: Node, pattern: Pattern, options: SelectOptions = {}): Match[] {
  return new Selection(format, root, pattern, options).matches();
}

/** The values that a pattern finds. Only `[*]` over no items may find none. */
export function selectAll(
  format: Format,
  root: Node,
  pattern: Pattern,
  options: SelectOptions = {},
): (Match & { node: Node })[] {
  if (hasSelector(pattern, "append")) {
    refuse("invalid-path", "[] is the place of a new item, so it holds no value", undefined, "[-1] is the last item");
  }
  const matches = expandPattern(format, root, pattern, options);
  const found = matches.filter((match): match is Match & { node: Node } => match.node !== undefined);
  if (found.length === 0 && matches[0] && !options.ifPresent) refuseMissing(root, matches[0].path);
  return found;
}
