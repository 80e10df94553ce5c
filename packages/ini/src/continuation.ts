import type { Comment, Span } from "@confshift/core";
import { commentAt, lineEnd, lineStart, nextLineStart, skipBlanks, textOf } from "@confshift/core/internal";

export interface Continuation {
  /** Where its last line ends. */
  readonly end: number;
  /** As written, with their indentation. */
  readonly lines: readonly string[];
  readonly comments: readonly Comment[];
}

/**
 * The lines that go on with the value on `line`, as in setup.cfg. They are indented further than the key, and the
 * first cannot be meant as a key: it has no equals sign, or the value above it is empty or ends in a backslash.
 */
export function findContinuation(line: Span): Continuation | undefined {
  const { source } = line;
  const { text } = source;
  const depth = line.start - lineStart(text, line.start);
  const lines: string[] = [];
  const comments: Comment[] = [];
  let kept = { end: line.end, lines: 0, comments: 0 };
  for (let at = nextLineStart(text, line.end); at < text.length; at = nextLineStart(text, at)) {
    const start = skipBlanks(text, at);
    const isIndented = start - at > depth;
    const isBlank = start >= lineEnd(text, start);
    if (!isIndented && !(isBlank && lines.length > 0)) break;
    const written = text.slice(at, lineEnd(text, at)).trimEnd();
    if (text[start] === "#" || text[start] === ";") {
      comments.push(commentAt({ source, start, end: at + written.length }));
      continue;
    }
    const mayBeOwnLine =
      isBlank || text[start] === "[" || (written.includes("=") && !/^[^=]*=$|\\$/.test(textOf(line)));
    if (lines.length === 0 && mayBeOwnLine) break;
    lines.push(written);
    if (!isBlank) kept = { end: at + written.length, lines: lines.length, comments: comments.length };
  }
  if (kept.lines === 0) return undefined;
  return { end: kept.end, lines: lines.slice(0, kept.lines), comments: comments.slice(0, kept.comments) };
}
