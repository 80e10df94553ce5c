import { indentationAt, startsLine } from "@confshift/core/format";
import type { Look } from "../element-writer.js";
import { closesItself, type Element, hasBlankLine, isElement } from "../markup.js";

const COMMENTS_ON_LINE = /(?:[ \t]*<!--.*?-->)*/sy;
const LINE_END = /[ \t]*\r?\n/y;

function findElement(element: Element, test: (each: Element) => boolean): Element | undefined {
  if (test(element)) return element;
  for (const piece of element.pieces) {
    const found = isElement(piece) ? findElement(piece, test) : undefined;
    if (found) return found;
  }
  return undefined;
}

/** How much further than `parent` its children are indented, if they have lines of their own. */
function unitIn(text: string, parent: Element): string | undefined {
  const child = parent.pieces.find((piece) => piece.type !== "text" && startsLine(text, piece.start));
  if (!child) return undefined;
  const [outer, inner] = [indentationAt(text, parent.start), indentationAt(text, child.start)];
  return inner.startsWith(outer) ? inner.slice(outer.length) : undefined;
}

/** The habits of an element, from the first place in it that shows each. Those that it does not show are `outer`'s. */
export function lookIn(text: string, element: Element, outer: Look): Look {
  const attribute = findElement(element, ({ attributes }) => attributes.length > 0)?.attributes[0];
  const empty = findElement(element, closesItself);
  const indenting = findElement(element, (each) => Boolean(unitIn(text, each)));
  return {
    unit: (indenting && unitIn(text, indenting)) ?? outer.unit,
    quote: attribute ? text.charAt(attribute.end - 1) : outer.quote,
    emptyEnd: empty ? (text[empty.end - 3] === " " ? " />" : "/>") : outer.emptyEnd,
    repertoire: outer.repertoire,
  };
}

/** The end of the comments that follow an element on its line, if the line ends there. */
export function endOfLastLine(text: string, { end }: Element): number | undefined {
  COMMENTS_ON_LINE.lastIndex = end;
  COMMENTS_ON_LINE.test(text);
  LINE_END.lastIndex = COMMENTS_ON_LINE.lastIndex;
  return LINE_END.test(text) ? COMMENTS_ON_LINE.lastIndex : undefined;
}

/** Whether a blank line stands between every two of the elements. */
export function areSetOff(text: string, elements: readonly Element[]): boolean {
  const isSetOff = ({ start }: Element, index: number): boolean =>
    index === 0 || hasBlankLine(text.slice(elements[index - 1]?.end, start));
  return elements.length > 1 && elements.every(isSetOff);
}

/** The end of a start tag's last attribute, or else of its name. */
export function endOfAttributes({ attributes, start, name }: Element): number {
  return attributes.at(-1)?.end ?? start + 1 + name.length;
}
