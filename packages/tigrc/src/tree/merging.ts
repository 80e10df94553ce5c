import type { Entry, Node, Path, TypeMode } from "@confshift/core";
import { allComments, childrenOf, isScalar, Report, scalarNode, type Traits } from "@confshift/core/format";
import { entryOf } from "@confshift/core/internal";
import { isRejected } from "../checking/statement.js";
import { isQuoted, splitArea } from "../syntax/color.js";
import { keymapNamed, optionNamed, optionOf } from "../syntax/names.js";
import { isStatement, type Statement } from "../syntax/statement.js";
import { VIEWS } from "../vocabulary/columns.js";
import { KEYMAPS } from "../vocabulary/keys.js";
import { BOOLEAN_WORDS } from "../vocabulary/options.js";
import { flattenTree } from "./flatten.js";
import { withLayoutsFirst } from "./order.js";
import { findOverrides } from "./overrides.js";
import { readBack, withoutTextMarks } from "./read-back.js";
import { tigOf, withTig } from "./root.js";

/** The tree with its tig settings as a tigrc would give them, where they are well formed. */
function inOwnSpelling(root: Node, types: TypeMode | undefined): Node {
  const tig = tigOf(root);
  if (!tig) return root;
  const report = new Report();
  const script = flattenTree(tig, report);
  return report.failed ? root : withTig(root, { ...readBack(withoutTextMarks(script), types), span: tig.span });
}

/** To tig, `yes`, `true` and `1` are one value of a boolean option. */
function withOneBooleanSpelling(entry: Entry): Entry {
  const { key, value } = entry;
  const isBoolean = isScalar(value) && optionNamed(key)?.type?.kind === "boolean";
  const flag = isBoolean ? BOOLEAN_WORDS.get(value.text) : undefined;
  return flag === undefined ? entry : { ...entry, value: scalarNode("boolean", String(flag), value.span) };
}

function canonical(original: Node, types: TypeMode | undefined): Node {
  const root = inOwnSpelling(original, types);
  const tig = tigOf(root);
  return tig?.kind === "map" ? withTig(root, { ...tig, entries: tig.entries.map(withOneBooleanSpelling) }) : root;
}

function statementsOf(tig: Node): Statement[] {
  return flattenTree(tig, new Report()).filter(isStatement);
}

function valuesByKey(node: Node): Map<string, Node> {
  return new Map(node.kind === "map" ? node.entries.map(({ key, value }) => [key, value]) : []);
}

/** Adds to each key of `later` the earlier values that still act. `both` is the tree of all statements that do. */
function withValuesThatStillAct(later: Node, earlier: Node | undefined, both: Node | undefined): Node {
  if (!earlier || !both) return later;
  if (later.kind !== "map") {
    const [first] = both.kind === "list" && both.style?.repeated ? both.items : [];
    const startsEarlier = first && ![later, ...childrenOf(later)].some(({ span }) => span === first.span);
    return startsEarlier ? { ...both, comments: { before: allComments(later) } } : later;
  }
  const [earlierValues, allValues] = [valuesByKey(earlier), valuesByKey(both)];
  const entries = later.entries.map((entry) => {
    const { key, value } = entry;
    if (key === "source") return entry;
    return { ...entry, value: withValuesThatStillAct(value, earlierValues.get(key), allValues.get(key)) };
  });
  return { ...later, entries };
}

/**
 * In tig, a later layout discards the earlier column settings of its view. Some later values do not replace the
 * earlier one: `+=`, a column setting that adds to it, and a value that tig rejects.
 */
function beforeMerge(earlier: Node, later: Node): readonly [Node, Node] {
  const [old, laid] = [tigOf(earlier), tigOf(later)];
  if (old?.kind !== "map" || laid?.kind !== "map") return [earlier, later];
  const statements = [...statementsOf(old).filter((statement) => !isRejected(statement)), ...statementsOf(laid)];
  const overrides = findOverrides(statements);
  const acting = statements.filter((statement) => !overrides.has(statement));
  const discarded = new Set(
    [...overrides].flatMap(([{ name }, by]) => (optionOf(by).type?.kind === "layout" ? name : [])),
  );
  const entries = old.entries.filter(
    ({ key }) => !discarded.has(key) || !optionNamed(key)?.column || entryOf(laid, key),
  );
  return [
    entries.length < old.entries.length ? withTig(earlier, { ...old, entries }) : earlier,
    withTig(
      later,
      withValuesThatStillAct(laid, old, readBack(acting.map((statement) => ({ ...statement, inline: undefined })))),
    ),
  ];
}

function isSource(path: Path): boolean {
  return path.length === 2 && path[0] === "tig" && path[1] === "source";
}

/** Order matters among the settings of one column, the bindings of one key, and quoted areas that start alike. */
function actsOn([section, group, ...rest]: Path, value: string): string[] {
  if (section !== "tig") return [];
  if (group === "bind") {
    const keymap = keymapNamed(String(rest[0]));
    return (keymap === "generic" && value === "none" ? KEYMAPS : [keymap]).map((name) => `key ${name} ${rest[1]}`);
  }
  if (group !== "color") {
    const { view, column } = optionNamed(String(group)) ?? {};
    return (column ? [column] : (VIEWS.get(view ?? "") ?? [])).map((name) => `column ${view} ${name}`);
  }
  const { area } = splitArea(rest.join("."));
  return isQuoted(area) ? [`text ${area.slice(1).trim().slice(0, 1).toLowerCase()}`] : [];
}

/** The rules of the tig tree, which hold in whichever format it stands. */
export const tigTreeTraits: Traits = {
  collects: isSource,
  isInclude: isSource,
  actsOn,
  beforeMerge,
  afterMerge: withLayoutsFirst,
};

/** The traits of a format that tig itself reads. */
export const readByTigTraits: Traits = {
  readsInOrder: true,
  inOwnSpelling,
  canonical,
  // As `git config --add tig.bind.main "y quit"` does, `[]` adds a key and its action to a keymap.
  isRepeatedLine: (path) => path.length === 3 && path[0] === "tig" && path[1] === "bind",
};
