import type { Format } from "../format-types.js";
import { indexOfKey, withKeyTables } from "../model/key-tables.js";
import { childrenOf, isScalar, type Node } from "../model/tree.js";
import { type Match, membersOf } from "./items.js";

/** A match and all that it holds, each map or list before its members. */
export function withDescendants(match: Match, format: Format, found: Match[] = []): Match[] {
  if (!match.node) return found;
  found.push(match);
  if (!isScalar(match.node)) for (const member of membersOf(match, format)) withDescendants(member, format, found);
  return found;
}

/** Each of the matches once, in the order of the tree. They all exist. */
export function inTreeOrder(root: Node, matches: readonly Match[]): Match[] {
  // A place is the indexes on the way, in digits that sort as text.
  const placeOf = ({ path }: Match): string => {
    let node: Node | undefined = root;
    const digits = path.map((step) => {
      const index = node?.kind === "map" ? indexOfKey(node.entries, String(step)) : Number(step);
      node = node?.kind === "map" ? node.entries[index]?.value : node && childrenOf(node)[index];
      return String(index).padStart(9, "0");
    });
    return digits.join("");
  };
  const byPlace = withKeyTables(() => new Map(matches.map((match) => [placeOf(match), match])));
  return [...byPlace].sort(([left], [right]) => (left < right ? -1 : 1)).map(([, match]) => match);
}

/** Leaves out the matches whose text is that of an earlier one, as with YAML's aliases. They change with it. */
export function withoutRepeatedText(matches: readonly Match[]): Match[] {
  const seen = new Set<string>();
  return matches.filter(({ node }) => {
    const place = node?.span && `${node.span.start} ${node.span.end}`;
    return !place || (!seen.has(place) && seen.add(place));
  });
}

/** Leaves out the matches that lie inside another. They are in the order of the tree. */
export function outermost(matches: readonly Match[]): Match[] {
  let outer: Match | undefined;
  return matches.filter((match) => {
    if (outer?.path.every((step, depth) => match.path[depth] === step)) return false;
    outer = match;
    return true;
  });
}
