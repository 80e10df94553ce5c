import { ConfigError, type Diagnostic, refuse } from "../diagnostics/diagnostic.js";
import { Report } from "../diagnostics/report.js";
import type { FormatDefinition } from "../format-definition.js";
import type { EditOptions } from "../format-types.js";
import { allComments } from "../model/comments.js";
import { childrenOf, type Document, isScalar, type Node } from "../model/tree.js";
import { asWritten } from "../reading/options.js";
import { counted } from "../text/counted.js";
import { startsLine } from "../text/lines.js";
import type { Source } from "../text/source.js";
import { type Change, changesOf } from "./changes.js";
import { aroundContinuedComments } from "./continued-comments.js";
import { Draft } from "./draft.js";
import { withGapsClosed } from "./gaps.js";
import { applySplices, removeLines, type Splice } from "./splice.js";
import { isWrittenIn, verifyComments } from "./verify-comments.js";
import { verifyData } from "./verify-data.js";

interface Reading {
  readonly document: Document | undefined;
  readonly diagnostics: readonly Diagnostic[];
}

function read(definition: FormatDefinition, source: Source, options: EditOptions): Reading {
  // What the untouched parts would lose in a conversion is of no concern to an edit, so this report is its own.
  const report = new Report();
  const read = definition.readForEdit ?? definition.read;
  const document = report.attempt(() => read(source, report, asWritten(options)));
  return { document, diagnostics: report.diagnostics };
}

/** Repeats each doubt about where a replaced value ends, since the rest of its line stays behind the new value. */
function reportDoubtfulEnds({ diagnostics }: Reading, changes: readonly Change[], report: Report): void {
  const ends = new Set(changes.flatMap(({ type, old }) => (type === "replace" && old.span?.end) || []));
  report.addAll(diagnostics.filter(({ loss, span }) => loss && span && ends.has(span.start)));
}

function describe(node: Node): string {
  const count = node.kind === "map" ? node.entries.length : node.kind === "list" ? node.items.length : 0;
  const member = node.kind === "map" ? "key" : node.style?.repeated ? "value" : "item";
  return `${node.style?.repeated ? "repeated key" : node.kind} of ${counted(count, member)}`;
}

function reportReplacedContainers(changes: readonly Change[], { traits }: FormatDefinition, report: Report): void {
  for (const { type, old, value, path } of changes) {
    if (type !== "replace" || isScalar(old) || old.kind === value.kind || childrenOf(value).includes(old)) continue;
    // Where any key may repeat, a map is a list of one already.
    if (traits?.repeatsAnyKey && old.kind === "map" && value.kind === "list") continue;
    const message = `this ${describe(old)} is replaced by ${isScalar(value) ? "a single value" : `a ${value.kind}`}`;
    report.warn("wider-change", message, old.span, { path });
  }
}

/** Where an item that moves is written again with its comments, their old lines go. */
function withoutMovedComments(splices: readonly Splice[], draft: Draft, source: Source): readonly Splice[] {
  if (draft.moved.size === 0) return splices;
  const written = splices.map(({ text }) => text).join("");
  const removals = [...draft.moved]
    .flatMap((item) => allComments(item))
    .filter((comment) => isWrittenIn(source, comment))
    .filter(({ text, span }) => startsLine(source.text, span.start) && written.includes(text))
    .map(({ span }) => removeLines(source.text, span.start, span.end));
  return [...splices, ...removals];
}

function refuseNewStaleHint(before: Reading, after: Reading, changes: readonly Change[]): void {
  const staleHints = ({ diagnostics }: Reading): Diagnostic[] =>
    diagnostics.filter(({ code }) => code === "stale-hint");
  if (staleHints(after).length <= staleHints(before).length) return;
  const known = new Set(staleHints(before).map(({ message }) => message));
  const cause = staleHints(after).find(({ message }) => !known.has(message))?.message ?? "it no longer fits";
  refuse("edit-refused", `this edit would break a hint (${cause}); nothing is changed`, changes[0]?.old.span);
}

/**
 * Reads `source`, lets `edit` apply its operations, and has the format splice them into the text. The result is read
 * again, and refused unless its data, comments and hints are right.
 */
export function editSource(
  definition: FormatDefinition,
  source: Source,
  edit: (draft: Draft) => void,
  report: Report,
  options: EditOptions,
): Source {
  if (!definition.splice) refuse("edit-refused", `the format ${definition.name} has no editor; nothing is changed`);
  const before = read(definition, source, options);
  if (!before.document) throw new ConfigError(before.diagnostics);
  const draft = new Draft(before.document.root);
  edit(draft);
  const changes = changesOf(draft);
  if (changes.length === 0) return source;

  reportDoubtfulEnds(before, changes, report);
  reportReplacedContainers(changes, definition, report);
  const plan = { source, root: draft.original, wanted: draft.root, changes };
  const planned = withoutMovedComments(definition.splice(plan, report, options), draft, source);
  const splices = aroundContinuedComments(withGapsClosed(planned, source.text), draft.original, source.text);
  if (report.failed) return source;

  const edited = { ...source, text: applySplices(source.text, splices) };
  const after = read(definition, edited, options);
  if (!after.document) {
    const atLimit = after.diagnostics.filter(({ code }) => code === "limit");
    if (atLimit.length > 0) throw new ConfigError(atLimit);
    const cause = after.diagnostics.find(({ severity }) => severity === "error")?.message;
    refuse("edit-refused", `this edit would break the file (${cause}); nothing is changed`, changes[0]?.old.span);
  }
  const leftOut = new Set(report.diagnostics.flatMap(({ code, span }) => (code === "unwritable" && span) || []));
  const wanted = definition.readsBackAs?.(draft.root) ?? draft.root;
  verifyData({ wanted, changes, leftOut }, after.document.root, definition, report);
  refuseNewStaleHint(before, after, changes);
  definition.reviewEdited?.(plan, edited, after.diagnostics, report);
  verifyComments({ source, before: before.document, after: after.document, changes, splices }, report);
  return edited;
}
