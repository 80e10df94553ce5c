import { type Comment, createSource, type Document, type Node, type StringifyOptions } from "@confshift/core";
import { allComments, excerpt, insertAt, linesAbove, mapNode, Report, type Splice } from "@confshift/core/format";
import { applySplices } from "@confshift/core/internal";
import { listeningTo } from "@confshift/flat/internal";
import { scanPart, wholeOf } from "../scan.js";
import { documentDefinition } from "./dialect.js";

export const SEPARATOR = "#---\n";

const LINES_ABOVE_KEY = /^(?:[#!][^\n]*\n|\n)*/;
const HINT_LINE = /^# confshift: .*\n/m;

/** A comment that Spring could take for a separator gets a space. */
function withoutSeparators(text: string): string {
  if (!/^[#!]---$/m.test(text)) return text;
  const spaces: Splice[] = [];
  const comment = ({ text: said, span }: Comment): void => {
    if (said === "---" && span) spaces.push(insertAt(span.start + 1, " "));
  };
  scanPart(wholeOf(createSource(text)), listeningTo({ comment }), new Report());
  return applySplices(text, spaces);
}

/** Spring trims a key, and takes a line for a comment even where its `#` is escaped. */
function reportLostKeys(root: Node, report: Report): void {
  for (const { key, keySpan, value } of root.kind === "map" ? root.entries : []) {
    if (/^(?:$|[#!\0- ])|[\0- ]$/.test(key))
      report.changed("respelled", `Spring cannot read the key ${excerpt(key)} as it is`, keySpan ?? value.span);
  }
}

function writeDocument(document: Document, report: Report, options: StringifyOptions): string {
  reportLostKeys(document.root, report);
  return withoutSeparators(documentDefinition().write(document, report, options));
}

/** The comments and the keys of a document. A separator goes between them, since a comment below it would undo it. */
export function writeParted(root: Node, report: Report, options: StringifyOptions): [comments: string, keys: string] {
  if (root.kind !== "map") {
    if (root.kind !== "null") report.unwritable("a document of Spring's is a map of keys", root.span);
    return [writeDocument({ root: mapNode([]), head: allComments(root) }, report, options), ""];
  }
  const text = writeDocument({ root }, report, options);
  const above = LINES_ABOVE_KEY.exec(text)?.[0] ?? "";
  return [above, text.slice(above.length)];
}

/** A document that follows another. A hint works only right above its key, where none can stand. */
export function belowSeparator([comments, keys]: readonly [string, string], root: Node, report: Report): string {
  if (HINT_LINE.test(comments))
    report.note(
      "hint-omitted",
      "no hint can stand above this document's first key, so its type is not kept",
      root.span,
    );
  const said = comments.replace(HINT_LINE, "").trim();
  return `${said && `\n${said}\n`}${keys && `\n${SEPARATOR}${keys}`}`;
}

export function write(document: Document, report: Report, options: StringifyOptions): string {
  const { root, head, tail } = document;
  if (root.kind !== "list" || !(root.stream || options.stream)) return writeDocument(document, report, options);
  const commentsOnly = (lines: Document["head"]): string =>
    writeDocument({ root: mapNode([]), head: lines }, report, options);
  const opening = commentsOnly([...(head ?? []), ...(linesAbove(root.comments) ?? [])]);
  const texts = [opening && `${opening}\n`];
  let hasKey = false;
  for (const item of root.items) {
    const parts = writeParted(item, report, options);
    texts.push(hasKey ? belowSeparator(parts, item, report) : parts.join(""));
    hasKey ||= parts[1] !== "";
  }
  const closing = [...(root.comments?.after ?? []), ...(tail ?? [])];
  return texts.join("") + (closing[0] === null && closing.length > 1 ? "\n" : "") + commentsOnly(closing);
}
