import type { Source } from "@confshift/core";
import { insertAt, refuse, replaceSpan, type Splice } from "@confshift/core/format";
import { escapeText, type Repertoire, spellCdata } from "../escapes.js";
import { type Element, isText, type Text } from "../markup.js";

function spell(value: string, old: Text | undefined, repertoire: Repertoire): string {
  return old?.hasCdata && value !== "" ? spellCdata(value, repertoire) : escapeText(value, repertoire);
}

/** Makes `value` all the text of an element. Its comments stay, and so does the use of CDATA. */
export function replaceText(element: Element, value: string, repertoire: Repertoire): Splice[] {
  const texts = element.pieces.filter(isText);
  const place = texts.find(({ isBlank }) => !isBlank) ?? texts[0];
  if (!place) return [insertAt(element.innerStart, escapeText(value, repertoire))];
  return texts.map((each) => replaceSpan(each, each === place ? spell(value, place, repertoire) : ""));
}

/** Changes the text of an element that keeps some of its children, and leaves the white space that lays them out. */
export function replaceMixedText(source: Source, element: Element, value: string, repertoire: Repertoire): Splice[] {
  const filled = element.pieces.filter(isText).filter(({ isBlank }) => !isBlank);
  const [place, second] = filled;
  if (!place) return [insertAt(element.innerStart, escapeText(value, repertoire))];
  if (second && value !== "") {
    const message = "this text stands in several places among elements, so it cannot be set as one; nothing is changed";
    refuse("edit-refused", message, { source, start: place.start, end: second.end });
  }
  return filled.map((each) => {
    const written = source.text.slice(each.start, each.end);
    const start = each.end - written.trimStart().length;
    return replaceSpan(
      { start, end: Math.max(start, each.start + written.trimEnd().length) },
      spell(value, each, repertoire),
    );
  });
}
