import type { Node } from "@confshift/core";
import {
  insertLines,
  type ListChange,
  lineStart,
  nextLineStart,
  replaceSpan,
  type Splice,
  spanOf,
} from "@confshift/core/format";
import { isStream } from "@confshift/core/internal";
import type { Extent } from "./positions.js";

/** Where each line starts that opens a document, with the directives above it. No value can hold such a line. */
function openingLines(text: string): number[] {
  return Array.from(text.matchAll(/^(?:%.*\r?\n(?:(?:#.*)?\r?\n)*)*---(?=\s|$)/gm), ({ index }) => index);
}

/** Where the text of the document that holds `at` ends. */
export function documentEnd(text: string, at: number): number {
  const marker = /^(?:---|\.\.\.)(?=\s|$)/gm;
  marker.lastIndex = at;
  return marker.exec(text)?.index ?? text.length;
}

/** Each document from its `---` to the next one's. A first one without that line starts below the opening comments. */
function extentsOf(text: string, documents: readonly Node[]): Map<Node, Extent> {
  const openings = openingLines(text);
  let next = 0;
  const starts = documents.map((document) => {
    const { start } = spanOf(document.span);
    let opening: number | undefined;
    // The span of an empty document is right behind its own marker.
    while ((openings[next] ?? Number.POSITIVE_INFINITY) < start) opening = openings[next++];
    return opening ?? lineStart(text, start);
  });
  return new Map(
    documents.map((document, index) => [
      document,
      { start: starts[index] ?? 0, end: starts[index + 1] ?? text.length },
    ]),
  );
}

/** Removes and inserts whole documents of a stream. */
export function changeStream({ old, removed, inserted }: ListChange, render: (document: Node) => string): Splice[] {
  const { text } = spanOf(old.span).source;
  const extents = extentsOf(text, old.items);
  const startOf = (document: Node | undefined): number => (document && extents.get(document)?.start) ?? text.length;
  const isMarked = (document: Node | undefined): boolean =>
    /^(?:%|---(?:\s|$))/.test(text.slice(startOf(document), startOf(document) + 4));
  const splices = removed.flatMap((document) => extents.get(document) ?? []).map((extent) => replaceSpan(extent, ""));
  for (const { before, items } of inserted) {
    const lines = items.map((item) => `---\n${render(item)}`).join("");
    const closing = text[startOf(before)] === "%" ? "...\n" : "";
    splices.push(
      insertLines(
        startOf(before),
        before && !isMarked(before) ? `${lines.slice("---\n".length)}---\n` : lines + closing,
      ),
    );
  }
  // A file that did not start with a marker does not come to start with one.
  const first = old.items.find((document) => !removed.includes(document));
  const bareMarker = { start: startOf(first), end: nextLineStart(text, startOf(first)) };
  const becomesFirst =
    first !== old.items[0] && !isMarked(old.items[0]) && inserted.length === 0 && first?.kind !== "null";
  if (becomesFirst && text.slice(bareMarker.start, bareMarker.end).trimEnd() === "---")
    splices.push(replaceSpan(bareMarker, ""));
  return splices;
}

/** A stream of one document reads as that document, and one of none as null. */
export function readsBackAs(wanted: Node): Node {
  if (!isStream(wanted) || wanted.items.length > 1) return wanted;
  return wanted.items[0] ?? { kind: "null", text: "null" };
}
