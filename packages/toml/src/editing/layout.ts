import type { Entry, MapNode, Node } from "@confshift/core";
import { childrenOf, isScalar, type Style } from "@confshift/core/format";
import { hasInnerComments } from "@confshift/core/internal";

const INLINE: Style = { format: "toml", inline: true };
const DOTTED: Style = { format: "toml", dotted: true };

/** A value that stands after an equals sign or inside brackets, as against a table of lines. */
export function isInline(node: Node): boolean {
  return isScalar(node) || node.style?.inline === true;
}

/** The `key = value` pairs of a table, those behind dotted keys included. */
export function pairsOf(entries: readonly Entry[]): Entry[] {
  return entries.flatMap((entry) => {
    const { value } = entry;
    return isInline(value) ? [entry] : value.kind === "map" && value.style?.dotted ? pairsOf(value.entries) : [];
  });
}

/** Where the last of a node's lines ends. */
export function endOf(node: Node): number {
  const own = node.span?.end ?? 0;
  return isInline(node) ? own : childrenOf(node).reduce((end, child) => Math.max(end, endOf(child)), own);
}

/** How most of the tables in `map` are written; undefined for headers. */
function styleOfTablesIn(map: MapNode): Style | undefined {
  const tables = map.entries.filter(({ value }) => value.kind === "map").map(({ value }) => value.style);
  const inline = tables.filter((style) => style?.inline).length;
  const dotted = tables.filter((style) => style?.dotted).length;
  if (Math.max(inline, dotted) < Math.max(1, tables.length - inline - dotted)) return undefined;
  return inline >= dotted ? INLINE : DOTTED;
}

/** New tables in the form of their siblings, as one dependency among others is. An inline one holds no comments. */
export function likeSiblings(added: readonly Entry[], map: MapNode): Entry[] {
  const style = styleOfTablesIn(map);
  return added.map((entry) => {
    const { value } = entry;
    const follows = style && value.kind === "map" && !(style.inline && hasInnerComments(value));
    return follows ? { ...entry, value: { ...value, style } } : entry;
  });
}

/** Past the comment lines from `at` on, if a blank line or the end follows them, so that they close what is above. */
export function pastClosingComments(text: string, at: number): number {
  const comments = /(?:[ \t]*#.*(?:\r?\n|$))+(?=[ \t]*(?:\r?\n|$))/y;
  comments.lastIndex = at;
  return comments.test(text) ? comments.lastIndex : at;
}
