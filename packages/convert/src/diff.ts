import type { Diagnostic, Difference, ScalarNode } from "@confshift/core";
import { compareTrees, Report } from "@confshift/core/internal";
import { alignGitKeys, alignTigBooleans, alignTigSettings, sameTaggedScalar } from "./align.js";
import { aboutLookup, type Input, load, type ReadOptions } from "./input.js";
import { formats } from "./registry.js";

export interface DiffResult {
  /** Each with its node in the first input (`before`), in the second (`after`), or in both. */
  differences?: Difference[];
  diagnostics: Diagnostic[];
}

/** To the programs that read untyped formats, `18` and `"18"` are one value. */
function sameText(left: ScalarNode, right: ScalarNode): boolean {
  return left.text === right.text && (left.kind === "null") === (right.kind === "null");
}

/** Compares by meaning, whatever the formats, layout, comments or order of keys. */
export function diff(first: Input, second: Input, options: ReadOptions = {}): DiffResult {
  const report = new Report(options.loss);
  const [a, b] = [first, second].map((input) => report.attempt(() => load(input, options, report)));
  if (!a || !b) return { diagnostics: aboutLookup(report.diagnostics) };
  const used = [a.format, b.format];
  const hasGit = used.includes(formats.gitconfig);
  const readByTig = hasGit || used.includes(formats.tigrc);
  const before = readByTig ? alignTigBooleans(alignTigSettings(a.document.root, options.types)) : a.document.root;
  const after = readByTig ? alignTigBooleans(alignTigSettings(b.document.root, options.types)) : b.document.root;
  const same = used.every(({ untyped }) => untyped) ? sameText : sameTaggedScalar;
  const differences = compareTrees(before, hasGit ? alignGitKeys(after, before) : after, same);
  return { differences, diagnostics: aboutLookup(report.diagnostics) };
}
