import { locate, type ScalarNode } from "@confshift/core";
import { formatLocation, lineStartsOf } from "@confshift/core/internal";
import { diffArrays } from "diff";

/** The search for the fewest changes takes time by the square of their number. */
const MOST_CHANGED_LINES = 2000;

export interface ChangedLine {
  readonly kind: "added" | "removed";
  readonly text: string;
  /** Its line in the file or, where the file spells the text in another way, its number in the text. */
  readonly place: string;
}

export function hasSeveralLines({ text }: ScalarNode): boolean {
  return text.trimEnd().includes("\n");
}

function placesOfLines({ span }: ScalarNode, lines: readonly string[]): (index: number) => string {
  if (!span) return (index) => `line ${index + 1}`;
  const { file, line } = locate(span);
  const starts = lineStartsOf(span.source);
  const holdsAllFrom = (first: number): boolean =>
    (starts[first + lines.findLastIndex(Boolean) - 1] ?? span.end) < span.end &&
    lines.every((text, index) =>
      span.source.text.slice(starts[first + index - 1], starts[first + index]).includes(text),
    );
  // A block starts below its marker, and a quoted text on the line of its quote.
  const first = [line + 1, line].find(holdsAllFrom);
  return (index) => (first ? `${file}:${first + index}` : `${formatLocation(span)}, line ${index + 1} of the text`);
}

/** The lines in which two texts differ. */
export function changedLines(before: ScalarNode, after: ScalarNode): ChangedLine[] {
  const [old = [], wanted = []] = [before, after].map(({ text }) => text.split("\n"));
  const places = { removed: placesOfLines(before, old), added: placesOfLines(after, wanted) };
  const runs = diffArrays(old, wanted, { maxEditLength: MOST_CHANGED_LINES }) ?? [
    { value: old, removed: true, added: false },
    { value: wanted, removed: false, added: true },
  ];
  const passed = { removed: 0, added: 0 };
  return runs.flatMap(({ value, added, removed }) => {
    const kind = added ? "added" : "removed";
    const first = passed[kind];
    if (!added) passed.removed += value.length;
    if (!removed) passed.added += value.length;
    return added || removed
      ? value.map((text, index) => ({ kind, text, place: places[kind](first + index) }) as const)
      : [];
  });
}
