import type { Report } from "../diagnostics/report.js";
import { allComments } from "../model/comments.js";
import { type Comments, childrenOf, type Node } from "../model/tree.js";
import { indentationAt, lineEnd, lineStart, nextLineStart, skipBlanks, startsLine } from "../text/lines.js";
import type { Span } from "../text/source.js";
import { LineWriter } from "../writing/line-writer.js";
import { type ListChange, spanOf } from "./changes.js";
import { insertAt, insertLines, replaceSpan, type Splice, startAboveComments } from "./splice.js";

const BLANK_LINE = /\n[ \t]*\r?\n/;

/** A key with its value, or an item, that stands between the brackets. */
export interface BracketMember {
  readonly start: number;
  readonly end: number;
  readonly comments: Comments | undefined;
  readonly removed: boolean;
  /** The new members that go before this one. */
  readonly preceding?: readonly NewMember[];
}

export interface NewMember {
  onOneLine(): string;
  /** Whole lines with the member's comments, and `comma` right after its value. */
  onOwnLines(indent: string, comma: string): string;
}

export interface BracketEdit {
  /** From the opening bracket to the closing one. */
  readonly span: Span;
  readonly members: readonly BracketMember[];
  readonly appended: readonly NewMember[];
  /** Matches one comment, from the start of a sticky search. */
  readonly comment: RegExp;
  /** Between the brackets and the first member of a one-line container that was empty. */
  readonly padding?: string;
  /** The file has no space after its commas. Two members that are there already show this better. */
  readonly isTight?: boolean;
  /** A container that was empty gets a comma after its last line. Members that are there already show this better. */
  readonly likesTrailingComma?: boolean;
  /** One level of indentation. When it is set, an empty container gets its new members on lines of their own. */
  readonly indentUnit?: string;
}

/** Edits a comma-separated container in the layout that it has. */
class BracketEditor {
  private readonly text: string;
  private readonly separator: string;
  private readonly hasTrailingComma: boolean;
  /** A blank line, where one stands between every two members. */
  private readonly gap: string;

  constructor(private readonly edit: BracketEdit) {
    const [first, second] = edit.members;
    const last = edit.members.at(-1);
    this.text = edit.span.source.text;
    this.separator = (first && second ? this.text.slice(first.end, second.start) === "," : edit.isTight) ? "," : ", ";
    this.hasTrailingComma = last ? this.commaAfter(last.end) !== undefined : edit.likesTrailingComma === true;
    const isSetOff = ({ start }: BracketMember, index: number): boolean =>
      index === 0 || BLANK_LINE.test(this.text.slice(edit.members[index - 1]?.end, start));
    this.gap = second && edit.members.every(isSetOff) ? "\n" : "";
  }

  splices(): Splice[] {
    const { members, appended } = this.edit;
    const splices = [
      ...members.flatMap((member) => (member.removed ? this.remove(member) : [])),
      ...members.flatMap((member) => this.insertBefore(member)),
    ];
    const lastKept = members.findLast((member) => !member.removed);
    if (lastKept) return [...splices, ...this.finishAfter(lastKept)];
    return appended.length > 0 ? [...splices, this.fillEmpty()] : splices;
  }

  private onOneLine(members: readonly NewMember[]): string {
    return members.map((member) => member.onOneLine()).join(this.separator);
  }

  private asLines(members: readonly NewMember[], indent: string, lastComma: boolean): string {
    return members
      .map((member, index) => member.onOwnLines(indent, lastComma || index < members.length - 1 ? "," : ""))
      .join(this.gap);
  }

  /** Where a comment that starts at `at` ends; `at` itself if none starts there. */
  private pastComment(at: number): number {
    const { comment } = this.edit;
    comment.lastIndex = at;
    return comment.test(this.text) ? comment.lastIndex : at;
  }

  private commaAfter(from: number): number | undefined {
    const { text } = this;
    let at = from;
    while (at < text.length && text[at] !== ",") {
      const next = /\s/.test(text.charAt(at)) ? at + 1 : this.pastComment(at);
      if (next === at) break;
      at = next;
    }
    return text[at] === "," ? at : undefined;
  }

  /** Whether nothing but a comment follows on the line. */
  private endsLine(from: number): boolean {
    const end = skipBlanks(this.text, this.pastComment(skipBlanks(this.text, from)));
    return end === lineEnd(this.text, from);
  }

