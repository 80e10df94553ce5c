import type { Node } from "@confshift/core";
import {
  type BracketMember,
  childrenOf,
  type EditPlan,
  editBrackets,
  fitDocument,
  indentationAt,
  insertLines,
  type ListChange,
  type MapChange,
  quote,
  type Report,
  replaceSpan,
  type Splice,
  spanOf,
  startsLine,
} from "@confshift/core/internal";
import { capacity, createWriter, type Layout, spellOnOneLine, writeValue } from "./write.js";

const COMMENT = /\/\/[^\r\n]*|\/\*[\s\S]*?\*\//y;

/** The file's own indentation and colon; a file on one line has no indentation. */
function layoutOf({ source: { text }, root }: EditPlan, comments: boolean): Layout {
  const entry = root.kind === "map" ? root.entries[0] : undefined;
  const first = entry?.keySpan ?? childrenOf(root)[0]?.span;
  const unit = !first ? "  " : startsLine(text, first.start) ? indentationAt(text, first.start) || "  " : "";
  const isTight = entry?.keySpan?.end === (entry?.value.span?.start ?? 0) - 1;
  return { unit, colon: isTight ? ":" : ": ", comments };
}

export function splice(plan: EditPlan, report: Report, keepsComments: boolean): Splice[] {
  const { text } = plan.source;
  const layout = layoutOf(plan, keepsComments);

  /** With an indent, the result is lines that start with it. */
  const render = (value: Node, lead: string, indent: string | undefined): string => {
    const { root } = fitDocument({ root: value }, capacity, report);
    if (indent === undefined) return lead + spellOnOneLine(root, layout.colon);
    const out = createWriter(report);
    // A comma may follow, so nothing may come after the value on its last line.
    const before = [...(root.comments?.before ?? []), root.comments?.inline, ...(root.comments?.after ?? [])];
    writeValue(out, { ...root, comments: { before: before.filter((line) => !!line) } }, indent, lead, "", layout);
    return out.text().slice(0, -1);
  };

  const changeContainer = (change: MapChange | ListChange): Splice[] => {
    const span = spanOf(change.old.span);
    if (span.start === span.end) return [insertLines(span.start, `${render(change.value, "", "")}\n`)];
    const removed = new Set<unknown>(change.removed);
    const members: BracketMember[] =
      change.type === "map"
        ? change.old.entries.map((entry) => ({
            start: spanOf(entry.keySpan).start,
            end: spanOf(entry.value.span).end,
            removed: removed.has(entry),
          }))
        : change.old.items.map((item) => ({ ...spanOf(item.span), removed: removed.has(item) }));
    const added = (indent: string | undefined): string[] =>
      change.type === "map"
        ? change.added.map(({ key, value }) => render(value, quote(key) + layout.colon, indent))
        : change.added.map((item) => render(item, "", indent));
    members.sort((a, b) => a.start - b.start);
    return editBrackets(
      { span, members, added, comment: COMMENT, indentUnit: layout.unit || undefined },
      change.added.length > 0,
    );
  };

  return plan.changes.flatMap((change) => {
    if (change.type !== "replace") return changeContainer(change);
    const span = spanOf(change.old.span);
    const start = (change.entry?.keySpan ?? span).start;
    const indent = layout.unit && startsLine(text, start) ? indentationAt(text, start) : undefined;
    return replaceSpan(span, render({ ...change.value, comments: undefined }, "", indent).trimStart());
  });
}
