// Few people read a regular expression at sight, so the common kinds are put into words.
import { type AST, RegExpParser } from "@eslint-community/regexpp";
import { oneOf, spell } from "../checking/complaint.js";
import { compilePattern } from "../reading/patterns.js";

/** So many characters of one class. */
interface Run {
  readonly members: string;
  readonly min: number;
  readonly max: number;
}

/** One way through a pattern: literal characters, runs, and its anchors. */
type Piece = string | Run;
type Form = readonly Piece[];

const START = "start";
const END = "end";
const MOST_FORMS = 32;
const PRINTABLE = /* @__PURE__ */ String.fromCharCode(...Array.from({ length: 95 }, (_, index) => 32 + index));
const ANY_TEXT: Run = { members: PRINTABLE, min: 0, max: Number.POSITIVE_INFINITY };
const DIGITS = "0123456789";

/** The first that fits is taken. */
const GROUPS: readonly (readonly [members: RegExp, count: number, one: string, many: string])[] = [
  [/[a-z]/gi, 52, "a letter", "letters"],
  [/[a-z]/g, 26, "a lower-case letter", "lower-case letters"],
  [/[A-Z]/g, 26, "a capital", "capitals"],
  [/[\da-f]/gi, 22, "a hexadecimal digit", "hexadecimal digits"],
  [/[\da-f]/g, 16, "a lower-case hexadecimal digit", "lower-case hexadecimal digits"],
  [/\d/g, 10, "a digit", "digits"],
  [/ /g, 1, "a space", "spaces"],
];

/** The printable ASCII characters that a part of a pattern takes, if it always takes exactly one. */
function membersOf(node: AST.Element, flags: string): string | undefined {
  const isOne = (inner: AST.Element): boolean =>
    "alternatives" in inner && inner.type !== "Assertion"
      ? inner.alternatives.every(({ elements: [only, other] }) => only && !other && isOne(only))
      : inner.type.startsWith("Character");
  return isOne(node) ? (PRINTABLE.match(new RegExp(node.raw, `g${flags}`)) ?? []).join("") : undefined;
}

/** A small class is spelled out. Schemas write `[Ee][Ss]` for a word in any case, which is shown in lower case. */
function formsOfOne(members: string): Form[] {
  if (members.length > 4) return [[{ members, min: 1, max: 1 }]];
  return [...members].filter((one) => !/[A-Z]/.test(one) || !members.includes(one.toLowerCase())).map((one) => [one]);
}

/** Each gives no forms where the pattern is beyond words. */
function formsOfElement(node: AST.Element, flags: string): Form[] {
  if (node.type === "Character") return [[String.fromCodePoint(node.value)]];
  if (node.type === "Assertion") return node.kind === START || node.kind === END ? [[node.kind]] : [];
  const { element, min, max } = node.type === "Quantifier" ? node : { element: node, min: 1, max: 1 };
  const members = node !== element && max === 1 ? undefined : membersOf(element, flags);
  if (members !== undefined)
    return min === 1 && max === 1 ? formsOfOne(members) : members ? [[{ members, min, max }]] : [];
  if (node.type !== "Quantifier") return "alternatives" in node ? formsOf(node.alternatives, flags) : [];
  // A group that may be repeated is shown once.
  const once = min > 1 ? [] : formsOfElement(element, flags);
  return min === 0 && once.length > 0 ? [[], ...once] : once;
}

function formsOf(alternatives: readonly AST.Alternative[], flags: string): Form[] {
  const extend = (forms: Form[], node: AST.Element): Form[] => {
    const endings = forms.length > MOST_FORMS ? [] : formsOfElement(node, flags);
    return forms.flatMap((form) => endings.map((ending) => [...form, ...ending]));
  };
  const all = alternatives.map(({ elements }) => elements.reduce(extend, [[]]));
  return all.some((forms) => forms.length === 0) || all.flat().length > MOST_FORMS ? [] : all.flat();
}

function namesOf(members: string, number: "one" | "many"): string[] {
  let rest = members;
  const names = GROUPS.flatMap(([group, count, one, many]) => {
    if (rest.match(group)?.length !== count) return [];
    rest = rest.replace(group, "");
    return number === "one" ? one : many;
  });
  return [...names, ...Array.from(rest, spell)];
}

