import type { Diagnostic, Node, Path, StringifyOptions } from "@confshift/core";
import { entryOf, isScalar, OWN_VALUE, Report, wrapIn } from "@confshift/core/internal";
import { select, write } from "./convert.js";
import { aboutLookup, type Input, load, type ReadOptions } from "./input.js";
import type { FormatName } from "./registry.js";

export interface GetOptions extends ReadOptions, StringifyOptions {
  /** The format of a map or list; JSON by default. */
  to?: FormatName;
}

export interface GetResult {
  node?: Node;
  /** A scalar bare and anything else in the format `to`, with a final line break. */
  text?: string;
  diagnostics: Diagnostic[];
}

/** Looks a path up by the rules of the input's format. */
export function get(input: Input, path: Path | string, options: GetOptions = {}): GetResult {
  const report = new Report(options.loss);
  const found = report.attempt(() => {
    const loaded = load(input, options, report);
    const { node: whole, path: resolved } = select(loaded, path);
    const own = loaded.format.untyped && !options.to ? entryOf(whole, OWN_VALUE)?.value : undefined;
    const node = own ?? whole;
    if (isScalar(node)) return { node, text: `${node.text}\n` };
    const { to = "json" } = options;
    // A tigrc can only say a setting with its whole path.
    const root = to === "tigrc" && resolved[0] === "tig" ? wrapIn(resolved, node) : node;
    return { node, text: write({ root }, { ...options, to }, report) };
  });
  return { ...found, diagnostics: aboutLookup(report.diagnostics) };
}
