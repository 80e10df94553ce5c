import type { Comment, Span } from "@confshift/core";
import { commentAt, lineEnd, lineStart, nextLineStart, textOf } from "@confshift/core/format";
import { skipBlanks } from "@confshift/core/internal";
import type { Value } from "./syntax.js";

export interface Continuation {
  /** Where its last line ends. */
  readonly end: number;
  /** As written, with their indentation. */
  readonly lines: readonly string[];
  readonly comments: readonly Comment[];
}

/**
 * The lines below `line` that are indented further than it, with the blank lines between them. `mayStart` is asked
 * of the first one, and of a blank line before that.
 */
export function indentedLines(line: Span, mayStart: (text: string) => boolean = () => true): Continuation | undefined {
  const { source } = line;
  const { text } = source;
  const depth = line.start - lineStart(text, line.start);
  const lines: string[] = [];
  const comments: Comment[] = [];
  let kept = { end: line.end, lines: 0, comments: 0 };
  for (let at = nextLineStart(text, line.end); at < text.length; at = nextLineStart(text, at)) {
    const start = skipBlanks(text, at);
    const isComment = text[start] === "#" || text[start] === ";";
    if (start - at <= depth && !isComment && start < lineEnd(text, start)) break;
    const written = text.slice(at, lineEnd(text, at)).trimEnd();
    if (isComment) {
      comments.push(commentAt({ source, start, end: at + written.length }));
      continue;
    }
    if (lines.length === 0 && !mayStart(written.trimStart())) break;
    lines.push(written);
    if (written) kept = { end: at + written.length, lines: lines.length, comments: comments.length };
  }
  if (kept.lines === 0) return undefined;
  return { end: kept.end, lines: lines.slice(0, kept.lines), comments: comments.slice(0, kept.comments) };
}

/** The value `rest` with its indented lines, each without its indentation. */
export function joinIndented(rest: Span, { end, lines, comments }: Continuation): Value {
  const written = [textOf(rest), ...lines];
  const text = written.map((line) => line.trim()).join("\n");
  return { text, end, form: "bare", spelling: written.join("\n"), comments };
}

export function endsInBackslash(text: string): boolean {
  let start = text.length;
  while (text[start - 1] === "\\") start--;
  return (text.length - start) % 2 === 1;
}

/** A value whose line ends in a backslash goes on in the next line that is not `skipped`. `glue` replaces the two. */
export function joinAtBackslashes(rest: Span, glue: string, skipped?: RegExp): Value | undefined {
  const { source } = rest;
  const { text } = source;
  let last = text.slice(rest.start, lineEnd(text, rest.start));
  if (!endsInBackslash(last)) return undefined;
  const lines = [last];
  const comments: Comment[] = [];
  let { end } = rest;
  for (let at = nextLineStart(text, end); at < text.length && endsInBackslash(last); at = nextLineStart(text, at)) {
    const line = text.slice(at, lineEnd(text, at));
    if (skipped?.test(line)) {
      comments.push(commentAt({ source, start: skipBlanks(text, at), end: at + line.length }));
      continue;
    }
    last = line;
    lines.push(line);
    end = at + line.trimEnd().length;
  }
  const joined = lines.map((line) => (endsInBackslash(line) ? line.slice(0, -1) + glue : line)).join("");
  // A backslash before a blank line or the end of the file would take in whatever is written below it.
  const isClosed = last.trim() !== "" && !endsInBackslash(last.trimEnd());
  const spelling = isClosed ? lines.join("\n").trimEnd() : undefined;
  return {
    text: joined.trim(),
    end,
    form: "bare",
    spelling,
    isOpen: endsInBackslash(last),
    comments: comments.filter(({ span }) => (span?.start ?? 0) < end),
  };
}
