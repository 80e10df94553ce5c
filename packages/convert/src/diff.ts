import type { Diagnostic, Difference, Node, ScalarNode } from "@confshift/core";
import { Report } from "@confshift/core/format";
import { checkedOptions, compareTrees } from "@confshift/core/internal";
import { aboutLookup, type Input, load, type ReadOptions } from "./input.js";
import { alignKeys, sameTaggedScalar } from "./merging/align.js";
import { findSwaps, type Setting, settingsInReadingOrder } from "./merging/order.js";
import { ProgramRules } from "./merging/rules.js";

export interface DiffResult {
  /** Each difference has the first input's node (`before`), the second input's node (`after`), or both. */
  differences?: Difference[];
  diagnostics: Diagnostic[];
}

/** To the programs that read untyped formats, `18` and `"18"` are one value. */
function sameText(left: ScalarNode, right: ScalarNode): boolean {
  return left.text === right.text && (left.kind === "null") === (right.kind === "null");
}

/** The settings that have one value in both inputs, but a place that may give them another meaning. */
function moves(before: Setting[], after: Setting[], rules: ProgramRules, known: readonly Difference[]): Difference[] {
  const changed = new Set<Node | undefined>(known.map((difference) => difference.before));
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

/** Compares by meaning, whatever the formats, layout or comments. Order counts only where the program minds it. */
export function diff(first: Input, second: Input, given?: ReadOptions): DiffResult {
  const checking = new Report();
  const options = checking.attempt(() => checkedOptions(given));
  if (!options) return { diagnostics: checking.diagnostics };
  const report = new Report(options.loss);
  const [a, b] = [first, second].map((input) => report.attempt(() => load(input, options, report)));
  if (!a || !b) return { diagnostics: aboutLookup(report.diagnostics) };
  const rules = new ProgramRules([a.format, b.format], [a.document.root, b.document.root]);
  const before = rules.canonical(a.document.root, options.types);
  const after = alignKeys(rules.canonical(b.document.root, options.types), before, rules);
  const differences = compareTrees(before, after, a.format.untyped && b.format.untyped ? sameText : sameTaggedScalar);
  const moved = rules.mindsOrder
    ? moves(
        settingsInReadingOrder(before, a.format, rules),
        settingsInReadingOrder(after, b.format, rules),
        rules,
        differences,
      )
    : [];
  return { differences: [...differences, ...moved], diagnostics: aboutLookup(report.diagnostics) };
}
