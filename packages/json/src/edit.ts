import type { Node } from "@confshift/core";
import {
  allComments,
  childrenOf,
  type EditPlan,
  fitDocument,
  indentationAt,
  insertLines,
  type ListChange,
  lineStart,
  type MapChange,
  nextLineStart,
  type Replacement,
  type Report,
  removeLines,
  replaceSpan,
  type Site,
  type Splice,
  spanOf,
  startsLine,
} from "@confshift/core/format";
import { bracketedItems, editBrackets, hasInnerComments, isStream, type NewMember } from "@confshift/core/internal";
import { JSON_NOTATION, type Notation } from "./notation.js";
import { COMMENT } from "./scanner.js";
import { createWriter, type Layout, spellOnOneLine, writeValue } from "./write.js";

/** The notation of what is written in the place of `old`, or into it. */
export type NotationAt = (old: Node) => Notation;

/** The file's own indentation and colon; a file on one line has no indentation. */
function layoutOf({ source: { text }, root }: EditPlan, comments: boolean): Omit<Layout, "notation"> {
  const model = isStream(root) ? (root.items[0] ?? root) : root;
  const entry = model.kind === "map" ? model.entries[0] : undefined;
  const first = entry?.keySpan ?? childrenOf(model)[0]?.span;
  const isOnOneLine = first ? !startsLine(text, first.start) : isStream(root);
  const unit = isOnOneLine ? "" : (first && indentationAt(text, first.start)) || "  ";
  const isTight = entry?.keySpan?.end === (entry?.value.span?.start ?? 0) - 1;
  return { unit, colon: isTight ? ":" : ": ", comments };
}

class JsonEditor {
  private readonly text: string;
  private readonly layout: Omit<Layout, "notation">;

  constructor(
    plan: EditPlan,
    private readonly report: Report,
    allowsComments: boolean,
    private readonly notationAt: NotationAt,
  ) {
    this.text = plan.source.text;
    // The program of a .json file that has comments, such as tsconfig.json, takes more of them.
    this.layout = layoutOf(plan, allowsComments || allComments(plan.root).length > 0);
  }

  replace({ old, value, entry }: Replacement): Splice[] {
    const { text, layout } = this;
    const span = spanOf(old.span);
    const start = (entry?.keySpan ?? span).start;
    const member = this.newMember({ ...value, comments: undefined }, this.notationAt(old));
    if (span.start === span.end) return [insertLines(span.start, member.onOwnLines("", ""))];
    const ownsLines = layout.unit !== "" && startsLine(text, start);
    return [
      replaceSpan(span, ownsLines ? member.onOwnLines(indentationAt(text, start), "").trim() : member.onOneLine()),
    ];
  }

  changeMap(change: MapChange): Splice[] {
    const { old, removed, added } = change;
    if (old.span?.start === old.span?.end) return this.replace({ ...change, type: "replace" });
    const gone = new Set(removed);
    const members = old.entries
      .map((entry) => {
        const { start } = spanOf(entry.keySpan);
        return { start, end: spanOf(entry.value.span).end, comments: entry.value.comments, removed: gone.has(entry) };
      })
      .sort((a, b) => a.start - b.start);
    const notation = this.notationAt(old);
    const appended = added.map((entry) =>
      this.newMember(entry.value, notation, notation.key(entry.key) + this.layout.colon),
    );
    return this.editMembers(change, { members, appended }, notation);
  }

  changeList(change: ListChange): Splice[] {
    const notation = this.notationAt(change.old);
    if (isStream(change.old)) return this.changeStream(change, notation);
    const items = bracketedItems(change, (item) => this.newMember(item, notation));
    return this.editMembers(change, items, notation);
  }

  private changeStream({ removed, inserted, old }: ListChange, notation: Notation): Splice[] {
    const { text } = this;
    const end = old.items.length > 0 ? nextLineStart(text, spanOf(old.items.at(-1)?.span).end) : text.length;
    return [
      ...removed.map((item) => removeLines(text, spanOf(item.span).start, spanOf(item.span).end)),
      ...inserted.map(({ before, items }) => {
        const lines = items.map((item) => this.newMember(item, notation).onOwnLines("", "")).join("");
        return insertLines(before ? lineStart(text, spanOf(before.span).start) : end, lines);
      }),
    ];
  }

  private editMembers({ old, value }: Site, members: ReturnType<typeof bracketedItems>, notation: Notation): Splice[] {
    const opensUp = this.layout.comments && hasInnerComments(value);
    return editBrackets({
      ...members,
      span: spanOf(old.span),
      comment: COMMENT,
      likesTrailingComma: notation.lastComma !== "",
      isTight: this.layout.colon === ":",
      indentUnit: this.layout.unit || (opensUp ? "  " : undefined),
    });
  }

  private newMember(value: Node, notation: Notation, lead = ""): NewMember {
    const { report } = this;
    const layout = { ...this.layout, notation };
    const { root } = fitDocument({ root: value }, notation.capacity, report);
    return {
      onOneLine: () => lead + spellOnOneLine(root, layout),
      onOwnLines(indent, comma) {
        const out = createWriter(report);
        const unit = layout.unit || (layout.comments && hasInnerComments(root) ? "  " : "");
        writeValue(out, root, indent, lead, comma, { ...layout, unit });
        return out.text();
      },
    };
  }
}

export function splice(
  plan: EditPlan,
  report: Report,
  allowsComments: boolean,
  notationAt: NotationAt = () => JSON_NOTATION,
): Splice[] {
  const editor = new JsonEditor(plan, report, allowsComments, notationAt);
  return plan.changes.flatMap((change) => {
    if (change.type === "replace") return editor.replace(change);
    return change.type === "map" ? editor.changeMap(change) : editor.changeList(change);
  });
}
