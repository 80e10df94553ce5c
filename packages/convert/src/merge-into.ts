import {
  type Document,
  type EditResult,
  type Format,
  formatPath,
  type ListNode,
  type Node,
  type Source,
} from "@confshift/core";
import { insertLines, mapNode, nextLineStart, Report, refuse } from "@confshift/core/format";
import {
  applySplices,
  checkedOptions,
  commentsIn,
  fingerprint,
  isStream,
  toSource,
  withoutCommentLines,
} from "@confshift/core/internal";
import { write } from "./convert.js";
import { editWithoutGuessing } from "./detect.js";
import { type Input, type Loaded, type Opened, valueOrStop } from "./input.js";
import { isBlank } from "./merging/documents.js";
import { type LayerOptions, layOver, loadAll, type Merged, readBack, swapsIn } from "./merging/layers.js";
import { reportSwaps } from "./merging/order.js";
import { partsInInputOrder } from "./merging/parts.js";
import { findMisread } from "./merging/read-back.js";
import { warnOfNewFindings } from "./tig-tree.js";

/** A layer without the keys for which the target's format has no place. */
function fitted(layer: Loaded, { title, traits: { onlyRootKey } }: Format, report: Report): Loaded {
  const { root } = layer.document;
  if (onlyRootKey === undefined || root.kind !== "map") return layer;
  for (const { key, keySpan } of root.entries.filter((entry) => entry.key !== onlyRootKey)) {
    report.changed(
      "keys-dropped",
      `a ${title} holds only ${onlyRootKey}'s settings; left out: ${formatPath([key])}`,
      keySpan,
    );
  }
  return { ...layer, document: { root: { ...root, entries: root.entries.filter(({ key }) => key === onlyRootKey) } } };
}

