import type { Source } from "@confshift/core";
import { type Element, isElement, type Piece } from "../markup.js";
import { parseMarkup } from "../parse-markup.js";

/** The root element with every piece in it, which only an edit needs to keep. */
export function readRootElement(source: Source): Element {
  const top: Piece[] = [];
  const open = [top];
  parseMarkup(source, {
    open: () => open.push([]),
    piece: (piece) => open.at(-1)?.push(piece),
    close({ name, attributes, start, innerStart, innerEnd, end, keepsSpace }) {
      const pieces = open.pop() ?? [];
      open.at(-1)?.push({ type: "element", name, attributes, start, innerStart, innerEnd, end, keepsSpace, pieces });
    },
  });
  return top.find(isElement) as Element;
}
