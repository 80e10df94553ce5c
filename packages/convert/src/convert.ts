import type { Document, Format, Node, ParseResult, Path, StringifyOptions, StringifyResult } from "@confshift/core";
import { listNode, option, Report, refuse } from "@confshift/core/format";
import { checkedOptions, isStream, selectAll, toPath, toPattern, wrapIn } from "@confshift/core/internal";
import { type Input, load, type ReadOptions, valueOrStop } from "./input.js";
import { noteFlatKeys, withKeysNested } from "./nest.js";
import { type FormatChoice, formatNamed, type PluginOptions } from "./registry.js";
import { warnOfJoinedRepeats } from "./repeated-keys.js";

export interface WriteOptions extends StringifyOptions, PluginOptions {
  to: FormatChoice;
}

export interface ConvertOptions extends ReadOptions, WriteOptions {
  /** Make a tree of flat keys, such as `app.hosts[0]`, before any `select`. False leaves them flat without a note. */
  nest?: boolean;
  /** Take only the value at this path. */
  select?: Path | string;
  /** Put the value under this path, after any `select`. */
  wrap?: Path | string;
}

export function write(document: Document, options: WriteOptions, report: Report): string {
  const { text, diagnostics } = formatNamed(options.to, options).stringify(document, options);
  return valueOrStop(text, diagnostics, report);
}

/** Whether a path has `[*]` or `[**]`, and so means several values even where it finds one. */
export function hasWildcard(path: Path | string): boolean {
  return toPattern(path).steps.some((step) => typeof step === "object" && ["every", "deep"].includes(step.kind));
}

/** What a path finds, as one node: several matches, and those of `[*]`, make a list. */
function selectNode(format: Format, root: Node, path: Path | string): { path: Path; node: Node } {
  const found = selectAll(format, root, toPattern(path));
  if (found[0] && found.length === 1 && !hasWildcard(path)) return found[0];
  const items = found.map(({ node }) => node);
  const stream = isStream(root) && found.every((match) => match.path.length === 1);
  return { path: [], node: { ...listNode(items, items[0]?.span), stream } };
}

/** Reads any format into the common tree. */
export function read(input: Input, given?: ReadOptions): ParseResult {
  const options = checkedOptions(given);
  const report = new Report(options);
  const document = report.attempt(() => load(input, options, report).document);
  return { document, diagnostics: report.diagnostics };
}

export function convert(input: Input, given: ConvertOptions): StringifyResult {
  const options = checkedOptions(given);
  const report = new Report(options);
  const text = report.attempt(() => {
    if (options.to === undefined)
      refuse("usage", "the output format is not known", undefined, ["name it with ", option("to")]);
    const to = formatNamed(options.to, options);
    const loaded = load(input, options, report);
    if (options.nest === undefined && options.select === undefined) noteFlatKeys(loaded, to, report);
    const { format, document } = options.nest ? withKeysNested(loaded, report) : loaded;
    const selected = options.select === undefined ? undefined : selectNode(format, document.root, options.select);
    const chosen = selected ? { root: selected.node } : document;
    warnOfJoinedRepeats(chosen.root, selected?.path ?? [], { from: format, to }, report);
    const root = options.wrap === undefined ? chosen.root : wrapIn(toPath(options.wrap), chosen.root);
    return write({ ...chosen, root }, options, report);
  });
  return { text, diagnostics: report.diagnostics };
}
