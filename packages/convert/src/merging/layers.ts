import type { Document, Format, Node, Path, Source, StringifyOptions } from "@confshift/core";
import { Report, refuse } from "@confshift/core/format";
import { entryOf, isStream, nestComments } from "@confshift/core/internal";
import { type Input, type Loaded, load, type ReadOptions } from "../input.js";
import { alignKeys } from "./align.js";
import { asFlatPair, nestedLike, refuseLoneItems } from "./flat-keys.js";
import { type KeyOption, keyFields } from "./key-option.js";
import { LIST_MODES, type ListMode } from "./lists.js";
import {
  findSwaps,
  reportEarlyReferences,
  reportValuesLostAtSwitches,
  type Swap,
  settingsInReadingOrder,
} from "./order.js";
import type { InputSetting } from "./parts.js";
import { ProgramRules } from "./rules.js";
import { type DocumentRules, mergeRoots } from "./streams.js";
import { type MergeRules, mergeTrees } from "./trees.js";

export interface LayerOptions extends ReadOptions, StringifyOptions, KeyOption {
  /**
   * Whether a later list takes the place of an earlier one, is added to it, adds only its new items, or has its items
   * merged into those of the same identity. By default it replaces it, unless its items have a field that `key` names.
   */
  lists?: ListMode;
  /** Adds only what the earlier inputs lack. */
  ifMissing?: boolean;
}

export interface Merged {
  readonly root: Node;
  readonly rules: ProgramRules;
  /** The settings of all inputs in the order in which a program would meet them; none where order cannot matter. */
  readonly settings: readonly InputSetting[];
}

/** All inputs are read, so that one run names the errors of each. */
export function loadAll(inputs: readonly Input[], options: LayerOptions, report: Report): Loaded[] {
  if (!Array.isArray(inputs)) refuse("usage", "the inputs must be an array");
  return inputs.flatMap((input) => {
    const reading = new Report();
    const loaded = reading.attempt(() => load(input, { ...options, loss: undefined }, reading));
    // Where a program minds the order of lines, the result's order is checked against the input's afterwards.
    const isCheckedLater = loaded?.format.traits.readsInOrder;
    report.addAll(reading.diagnostics.filter(({ code }) => code !== "order-changed" || !isCheckedLater));
    return loaded ?? [];
  });
}

/** Puts the comments that open a later file above the first thing that it adds or changes. */
function withHead(node: Node, head: Document["head"], earlier: Node | undefined): Node {
  if (isStream(node) && node.items[0])
    return { ...node, items: node.items.with(0, withHead(node.items[0], head, undefined)) };
  const first = node.kind === "map" && earlier?.kind === "map" ? node.entries[0] : undefined;
  if (node.kind !== "map" || !first) return { ...node, comments: nestComments({ before: head }, node.comments) };
  const value = withHead(first.value, head, entryOf(earlier, first.key)?.value);
  return { ...node, entries: node.entries.with(0, { ...first, value }) };
}

/** A flat file keeps its keys, and so a nested layer is spelled anew for each of its documents. */
function isFlatUnderNested(format: Format, own: Format): boolean {
  return format.traits.nested !== undefined && own.traits.nested === undefined;
}

/** A flat layer as a tree, where the program takes numbered keys for one list. */
function withWholeLists(layer: Node, { traits }: Format): Node | undefined {
  const report = new Report();
  return traits.takesListsWhole ? report.attempt(() => traits.nested?.(layer, report)) : undefined;
}

/** A layer's tree, spelled as the first file's format spells it. */
function respelled(merged: Node, format: Format, { format: own, document }: Loaded, options: LayerOptions): Node {
  const root = nestedLike({ format: own, root: document.root }, { format, root: merged });
  if (root !== document.root && !options.ifMissing) refuseLoneItems({ format: own, root }, merged);
  const respell = isFlatUnderNested(format, own) ? undefined : format.traits.inOwnSpelling;
  return respell && respell !== own.traits.inOwnSpelling ? respell(root, options.types) : root;
}