/** To follow a noun: `of letters and digits`, or `without spaces`. */
function makeUp(members: string): string {
  const others = [...PRINTABLE].filter((character) => !members.includes(character)).join("");
  if (others === "") return "of any characters";
  const [taken, barred] = [namesOf(members, "many"), namesOf(others, "many")];
  return barred.length < taken.length ? `without ${oneOf(barred)}` : `of ${oneOf(taken, "and")}`;
}

function lengthOf(runs: readonly Run[]): string {
  const [min = 0, max = 0] = (["min", "max"] as const).map((end) => runs.reduce((sum, run) => sum + run[end], 0));
  if (max === Number.POSITIVE_INFINITY) return min > runs.length ? `, at least ${min} characters long` : "";
  return `, ${min === max ? min : `${min} to ${max}`} characters long`;
}

/** A name: one run, whose first and last characters may have rules of their own. */
function asName(form: Form): string | undefined {
  const runs = form.filter((piece) => typeof piece !== "string");
  const at = runs.findIndex(({ max }) => max > 1);
  const [first, body, last] = [runs[at - 1], runs[at], runs[at + 1]];
  const edges = [first, last].filter((edge) => edge !== undefined);
  if (!body || form.length !== edges.length + 1 || edges.some(({ min, max }) => min !== 1 || max !== 1)) return;
  if (body.members === PRINTABLE && edges.length === 0 && lengthOf(runs) === "")
    return `a string of one line${body.min > 0 ? ", not empty" : ""}`;
  const rule = (verb: string, edge: Run | undefined): string[] =>
    edge && edge.members !== body.members ? [`${verb} with ${oneOf(namesOf(edge.members, "one"))}`] : [];
  const rules =
    first?.members === last?.members
      ? rule("starts and ends", first)
      : [...rule("starts", first), ...rule("ends", last)];
  return `a string ${makeUp(body.members)}${lengthOf(runs)}${rules.length > 0 ? `, which ${rules.join(" and ")}` : ""}`;
}

/** Literal text with gaps: `…` for any text, <digits>, and <name> for the one other class that there may be. */
function asTemplates(forms: readonly Form[]): string | undefined {
  const legend = new Set<string>();
  const classes = new Set<string>();
  let isExact = true;
  const show = (piece: Piece): string => {
    if (typeof piece === "string") return piece;
    const { members, min, max } = piece;
    const isOpen = min <= 1 && max === Number.POSITIVE_INFINITY;
    if (members === PRINTABLE && (isOpen || (min === 1 && max === 1))) return isOpen ? "…" : "?";
    if (members === DIGITS && (isOpen || (min === max && max <= 12))) {
      if (isOpen) return "<digits>";
      legend.add("N is a digit");
      return "N".repeat(max);
    }
    isExact &&= isOpen;
    classes.add(members);
    legend.add(`<name> is text ${makeUp(members)}`);
    return "<name>";
  };
  const shown = oneOf(forms.map((form) => spell(form.map(show).join("").replace(/…+/g, "…"))));
  if (!isExact || classes.size > 1) return undefined;
  if (forms.flat().every((piece) => typeof piece === "string")) return shown;
  return `a string of the form ${shown}${legend.size > 0 ? `, where ${[...legend].join(" and ")}` : ""}`;
}

/** An end without an anchor allows any text beyond it. */
function withoutAnchors(form: Form): Form {
  const opened = form[0] === START ? form.slice(1) : [ANY_TEXT, ...form];
  return opened.at(-1) === END ? opened.slice(0, -1) : [...opened, ANY_TEXT];
}

function inWords({ source, flags, unicode }: RegExp): string | undefined {
  const { alternatives } = new RegExpParser().parsePattern(source, 0, source.length, { unicode });
  const forms = formsOf(alternatives, flags).map(withoutAnchors);
  if (forms.length === 0 || forms.flat().some((piece) => piece === START || piece === END)) return undefined;
  // Optional ends give a name several forms, of which the longest shows all its rules.
  const longest = forms.reduce((best, form) => (form.length > best.length ? form : best));
  const isPartOfIt = (form: Form): boolean =>
    form.every((piece) => longest.some((other) => JSON.stringify(other) === JSON.stringify(piece)));
  return (forms.every(isPartOfIt) && asName(longest)) || asTemplates(forms);
}

let known: Map<string, string | undefined> | undefined;

/** What a pattern takes, to follow the word "expected"; undefined if it is of no common kind. */
export function patternInWords(pattern: string): string | undefined {
  known ??= new Map();
  if (!known.has(pattern)) known.set(pattern, inWords(compilePattern(pattern)));
  return known.get(pattern);
}
