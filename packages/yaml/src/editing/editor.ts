import type { Entry, Node, Span } from "@confshift/core";
import {
  type Change,
  childrenOf,
  type EditPlan,
  fitDocument,
  indentationAt,
  insertAt,
  insertLines,
  isScalar,
  type ListChange,
  lineEnd,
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
  startAboveComments,
  startsLine,
  textOf,
} from "@confshift/core/format";
import {
  bracketedItems,
  editBrackets,
  hasInnerComments,
  isFilled,
  isStream,
  oneLineMember,
  replaceWhole,
  sitesAround,
  skipBlanks,
  trimBlanks,
} from "@confshift/core/internal";
import { spellScalar } from "../scalars.js";
import { styleOf, yamlStyle } from "../style.js";
import { capacity, spellFlow, spellFlowEntry, YamlWriter } from "../write.js";
import { detach, holdsAnchors, isInherited, withoutAliasedChanges } from "./aliases.js";
import { changeStream, documentEnd } from "./documents.js";
import { withClosedLastLine } from "./last-line.js";
import {
  colonOf,
  columnOf,
  dashOf,
  type Extent,
  extentOf,
  isBlock,
  lineAfter,
  pastInnerComments,
  pastProperties,
  propertiesBefore,
} from "./positions.js";

const COMMENT = /#[^\r\n]*/y;
/** A key, and below it the first line of its value. */
const NESTED_LINE = /^( *)[^\s#-].*:[ \t]*\r?\n\1( +)[^\s#]/m;

function isInFlow(site: Site): boolean {
  return sitesAround(site).some(({ old }, distance) => distance > 0 && old.style?.inline);
}

/** `{}` and `[]` only hold a place for a block, and brackets on one line have no room for new comments. */
function becomesBlock(site: Site): boolean {
  const { old, value } = site;
  if (!old.style?.inline || isInFlow(site) || !isFilled(value) || styleOf(old)?.aliasOf) return false;
  const written = textOf(spanOf(old.span));
  if (!isFilled(old))
    return (
      !written.includes("#") && (old.kind === "map" || hasInnerComments(value) || !childrenOf(value).every(isScalar))
    );
  return !written.includes("\n") && hasInnerComments(value) && !holdsAnchors(old);
}

/** Whether most items have a blank line above them. One after a `|+` block would become part of its text. */
function areSetApart(items: readonly Node[]): boolean {
  const spaced = items.slice(1).filter(({ comments }) => comments?.before?.includes(null));
  return spaced.length * 2 >= items.length && !items.some((item) => /[|>]\d?\+/.test(textOf(spanOf(item.span))));
}

class YamlEditor {
  private readonly text: string;
  private readonly unit: string;

  constructor(
    private readonly plan: EditPlan,
    private readonly report: Report,
  ) {
    this.text = plan.source.text;
    this.unit = NESTED_LINE.exec(this.text.slice(0, 20_000))?.[2] ?? "  ";
  }

  run(): Splice[] {
    const changes = replaceWhole(withoutAliasedChanges(this.plan.changes), becomesBlock);
    // Several blocks may end on one line, and the new lines of the innermost must come first.
    const depthOf = ({ type, path }: Change): number => path.length - (type === "replace" ? 1 : 0);
    const splices = changes.sort((a, b) => depthOf(b) - depthOf(a)).flatMap((change) => this.splicesFor(change));
    return withClosedLastLine(splices, this.plan, this.report);
  }

  private splicesFor(change: Change): Splice[] {
    if (change.type === "replace") return this.replace(change);
    if (change.type === "list" && isStream(change.old))
      return changeStream(change, (item) => this.renderDocument(this.prepare(item)));
    if (change.old.style?.inline) return this.changeFlow(change);
    return isFilled(change.value) ? this.changeBlock(change) : this.emptyBlock(change);
  }

  private prepare(value: Node): Node {
    return fitDocument({ root: detach(value) }, capacity, this.report).root;
  }

  private render(write: (writer: YamlWriter) => void): string {
    const writer = new YamlWriter(this.report, this.unit);
    write(writer);
    return writer.out.text();
  }

  private renderDocument(root: Node): string {
    return this.render((writer) => writer.writeDocument(root));
  }

  private replace(change: Replacement): Splice[] {
    const { old, outer, entry } = change;
    const opened = becomesBlock(change) ? { style: undefined } : {};
    const value = this.prepare({ ...change.value, ...opened, comments: undefined });
    if (outer?.old.kind === "map" && entry && isInherited(entry)) {
      const added = [{ key: entry.key, value }];
      return this.splicesFor({ ...outer, type: "map", old: outer.old, value: outer.old, removed: [], added });
    }
    const span = spanOf(old.span);
    const isDocument = !outer || isStream(outer.old);
    if (isDocument && span.start === span.end)
      return [insertLines(documentEnd(this.text, span.start), this.renderDocument(value))];
    const inFlow = isInFlow(change);
    const keepsLiteral = /^[|>]/.test(textOf(span)) && isScalar(value) && value.text.includes("\n");
    if (inFlow || !(isBlock(old) || isBlock(value) || keepsLiteral)) return this.replaceOnLine(old, value, inFlow);
    if (!isDocument) return [this.replaceBlock(change, value)];
    const lines = this.renderDocument(value).trimEnd();
    const start = old.tag ? propertiesBefore(this.text, span.start).start : span.start;
    return [replaceSpan({ start, end: span.end }, startsLine(this.text, start) ? lines : `\n${lines}`)];
  }

  /** Writes all that follows the dash or the colon again. The anchor, and a comment on that line, stay. */
  private replaceBlock({ old, entry }: Replacement, value: Node): Splice {
    const { text } = this;
    const span = spanOf(old.span);
    const mark = entry ? colonOf(entry) : dashOf(old);
    const indent = columnOf(text, entry ? spanOf(entry.keySpan).start : mark);
    const inner = indent + (entry ? this.unit : "  ");
    const inline = old.comments?.inline;
    const end = Math.max(span.end, mark + 1, inline?.span?.end ?? 0);
    // A comment after the old value's last line is that value's own.
    const lineRest = isBlock(old) ? lineEnd(text, end) : end;
    const style = yamlStyle({ ...styleOf(value), inline: value.style?.inline, anchor: styleOf(old)?.anchor });
    const opening = `${indent}-`;
    const lines = this.render((writer) =>
      writer.writeValue({ ...value, style, comments: { inline } }, indent, opening, inner, !entry),
    );
    // Comments that the writer has put above the dash take the place of the line's indentation.
    if (lines.startsWith(opening))
      return replaceSpan({ start: mark + 1, end: lineRest }, lines.slice(opening.length, -1));
    return replaceSpan({ start: mark, end: lineRest }, lines.slice(indent.length, -1));
  }

  private replaceOnLine(old: Node, value: Node, inFlow: boolean): Splice[] {
    const { text } = this;
    const span = spanOf(old.span);
    const like = old.kind === "string" && !old.style?.template ? textOf(span) : undefined;
    const spelled = isScalar(value) ? spellScalar(value, inFlow, like) : spellFlow({ ...value, tag: undefined });
    const keepsTag = value.tag === old.tag && (value.tag !== undefined || value.kind === old.kind);
    if (keepsTag && !styleOf(old)?.aliasOf) return [this.replaceValue(span, spelled)];
    const properties = propertiesBefore(text, span.start);
    const written = text.slice(properties.start, properties.end);
    const untagged = written.replace(/(?<=^|\s)!\S*\s*/, "");
    const tagged = value.tag ? `${value.tag} ${spelled}` : spelled;
    if (untagged === written) return [this.replaceValue(span, tagged)];
    return [replaceSpan({ start: properties.start, end: span.end }, `${untagged.trimEnd()} ${tagged}`.trimStart())];
  }

  /** An empty value needs space around the new one, and a block scalar's header may carry a comment. */
  private replaceValue(span: Span, spelled: string): Splice {
    const { text } = this;
    const headerComment = /^[|>]\S*([ \t]+#[^\r\n]*)/.exec(textOf(span))?.[1] ?? "";
    if (span.start < span.end) return replaceSpan(span, spelled + headerComment);
    const at = trimBlanks(text, 0, span.start);
    const colon = /[:-]/.test(text.charAt(at - 1)) || propertiesBefore(text, at).start < at ? "" : ":";
    return replaceSpan({ start: at, end: text[span.start] === "#" ? at : span.start }, `${colon} ${spelled}`);
  }

  private changeFlow(change: MapChange | ListChange): Splice[] {
    const brackets = { span: spanOf(change.old.span), comment: COMMENT };
    const withProperties = <Member extends Extent>(member: Member): Member => ({
      ...member,
      start: propertiesBefore(this.text, member.start).start,
    });
    if (change.type === "list") {
      const { members, appended } = bracketedItems(change, (item) =>
        oneLineMember(spellFlow(this.prepare(item)), item, this.report),
      );
      return editBrackets({ ...brackets, members: members.map(withProperties), appended });
    }
    const gone = new Set(change.removed);
    const members = change.old.entries.map((entry) =>
      withProperties({ ...extentOf(entry), comments: entry.value.comments, removed: gone.has(entry) }),
    );
    const appended = change.added.map((entry) =>
      oneLineMember(spellFlowEntry(this.prepareEntry(entry)), entry.value, this.report),
    );
    return editBrackets({ ...brackets, members, appended });
  }

  private prepareEntry({ key, value, style }: Entry): Entry {
    return { key, value: this.prepare(value), style: style && { format: style.format, spelling: style.spelling } };
  }

  /** The lines of the keys or items that go, without the indentation of the first. */
  private removedExtents(change: MapChange | ListChange): Extent[] {
    const { text } = this;
    const starts =
      change.type === "map"
        ? change.removed.map((entry) => [propertiesBefore(text, extentOf(entry).start).start, entry.value] as const)
        : change.removed.map((item) => [dashOf(item), item] as const);
    return starts.map(([start, value]) => ({
      start: start - (/\?[ \t]+$/.exec(text.slice(lineStart(text, start), start))?.[0].length ?? 0),
      end: Math.max(start, spanOf(value.span).end, lineAfter(value) - 2),
    }));
  }

  /** A block needs a key or an item, so the last one leaves `{}` or `[]`. The comments between its lines stay. */
  private emptyBlock(change: MapChange | ListChange): Splice[] {
    const { text } = this;
    const brackets = change.type === "map" ? "{}" : "[]";
    const extents = this.removedExtents(change);
    const first = change.entry ? undefined : extents.shift();
    const removals = extents.map(({ start, end }) => removeLines(text, start, end));
    if (first) return [replaceSpan({ start: first.start, end: lineEnd(text, first.end) }, brackets), ...removals];
    return [insertAt(pastProperties(text, colonOf(change.entry as Entry) + 1), ` ${brackets}`), ...removals];
  }

  private changeBlock(change: MapChange | ListChange): Splice[] {
    const { text } = this;
    const span = spanOf(change.old.span);
    const indent = startsLine(text, span.start) ? indentationAt(text, span.start) : columnOf(text, span.start);
    const end = pastInnerComments(text, lineAfter(change.old), indent);
    const extents = this.removedExtents(change);
    const splices = extents.map((extent) => this.removeMember(extent, extents.length === 1 ? span.end : 0));
    if (change.type === "map") {
      const lines = this.render((writer) => {
        for (const entry of change.added) writer.writeEntry(this.prepareEntry(entry), indent);
      });
      return [...splices, insertLines(end, lines)];
    }
    const gap = areSetApart(change.old.items) ? "\n" : "";
    for (const { before, items } of change.inserted) {
      const written = items.map((item) => this.render((writer) => writer.writeItem(this.prepare(item), indent)));
      const lines = written.join(gap);
      const dash = before && dashOf(before);
      if (dash === undefined) splices.push(insertLines(end, gap + lines));
      else if (startsLine(text, dash))
        splices.push(insertLines(startAboveComments(text, dash, before?.comments), lines + gap));
      else splices.push(insertAt(dash, lines.trimStart() + indent));
    }
    return splices;
  }

  /** The first key of an item shares its line with the dash. The next one moves up there, if it starts before `limit`. */
  private removeMember({ start, end }: Extent, limit: number): Splice {
    const { text } = this;
    const next = skipBlanks(text, nextLineStart(text, end));
    const movesUp = !startsLine(text, start) && next < limit && text[next] !== "#" && next < lineEnd(text, next);
    return movesUp ? replaceSpan({ start, end: next }, "") : removeLines(text, start, end);
  }
}

export function splice(plan: EditPlan, report: Report): Splice[] {
  return new YamlEditor(plan, report).run();
}
