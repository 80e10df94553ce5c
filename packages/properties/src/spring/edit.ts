import type { EditOptions, Node, Span } from "@confshift/core";
import {
  type Change,
  childrenOf,
  type EditPlan,
  insertLines,
  type ListChange,
  lineEnd,
  lineStart,
  type Report,
  refuse,
  replaceSpan,
  type Site,
  type Splice,
  spanOf,
  textOf,
} from "@confshift/core/format";
import { applySplices, isFilled, isStream } from "@confshift/core/internal";
import { wholeOf } from "../scan.js";
import { documentDefinition } from "./dialect.js";
import { belowSeparator, SEPARATOR, write, writeParted } from "./write.js";

/** The site as it would be in a file of that document alone. */
function withinDocument<Kind extends Site>(site: Kind): Kind {
  const outer = site.path.length > 1 && site.outer ? withinDocument(site.outer) : undefined;
  return { ...site, path: site.path.slice(1), outer };
}

/** A document goes with the separator above it. Where none stays above it, the one below goes. */
function removeDocument(part: Span, next: Span | undefined, isFirst: boolean): Splice {
  const start = isFirst ? part.start : lineStart(part.source.text, part.start - 1);
  return replaceSpan({ start, end: isFirst ? (next?.start ?? part.end) : part.end }, "");
}

function changeDocuments({ old, removed, inserted }: ListChange, report: Report, options: EditOptions): Splice[] {
  const firstStaying = old.items.findIndex((item) => !removed.includes(item));
  const removals = removed.map((item) => {
    const index = old.items.indexOf(item);
    return removeDocument(spanOf(item.span), old.items[index + 1]?.span, firstStaying < 0 || index < firstStaying);
  });
  const insertions = inserted.flatMap(({ before, items }) =>
    items.map((item) => {
      const parts = writeParted(item, report, options);
      if (before) return insertLines(spanOf(before.span).start, `${parts[1]}\n${SEPARATOR}`);
      return insertLines(spanOf(old.span).end, belowSeparator(parts, item, report));
    }),
  );
  return [...removals, ...insertions];
}

/** A key that goes may leave a comment next to a separator, which Spring would then ignore. */
function keepingSeparators(part: Span, splices: Splice[]): Splice[] {
  const { source, start, end } = part;
  const shifted = splices.map((splice) => ({ ...splice, start: splice.start - start, end: splice.end - start }));
  const lines = applySplices(textOf(part), shifted).split(/\r?\n/);
  const isComment = (line = ""): boolean => /^\s*[#!]/.test(line);
  const filled = lines.filter((line) => line.trim());
  if (start > 0 && isComment(filled[0]) && !filled.every((line) => isComment(line))) {
    const message =
      "this edit would leave a comment above the document's first key, and Spring would ignore the separator";
    refuse(
      "edit-refused",
      message,
      { ...part, end: lineEnd(source.text, start) },
      "move the comment above the separator, before a blank line",
    );
  }
  return end < source.text.length && isComment(lines.at(-2)) ? [...splices, insertLines(end, "\n")] : splices;
}

/** Each document is edited as a file of its own. */
export function splice(plan: EditPlan, report: Report, options: EditOptions): Splice[] {
  const { source, root, wanted, changes } = plan;
  if (
    isStream(root) !== isStream(wanted) ||
    (isStream(root) && changes.some(({ type, outer }) => type === "replace" && !outer))
  )
    return [replaceSpan(wholeOf(source), write({ root: wanted }, report, options))];
  if (!isStream(root)) return documentDefinition().splice(plan, report, options);
  const ofStream = changes.flatMap((change) =>
    change.type === "list" ? changeDocuments(change, report, options) : [],
  );
  const ofDocuments = root.items.flatMap((document, index) => {
    const own: Change[] = changes.filter(({ path }) => path[0] === index).map(withinDocument);
    const edited = own[0] && (own[0].outer ?? own[0]).value;
    if (!edited) return [];
    const part = spanOf(document.span);
    const splices = documentDefinition(part).splice(
      { source, root: document, wanted: edited, changes: own },
      report,
      options,
    );
    return keepingSeparators(part, splices);
  });
  return [...ofDocuments, ...ofStream];
}

/** A document without keys is none, and a stream of one is that document. */
export function readsBackAs(wanted: Node): Node {
  const flat = (node: Node): Node => documentDefinition().readsBackAs?.(node) ?? node;
  if (!isStream(wanted)) return flat(wanted);
  const items = childrenOf(wanted).filter(isFilled).map(flat);
  return items.length > 1 ? { ...wanted, items } : (items[0] ?? { kind: "map", entries: [] });
}
