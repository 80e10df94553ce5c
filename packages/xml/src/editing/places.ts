import type { Entry, Source, Span } from "@confshift/core";
import { refuse, spanOf } from "@confshift/core/format";
import { closesItself, isElement, type Piece } from "../markup.js";
import { CONTENT, isAttribute } from "../names.js";
import { readRootElement } from "./elements.js";

/** For each start of an element, the pieces that it is one of. One rename may ask for thousands of keys. */
const siblingsBySource: WeakMap<Source, Map<number, readonly Piece[]>> = new WeakMap();

function addSiblings(pieces: readonly Piece[], found: Map<number, readonly Piece[]>): typeof found {
  for (const element of pieces.filter(isElement)) addSiblings(element.pieces, found.set(element.start, pieces));
  return found;
}

/** The name of an attribute, or the start and end tags of every element that a key stands for. */
export function placesOfKey({ key, keySpan }: Entry): Span[] {
  const span = spanOf(keySpan);
  if (isAttribute(key)) return [span];
  if (key === CONTENT) refuse("edit-refused", "this is an element's text, which has no name to change", span);
  const { source } = span;
  const siblings = siblingsBySource.get(source) ?? addSiblings([readRootElement(source)], new Map());
  siblingsBySource.set(source, siblings);
  return (siblings.get(span.start - "<".length) ?? [])
    .filter(isElement)
    .filter(({ name }) => name === key)
    .flatMap((element) => [
      element.start + "<".length,
      ...(closesItself(element) ? [] : [element.innerEnd + "</".length]),
    ])
    .map((start) => ({ source, start, end: start + key.length }));
}