function rulesFor(
  format: Format,
  own: Format,
  given: Pick<MergeRules, "lists" | "key" | "ifMissing" | "collects" | "report">,
): DocumentRules {
  const { repeatsKeys, repeatsSections, repeatsAnyKey } = format.traits;
  const rules: DocumentRules = {
    ...given,
    ignoresTypes: format.untyped,
    mindsRemarks: format.extension === own.extension,
    keepsOwnValues: [format, own].every(({ untyped, traits }) => untyped && !traits.repeatsAnyKey),
    repeatsKeys: Boolean(repeatsKeys || repeatsAnyKey),
    repeatsMap: ({ length }) => Boolean(length > 1 ? repeatsAnyKey : length > 0 && repeatsSections),
    leftOut: new Set(),
    inOneSpelling(earlier, later) {
      if (earlier.kind !== "map" || later.kind !== "map") return [earlier, later];
      const tree = isFlatUnderNested(format, own) ? later : withWholeLists(later, format);
      if (!tree) return [earlier, later];
      const join = (list: Node, laterList: Node, path: Path): Node => mergeTrees(list, laterList, rules, path);
      return asFlatPair({ format, root: earlier }, tree, join);
    },
  };
  return rules;
}

/** Lays each of `layers` over `base`, which is the tree of a file in `format`. */
export function layOver(
  base: Node,
  format: Format,
  layers: readonly Loaded[],
  options: LayerOptions,
  report: Report,
): Merged {
  const { lists, ifMissing = false } = options;
  if (lists !== undefined && !LIST_MODES.includes(lists)) {
    refuse("usage", `the option lists takes one of "${LIST_MODES.join('", "')}"`);
  }
  const roots = [base, ...layers.map(({ document }) => document.root)];
  const trees = options.key === undefined ? roots : roots.map((root) => withWholeLists(root, format) ?? root);
  const key = keyFields(options, trees, report);
  const rules = new ProgramRules([format, ...layers.map((layer) => layer.format)], roots);
  const settingsOf = (root: Node, own: Format, input: number): InputSetting[] =>
    rules.mindsOrder ? settingsInReadingOrder(root, own, rules).map((setting) => ({ ...setting, input })) : [];
  const settings = [settingsOf(base, format, 0)];
  let merged = base;
  for (const layer of layers) {
    const { format: own, document } = layer;
    // An empty YAML file is null, and is meant to change nothing.
    if (document.root.kind === "null") continue;
    const mergeRules = rulesFor(format, own, {
      lists,
      key,
      ifMissing,
      collects: (path) => rules.collects(path),
      report,
    });
    const aligned = alignKeys(respelled(merged, format, layer, options), merged, rules);
    const [earlier, later] = ifMissing ? [merged, aligned] : rules.beforeMerge(merged, aligned);
    const hasHead = document.head?.some(Boolean) && !ifMissing;
    merged = mergeRoots(earlier, hasHead ? withHead(later, document.head, earlier) : later, mergeRules);
    reportEarlyReferences(aligned, merged, report);
    settings.push(settingsOf(aligned, own, settings.length).filter(({ node }) => !mergeRules.leftOut.has(node.span)));
  }
  // Defaults mean what they would if the program read them first.
  const inOrder = (ifMissing ? settings.reverse() : settings).flat();
  reportValuesLostAtSwitches(inOrder, merged, rules, report);
  return { root: rules.afterMerge(merged), rules, settings: inOrder };
}

/** Where the order of the result, as it is read back, may mean something else than that of the inputs. */
export function swapsIn(result: Node | undefined, format: Format, { root, rules, settings }: Merged): Swap[] {
  return result
    ? findSwaps(settings, settingsInReadingOrder(alignKeys(result, root, rules), format, rules), rules)
    : [];
}

/** The tree of a result in which order can matter, or that git or tig will read. */
export function readBack(result: string | Source, format: Format, { settings }: Merged): Node | undefined {
  if (settings.length === 0 && !format.traits.readsInOrder) return undefined;
  const { document, diagnostics } = format.parse(result);
  const cause = diagnostics.find(({ severity }) => severity === "error")?.message;
  return document?.root ?? refuse("edit-refused", `the merged text would not be valid (${cause})`);
}
