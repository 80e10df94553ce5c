import type { Node, Span } from "@confshift/core";

export type Side = "input" | "output";
export interface Range {
  readonly from: number;
  readonly to: number;
}

/** Four offsets for each: its start and end in the input, and in the output. */
export interface Links {
  readonly settings: Int32Array;
  readonly sections: Int32Array;
}

const FIELDS = 4;

/** A value with its key, or a container's key alone. */
function rangeOf({ kind, span }: Node, keySpan: Span | undefined): [number, number] | undefined {
  if (kind !== "map" && kind !== "list") return span && [Math.min(keySpan?.start ?? span.start, span.start), span.end];
  // The section that a tigrc stands for has the whole file as its key.
  return keySpan && keySpan.end < keySpan.source.text.length ? [keySpan.start, keySpan.end] : undefined;
}

/** Pairs the places of the settings that have the same path in two trees. */
export function linkTrees(input: Node, output: Node): Links {
  const settings: number[] = [];
  const sections: number[] = [];
  const link = (left: Node, right: Node, leftKey?: Span, rightKey?: Span): void => {
    const [here, there] = [rangeOf(left, leftKey), rangeOf(right, rightKey)];
    if (here && there) (left.kind === "map" ? sections : settings).push(...here, ...there);
    if (left.kind === "list" && right.kind === "list") {
      for (const [index, item] of left.items.slice(0, right.items.length).entries())
        link(item, right.items[index] ?? item);
    } else if (left.kind === "map" && right.kind === "map") {
      const twins = new Map(right.entries.map((entry) => [entry.key, entry]));
      for (const { key, keySpan, value } of left.entries) {
        const twin = twins.get(key);
        if (twin) link(value, twin.value, keySpan, twin.keySpan);
      }
    }
  };
  link(input, output);
  return { settings: Int32Array.from(settings), sections: Int32Array.from(sections) };
}

function nearest(offsets: Int32Array, side: Side, cursor: number, line: Range): Range | undefined {
  const [own, other] = side === "input" ? [0, 2] : [2, 0];
  let best: Range | undefined;
  let bestDistance = Number.POSITIVE_INFINITY;
  for (let at = 0; at < offsets.length; at += FIELDS) {
    const from = offsets[at + own] ?? 0;
    const to = offsets[at + own + 1] ?? 0;
    const distance = Math.max(0, from - cursor, cursor - to);
    if (to < line.from || from > line.to || distance > bestDistance) continue;
    bestDistance = distance;
    best = { from: offsets[at + other] ?? 0, to: offsets[at + other + 1] ?? 0 };
  }
  return best;
}

/** The other side's place for the setting nearest to the cursor on its line, or else for the section there. */
export function counterpart(links: Links, side: Side, cursor: number, line: Range): Range | undefined {
  return nearest(links.settings, side, cursor, line) ?? nearest(links.sections, side, cursor, line);
}