function reportCommentsLeftBehind(documents: readonly Document[], edited: string, report: Report): void {
  const lineEnds = new Set(Array.from(edited.matchAll(/(?:#|;|\/\/)(?=(.{0,200}))/g), ([, rest]) => rest?.trim()));
  const [first, ...others] = documents
    .flatMap(commentsIn)
    .filter((line) => !lineEnds.has(line.text.slice(0, 200).trim()));
  if (!first) return;
  const which = others.length > 0 ? `this comment and ${others.length} more are` : "this comment is";
  const message = `${which} not copied: only the comments of new keys are`;
  report.add({ code: "comments-dropped", severity: "note", loss: "comments", message, span: first.span });
}

/**
 * Removes from the target what the layers replace, and adds their settings at its end, in their own order.
 * Settings that are only to fill gaps go to its start, where they override nothing.
 */
function addInOrder({ source, format }: Opened, layers: readonly Loaded[], options: LayerOptions): Source | undefined {
  let added: Node[] = [];
  const keepOwnPart = (root: Node): Node => {
    const merged = layOver(root, format, layers, options, new Report());
    const parts = partsInInputOrder(merged.root, merged.settings, merged.rules, true);
    added = [...parts].flatMap(([number, part]) => (number > 0 ? withoutCommentLines(part, source) : []));
    return parts.get(0) ?? mapNode([], root.span);
  };
  const rest = format.edit(source, keepOwnPart, options).source;
  const texts = added.map((root) => format.stringify({ root }, options).text);
  if (!rest || texts.includes(undefined)) return undefined;
  if (options.ifMissing) {
    const headEnd = format.parse(rest).document?.head?.findLast((line) => line?.span)?.span?.end;
    const lines = headEnd === undefined ? `${texts.join("\n")}\n` : `\n${texts.join("\n")}`;
    const at = headEnd === undefined ? 0 : nextLineStart(rest.text, headEnd);
    return { ...rest, text: applySplices(rest.text, [insertLines(at, lines)]) };
  }
  const gap = /(?:^|\n\s*\n)$/.test(rest.text.slice(-8)) ? "" : "\n";
  return { ...rest, text: applySplices(rest.text, [insertLines(rest.text.length, gap + texts.join("\n"))]) };
}

/** Adds documents to a text that has at most one, and that an edit has made the first of `stream` already. */
function addDocuments(
  { source, format }: Opened,
  stream: ListNode,
  has: number,
  options: LayerOptions,
  report: Report,
): Source {
  const { documentSeparator } = format.traits;
  const added = stream.items.slice(has);
  if (!documentSeparator) {
    refuse("edit-refused", `a ${format.title} file holds one document, and this merge gives several`, added[0]?.span);
  }
  const lines = added.map((root) => write({ root }, { ...options, to: format }, report)).join(documentSeparator);
  const text = applySplices(source.text, [insertLines(source.text.length, documentSeparator.repeat(has) + lines)]);
  const found = format.parse({ ...source, text }, options).document?.root;
  const wanted = stream.items.length === 1 ? stream.items[0] : stream;
  if (found && wanted && fingerprint(found) === fingerprint(wanted)) return { ...source, text };
  return refuse(
    "edit-refused",
    "with more documents, the file would not read back as it should; nothing is changed",
    added[0]?.span,
  );
}

function editTarget(
  target: Opened,
  layers: readonly Loaded[],
  options: LayerOptions,
  report: Report,
): [Source, Merged] {
  const { source, format } = target;
  let merged!: Merged;
  // Where the file is yet to become a stream, this is the number of documents that it has.
  let documents: number | undefined;
  const update = (root: Node): Node => {
    merged = layOver(root, format, layers, options, report);
    if (!isStream(merged.root) || isStream(root)) return merged.root;
    documents = isBlank(root) ? 0 : 1;
    return (documents > 0 && merged.root.items[0]) || root;
  };
  const result = format.edit(source, update, options);
  let edited = valueOrStop(result.source, result.diagnostics, report);
  if (documents !== undefined && isStream(merged.root)) {
    edited = addDocuments({ source: edited, format }, merged.root, documents, options, report);
  }
  const found = readBack(edited, format, merged);
  const swaps = swapsIn(found, format, merged);
  const appended = swaps.length > 0 && format.traits.readsInOrder ? addInOrder(target, layers, options) : undefined;
  const inParts = appended && format.parse(appended).document?.root;
  if (found && inParts && !findMisread(found, inParts, merged.rules) && swapsIn(inParts, format, merged).length === 0) {
    return [appended, merged];
  }
  reportSwaps(swaps, report);
  return [edited, merged];
}

function mergeAs(target: Opened, loaded: readonly Loaded[], options: LayerOptions): EditResult {
  const report = new Report(options);
  const source = report.attempt(() => {
    const layers = loaded.map((layer) => fitted(layer, target.format, report));
    const [edited, { root }] = editTarget(target, layers, options, report);
    // The comments on what the target has already are not asked for, where only the missing is.
    const wanted = options.ifMissing ? [{ root }] : layers.map(({ document }) => document);
    reportCommentsLeftBehind(wanted, edited.text, report);
    warnOfNewFindings(target, edited, report, options);
    return edited;
  });
  return { source, diagnostics: report.diagnostics };
}

/** As `merge`, but by splices into the text of `target`, so that the rest of it stays as it is. */
export function mergeInto(target: Input, inputs: readonly Input[], given?: LayerOptions): EditResult {
  const checking = new Report();
  const options = checking.attempt(() => checkedOptions(given));
  if (!options) return { diagnostics: checking.diagnostics };
  const report = new Report(options);
  const source = report.attempt(() => {
    const loaded = loadAll(inputs, options, report);
    if (report.failed) return undefined;
    const original = toSource(target, report, options.name);
    const result = editWithoutGuessing(original, options, (format) =>
      mergeAs({ source: original, format }, loaded, options),
    );
    return valueOrStop(result.source, result.diagnostics, report);
  });
  return { source, diagnostics: report.diagnostics };
}