  private remove({ start, end }: BracketMember): Splice[] {
    const { text } = this;
    const comma = this.commaAfter(end);
    const isAdjacent = comma === skipBlanks(text, end);
    const after = isAdjacent ? comma + 1 : end;
    const farComma = comma === undefined || isAdjacent ? [] : [replaceSpan({ start: comma, end: comma + 1 }, "")];
    const range =
      startsLine(text, start) && this.endsLine(after)
        ? { start: lineStart(text, start), end: nextLineStart(text, after) }
        : { start, end: isAdjacent ? skipBlanks(text, after) : end };
    return [...farComma, replaceSpan(range, "")];
  }

  private insertBefore({ start, comments, preceding = [] }: BracketMember): Splice[] {
    const { text } = this;
    if (preceding.length === 0) return [];
    if (!startsLine(text, start)) return [insertAt(start, this.onOneLine(preceding) + this.separator)];
    return [
      insertLines(
        startAboveComments(text, start, comments),
        this.asLines(preceding, indentationAt(text, start), true) + this.gap,
      ),
    ];
  }

  /** Appends after the last member that stays, and keeps a trailing comma just where there was one. */
  private finishAfter({ start, end }: BracketMember): Splice[] {
    const { text, hasTrailingComma } = this;
    const { appended } = this.edit;
    const comma = this.commaAfter(end);
    const after = comma === undefined ? end : comma + 1;
    const hasComment = skipBlanks(text, after) < lineEnd(text, after);
    if (appended.length > 0 && this.endsLine(after) && (startsLine(text, start) || hasComment)) {
      const isOnOpeningLine = lineStart(text, start) <= this.edit.span.start;
      const indent = indentationAt(text, start) + (isOnOpeningLine ? (this.edit.indentUnit ?? "  ") : "");
      const lines = insertLines(
        nextLineStart(text, after),
        this.gap + this.asLines(appended, indent, hasTrailingComma),
      );
      return comma === undefined ? [insertAt(end, ","), lines] : [lines];
    }
    const splices = appended.length > 0 ? [insertAt(end, this.separator + this.onOneLine(appended))] : [];
    if (comma === undefined || hasTrailingComma) return splices;
    return [...splices, replaceSpan({ start: comma, end: this.endsLine(after) ? after : skipBlanks(text, after) }, "")];
  }

  private fillEmpty(): Splice {
    const { text } = this;
    const { span, members, appended, padding = "", indentUnit } = this.edit;
    const outer = indentationAt(text, span.start);
    const inside = { start: span.start + 1, end: span.end - 1 };
    if (startsLine(text, inside.end)) {
      const model = members.find(({ start }) => startsLine(text, start));
      const indent = model ? indentationAt(text, model.start) : outer + (indentUnit ?? "  ");
      return insertLines(lineStart(text, inside.end), this.asLines(appended, indent, this.hasTrailingComma));
    }
    if (text.slice(inside.start, inside.end).trim() !== "") return insertAt(inside.end, this.onOneLine(appended));
    if (indentUnit === undefined) return replaceSpan(inside, padding + this.onOneLine(appended) + padding);
    return replaceSpan(
      inside,
      `\n${this.asLines(appended, outer + indentUnit, this.edit.likesTrailingComma === true)}${outer}`,
    );
  }
}

export function editBrackets(edit: BracketEdit): Splice[] {
  return new BracketEditor(edit).splices();
}

/** The members of a list in brackets, and its new last items. */
export function bracketedItems(
  { old, removed, inserted }: ListChange,
  newItem: (item: Node) => NewMember,
): Pick<BracketEdit, "members" | "appended"> {
  const gone = new Set(removed);
  const newItems = new Map(inserted.map(({ before, items }) => [before, items.map(newItem)]));
  const members = old.items.map((item) => {
    const { start, end } = spanOf(item.span);
    return { start, end, comments: item.comments, removed: gone.has(item), preceding: newItems.get(item) };
  });
  return { members, appended: newItems.get(undefined) ?? [] };
}

/** A new member that is spelled on one line, with `#` comments. Those inside its value go above it. */
export function oneLineMember(line: string, value: Node, report: Report): NewMember {
  const { before = [], inline, after } = value.comments ?? {};
  return {
    onOneLine: () => line,
    onOwnLines(indent, comma) {
      const out = new LineWriter({ marker: "#" }, report);
      out.comments([...before, ...childrenOf(value).flatMap((child) => allComments(child))], indent);
      out.line(indent + line + comma, inline);
      out.comments(after, indent);
      return out.text();
    },
  };
}
