import { type Document, formatPath, type Node, type StringifyResult } from "@confshift/core";
import { allComments, Report, refuse } from "@confshift/core/format";
import { checkedOptions } from "@confshift/core/internal";
import { type WriteOptions, write } from "./convert.js";
import type { Input, Loaded } from "./input.js";
import { joinLines } from "./merging/comments.js";
import { type LayerOptions, layOver, loadAll, type Merged, readBack, swapsIn } from "./merging/layers.js";
import { reportSwaps } from "./merging/order.js";
import { partsInInputOrder } from "./merging/parts.js";
import { findMisread } from "./merging/read-back.js";
import { type FormatChoice, formatNamed } from "./registry.js";
import { warnOfJoinedRepeats } from "./repeated-keys.js";

export interface MergeOptions extends LayerOptions {
  /** The first input's format by default. */
  to?: FormatChoice;
}

/** The first input's format, or its variant with comments where that input has some. */
function defaultFormat({ format, document: { head, root } }: Loaded): FormatChoice {
  const { commentedVariant } = format.traits;
  const hasComments = commentedVariant !== undefined && (head?.some(Boolean) || allComments(root).length > 0);
  return hasComments ? (commentedVariant as FormatChoice) : format;
}

function writeInParts(merged: Merged, { head, tail }: Document, options: WriteOptions, report: Report): string {
  const parts = [...partsInInputOrder(merged.root, merged.settings, merged.rules).values()];
  const documents = parts.map((root, index) => ({
    root,
    head: index === 0 ? head : undefined,
    tail: index === parts.length - 1 ? tail : undefined,
  }));
  return documents
    .map((document) => write(document, options, report))
    .filter(Boolean)
    .join("\n");
}

function refuseMisread({ root, rules }: Merged, found: Node): void {
  const wrong = findMisread(root, found, rules);
  if (wrong)
    refuse(
      "edit-refused",
      `in the merged text, ${formatPath(wrong.path)} would not read back as it should`,
      wrong.node.span,
    );
}

/** Writes each section once. If that changes the meaning, it keeps the inputs' order where the format can. */
function writeMerged(merged: Merged, document: Document, options: WriteOptions, report: Report): string {
  const format = formatNamed(options.to, options);
  const writing = new Report(options);
  const grouped = write(document, options, writing);
  report.addAll(writing.diagnostics);
  const found = readBack(grouped, format, merged);
  // Where the writer has said what changes, the text is known to read back as something else.
  const isFaithful = !writing.diagnostics.some(({ code, severity }) => severity !== "note" || code === "root-value");
  if (found && format.traits.readsInOrder && isFaithful) refuseMisread(merged, found);
  const swaps = swapsIn(found, format, merged);
  if (!found || swaps.length === 0 || !format.traits.readsInOrder) {
    reportSwaps(swaps, report);
    return grouped;
  }
  // The losses are the same as those of the first writing, which has reported them.
  const text = writeInParts(merged, document, options, new Report(options));
  const inParts = format.parse(text).document?.root;
  const isSound = inParts && !findMisread(found, inParts, merged.rules);
  reportSwaps(isSound ? swapsIn(inParts, format, merged) : swaps, report);
  return isSound ? text : grouped;
}

/** A deep merge in which later inputs win, unless `ifMissing` is set. */
export function merge(inputs: readonly Input[], given?: MergeOptions): StringifyResult {
  const checking = new Report();
  const options = checking.attempt(() => checkedOptions(given));
  if (!options) return { diagnostics: checking.diagnostics };
  const report = new Report(options);
  const text = report.attempt(() => {
    const [first, ...layers] = loadAll(inputs, options, report);
    if (report.failed) return undefined;
    if (!first) refuse("usage", "there is nothing to merge");
    const { root, head, tail } = first.document;
    const merged = layOver(root, first.format, layers, options, report);
    const tails = (options.ifMissing ? [] : layers).reduce(
      (lines, { document }) => joinLines(lines, document.tail),
      tail,
    );
    const to = options.to ?? defaultFormat(first);
    for (const { document, format } of [first, ...layers]) {
      warnOfJoinedRepeats(document.root, [], { from: format, to: formatNamed(to, options) }, report);
    }
    return writeMerged(merged, { root: merged.root, head, tail: tails }, { ...options, to }, report);
  });
  return { text, diagnostics: report.diagnostics };
}
