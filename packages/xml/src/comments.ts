import type { Comment, CommentLine, Span } from "@confshift/core";
import { type Report, textOf } from "@confshift/core/format";

/** XML forbids these, or some reader ends a line at them. A comment has no way to refer to a character. */
const UNSAFE = /[\x00-\x08\x0a-\x1f\x7f-\x9f\u2028\u2029\ufffe\uffff\p{Surrogate}]/gu;

/** The lines of a block, without their common indentation or empty lines at either end. */
function tidied(lines: readonly string[]): string[] {
  const trimmed = lines.map((line) => line.trimEnd());
  const margin = trimmed.reduce((least, line) => (line ? Math.min(least, line.search(/[^ \t]/)) : least), Infinity);
  return trimmed
    .slice(trimmed.findIndex(Boolean), trimmed.findLastIndex(Boolean) + 1)
    .map((line) => line.slice(margin));
}

/** The lines of the comment at `span`, which all have that span. */
export function readComment(span: Span): Comment[] {
  const [first = "", ...rest] = textOf(span)
    .slice("<!--".length, -"-->".length)
    .split(/\r\n?|\n/);
  if (rest.length === 0) return [{ text: first.trimEnd(), span }];
  const lines = first.trim() ? [first.trim(), ...tidied(rest)] : tidied(rest);
  return lines.map((line) => ({ text: line && ` ${line}`, span }));
}

function harmless(text: string): string {
  return text
    .replace(/-(?=-)/g, "- ")
    .replace(UNSAFE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

export function spellComment(text: string): string {
  const safe = harmless(text).trimEnd();
  return `<!--${safe}${/^\s|-$/.test(safe) ? " " : ""}-->`;
}

/** One comment that holds all of the lines. Its further lines are indented by `indent`. */
export function spellBlock(comments: readonly Comment[], indent: string, report: Report): string {
  const texts = comments.map(({ text, span }) => {
    if (harmless(text) !== text) {
      const change = text.includes("--")
        ? "has no --, so the dashes get spaces between them"
        : "cannot hold a character of this one, so it is written as an escape";
      report.changed("comment-changed", `a comment of XML ${change}`, span);
    }
    return harmless(text);
  });
  if (texts.length === 1) return spellComment(texts[0] ?? "");
  const lines = tidied(texts);
  if (lines.length <= 1) return spellComment(` ${lines.join("")}`);
  return `<!--\n${lines.map((line) => line && `${indent}  ${line}`).join("\n")}\n${indent}-->`;
}

export function linesOf(comment: Comment): Comment[] {
  return [comment, ...(comment.continuation ?? [])];
}

/** Lines that stand together make one comment, unless they were several in XML already. Null is a blank line. */
export function blocksOf(lines: readonly CommentLine[]): (Comment[] | null)[] {
  const blocks: (Comment[] | null)[] = [];
  for (const line of lines.flatMap((each) => (each ? linesOf(each) : null))) {
    const block = blocks.at(-1);
    const { span } = line ?? {};
    const startsComment = span !== block?.at(-1)?.span && span?.source?.text.startsWith("<!--", span.start);
    if (line && block && !startsComment) block.push(line);
    else blocks.push(line && [line]);
  }
  return blocks;
}
