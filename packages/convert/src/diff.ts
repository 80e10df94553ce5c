import { type Diagnostic, type Difference, formatPath, type Node, type Path } from "@confshift/core";
import { excerpt, Report, refuse, scalarNode } from "@confshift/core/format";
import { checkedOptions, isStream } from "@confshift/core/internal";
import { compareByIdentity } from "./comparing/comparison.js";
import { Pruning, placesOf } from "./comparing/ignore.js";
import { warnOfUncompared } from "./comparing/uncompared.js";
import { aboutLookup, type Input, type Loaded, load, type ReadOptions } from "./input.js";
import { alignKeys } from "./merging/align.js";
import { nestedLike } from "./merging/flat-keys.js";
import { type KeyOption, keyFields } from "./merging/key-option.js";
import { findSwaps, type Setting, settingsInReadingOrder } from "./merging/order.js";
import { ProgramRules } from "./merging/rules.js";
import { withoutValues } from "./without-values.js";

export interface DiffOptions extends ReadOptions, KeyOption {
  /** Paths that do not count. They may have selectors. */
  ignore?: readonly (Path | string)[];
  /** Nothing counts as moved. */
  ignoreOrder?: boolean;
  /** Only keys count, and no selector or diagnostic shows a value. */
  keysOnly?: boolean;
}

export interface DiffResult {
  /** Each difference has the first input's node (`before`), the second input's node (`after`), or both. */
  differences?: Difference[];
  diagnostics: Diagnostic[];
}

/** One input, with its tree as it is compared. */
interface Side extends Pick<Loaded, "format"> {
  readonly root: Node;
}

type Sides = readonly [Side, Side];

function bothSides([a, b]: Sides, change: (side: Side, other: Side) => Side): Sides {
  return [change(a, b), change(b, a)];
}

/** Beside a nested file, a flat one stands for the tree that its keys spell, and is looked up as that file is. */
function inShapeOf(side: Side, other: Side): Side {
  const root = nestedLike(side, other);
  return root === side.root ? side : { root, format: other.format };
}

function withoutIgnored(sides: Sides, { ignore = [] }: DiffOptions, pruning: Pruning, report: Report): Sides {
  if (!Array.isArray(ignore)) refuse("usage", "the option ignore takes an array of paths");
  const amongStreams = sides.some(({ root }) => isStream(root));
  const places = new Map(sides.map((side): [Side, Path[][]] => [side, []]));
  for (const path of ignore) {
    for (const [{ format, root }, found] of places) found.push(placesOf(format, root, path, amongStreams));
    if ([...places.values()].some((found) => found.at(-1)?.length)) continue;
    const name = excerpt(typeof path === "string" ? path : formatPath(path));
    report.note("key-not-found", `neither file has ${name}, so there is nothing to ignore`, undefined);
  }
  return bothSides(sides, (side) => ({
    ...side,
    root: pruning.without(side.root, places.get(side)?.flat() ?? []) ?? scalarNode("null", "null"),
  }));
}

/** The settings that have one value in both inputs, but a place that may give them another meaning. */
function moves(sides: Sides, rules: ProgramRules, known: readonly Difference[]): Difference[] {
  const nodesOf = (kind: Difference["kind"]): Set<Node | undefined> =>
    new Set(known.flatMap((difference) => (difference.kind === kind ? (difference.before ?? difference.after) : [])));
  const [removed, added, changed] = [nodesOf("removed"), nodesOf("added"), nodesOf("changed")];
  const [before, after] = sides.map(({ root, format }) =>
    settingsInReadingOrder(root, format, rules).filter(({ node }) => !removed.has(node) && !added.has(node)),
  ) as [Setting[], Setting[]];
  return findSwaps(before, after, rules)
    .filter(({ setting, moved }) => !changed.has(setting.node) && setting.node.text === moved.node.text)
    .map(({ setting, other, moved }) => ({
      kind: "changed",
      path: setting.path,
      before: setting.node,
      after: moved.node,
      movedPast: other.path,
    }));
}

function compare(a: Loaded, b: Loaded, options: DiffOptions, report: Report): Difference[] {
  const { ignoreOrder = false, keysOnly = false } = options;
  const rules = new ProgramRules([a.format, b.format], [a.document.root, b.document.root]);
  const sideOf = ({ format, document }: Loaded): Side => ({
    format,
    root: rules.canonical(document.root, options.types),
  });
  const repeatsKeys = ({ format: { traits } }: Loaded): boolean =>
    Boolean(traits.repeatsKeys || traits.repeatsSections || traits.repeatsAnyKey);
  const whole = bothSides([sideOf(a), sideOf(b)], inShapeOf);
  const key = keyFields(options, [whole[0].root, whole[1].root], report);
  if (!keysOnly) warnOfUncompared(a, b, report);
  const pruning = new Pruning();
  const aligned = { ...whole[1], root: alignKeys(whole[1].root, whole[0].root, rules) };
  const sides = withoutIgnored([whole[0], aligned], options, pruning, report);
  const differences = compareByIdentity(sides[0].root, sides[1].root, {
    key,
    keysOnly,
    pruning,
    mindsRemarks: a.format.extension === b.format.extension,
    ignoresOrder: ignoreOrder,
    ignoresTypes: a.format.untyped && b.format.untyped,
    repeatsKeys: [repeatsKeys(a), repeatsKeys(b)],
  });
  return rules.mindsOrder && !ignoreOrder && !keysOnly
    ? differences.concat(moves(sides, rules, differences))
    : differences;
}

/** Leaves out the warnings of how a value is read, and hides the values in the rest. */
function aboutKeys(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return diagnostics
    .filter(({ code, severity }) => severity === "error" || (code !== "reads-differently" && code !== "value-changed"))
    .map(withoutValues);
}

/** Compares by meaning, whatever the formats, layout or comments. The order of keys counts only where the program minds it. */
export function diff(first: Input, second: Input, given?: DiffOptions): DiffResult {
  const report = new Report();
  const options = report.attempt(() => checkedOptions(given));
  if (!options) return { diagnostics: report.diagnostics };
  const reading = new Report(options);
  const [a, b] = [first, second].map((input) => reading.attempt(() => load(input, options, reading)));
  const differences = a && b && report.attempt(() => compare(a, b, options, report));
  const diagnostics = [...aboutLookup(reading.diagnostics), ...report.diagnostics];
  return { ...(differences && { differences }), diagnostics: options.keysOnly ? aboutKeys(diagnostics) : diagnostics };
}
