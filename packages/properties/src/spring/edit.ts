import type { EditOptions, Node, Span } from "@confshift/core";
import {
  type Change,
  childrenOf,
  type EditPlan,
  insertLines,
  type ListChange,
  lineStart,
  type Report,
  replaceSpan,
  type Site,
  type Splice,
  spanOf,
} from "@confshift/core/format";
import { isFilled, isStream } from "@confshift/core/internal";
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
    return documentDefinition(document.span).splice(
      { source, root: document, wanted: edited, changes: own },
      report,
      options,
    );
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
