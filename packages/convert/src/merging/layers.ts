import type { Document, Format, Node, Source, StringifyOptions } from "@confshift/core";
import { isScalar, Report, refuse } from "@confshift/core/format";
import { entryOf, hasText, nestComments } from "@confshift/core/internal";
import { type Input, type Loaded, load, type ReadOptions } from "../input.js";
import { alignKeys } from "./align.js";
import { findSwaps, reportValuesLostAtSwitches, type Swap, settingsInReadingOrder } from "./order.js";
import type { InputSetting } from "./parts.js";
import { ProgramRules } from "./rules.js";
import { mergeTrees } from "./trees.js";

export interface LayerOptions extends ReadOptions, StringifyOptions {
  /** Whether a later list takes the place of an earlier one, as by default, or is added to it. */
  lists?: "replace" | "append";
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
  const first = node.kind === "map" && earlier?.kind === "map" ? node.entries[0] : undefined;
  if (node.kind !== "map" || !first) return { ...node, comments: nestComments({ before: head }, node.comments) };
  const value = withHead(first.value, head, entryOf(earlier, first.key)?.value);
  return { ...node, entries: node.entries.with(0, { ...first, value }) };
}

function refuseOtherKind(earlier: Node, later: Node): void {
  if (earlier.kind === later.kind || isScalar(earlier)) return;
  const message = `this file is a ${later.kind} and the one before it a ${earlier.kind}, so nothing of that one would stay`;
  refuse("edit-refused", message, later.span);
}

/** Lays each of `layers` over `base`, which is the tree of a file in `format`. */
export function layOver(
  base: Node,
  format: Format,
  layers: readonly Loaded[],
  options: LayerOptions,
  report: Report,
): Merged {
  const rules = new ProgramRules(
    [format, ...layers.map((layer) => layer.format)],
    [base, ...layers.map(({ document }) => document.root)],
  );
  const settingsOf = (root: Node, own: Format, input: number): InputSetting[] =>
    rules.mindsOrder ? settingsInReadingOrder(root, own, rules).map((setting) => ({ ...setting, input })) : [];
  const settings = [settingsOf(base, format, 0)];
  let merged = base;
  for (const { format: own, document } of layers) {
    const { root, head } = document;
    // An empty YAML file is null, and is meant to change nothing.
    if (root.kind === "null") continue;
    refuseOtherKind(merged, root);
    const respell = format.traits.inOwnSpelling;
    const spelled = respell && respell !== own.traits.inOwnSpelling ? respell(root, options.types) : root;
    const aligned = alignKeys(spelled, merged, rules);
    settings.push(settingsOf(aligned, own, settings.length));
    const [earlier, later] = rules.beforeMerge(merged, aligned);
    merged = mergeTrees(earlier, hasText(head) ? withHead(later, head, earlier) : later, {
      appendsLists: options.lists === "append",
      keepsOwnValues: format.untyped && own.untyped,
      repeatsKeys: format.traits.repeatsKeys === true,
      collects: (path) => rules.collects(path),
      report,
    });
  }
  reportValuesLostAtSwitches(settings.flat(), merged, rules, report);
  return { root: rules.afterMerge(merged), rules, settings: settings.flat() };
}

/** Reads the result of a merge back, and finds where its order may mean something else than that of the inputs. */
export function swapsIn(result: string | Source, format: Format, { root: merged, rules, settings }: Merged): Swap[] {
  const root = settings.length > 0 ? format.parse(result).document?.root : undefined;
  return root ? findSwaps(settings, settingsInReadingOrder(alignKeys(root, merged, rules), format, rules), rules) : [];
}
