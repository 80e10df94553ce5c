import { lineStart, nextLineStart, skipBlanks } from "../text/lines.js";
import type { Span } from "../text/source.js";

/** Authors align comments with tabs of any of these widths. */
const TAB_WIDTHS: readonly number[] = [8, 4, 2];
/** No one aligns a comment further right than this, and the limit keeps long lines from being measured. */
const WIDEST_LEAD = 400;

function columnOf(text: string, offset: number, tabWidth: number): number {
  let column = 0;
  for (let at = lineStart(text, offset); at < offset; at++) {
    column += text[at] === "\t" ? tabWidth - (column % tabWidth) : 1;
  }
  return column;
}

/** Whether `next` starts the line right below `above`, with the same marker. */
function isRightBelow(above: Span, next: Span): boolean {
  const { text } = next.source;
  if (above.source !== next.source || next.start - above.end > WIDEST_LEAD) return false;
  return text[next.start] === text[above.start] && skipBlanks(text, nextLineStart(text, above.end)) === next.start;
}

/** Where the text starts on the first line below `comment` that is not a comment like it. */
function nextOtherLine({ source: { text }, start, end }: Span): number {
  // One character tells a comment from a setting, except in markup.
  const marker = text.startsWith("<!--", start) ? "<!--" : text.charAt(start);
  let at = skipBlanks(text, nextLineStart(text, end));
  while (text.startsWith(marker, at)) at = skipBlanks(text, nextLineStart(text, at));
  return at;
}

/**
 * Whether a comment on a line of its own goes on with the same-line comment above it. It must stand under that
 * comment's marker, and further right than the setting that follows, to which it would belong otherwise.
 */
export function continuesComment(inline: Span, last: Span, next: Span): boolean {
  const { text } = next.source;
  if (!isRightBelow(last, next) || inline.start - lineStart(text, inline.start) > WIDEST_LEAD) return false;
  const isAligned = TAB_WIDTHS.some(
    (width) => columnOf(text, next.start, width) >= columnOf(text, inline.start, width) - 1,
  );
  return isAligned && (last !== inline || columnOf(text, next.start, 8) > columnOf(text, nextOtherLine(next), 8));
}
