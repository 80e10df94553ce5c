import { refuse } from "../diagnostics/diagnostic.js";
import { compareTrees, type Difference } from "../model/compare.js";
import { formatPath } from "../model/path.js";
import { isScalar, type Node, OWN_VALUE } from "../model/tree.js";
import type { Span } from "../text/source.js";

/** A table that existed only through its keys goes when the last one does. */
function isHollow(node: Node | undefined, leftOut?: ReadonlySet<Span | undefined>): boolean {
  if (leftOut?.has(node?.span)) return true;
  return node?.kind === "map" && node.entries.every((entry) => isHollow(entry.value, leftOut));
}

/** One line reads as a plain value, though it be the last of a repeated key or all that is left of a section. */
function collapse(node: Node): Node {
  if (node.kind === "list") {
    const [only, other] = node.items;
    return only && !other && isScalar(only) ? only : { ...node, items: node.items.map(collapse) };
  }
  if (node.kind !== "map") return node;
  const entries = node.entries
    .filter(({ value }) => !isHollow(value))
    .map((entry) => ({ ...entry, value: collapse(entry.value) }));
  return entries.length === 1 && entries[0]?.key === OWN_VALUE ? entries[0].value : { ...node, entries };
}

/** Refuses an edited text that does not read as the tree that was asked for, less the values at `leftOut`. */
export function verifyEdit(
  wanted: Node,
  found: Node,
  untyped: boolean,
  span: Span | undefined,
  leftOut: ReadonlySet<Span | undefined>,
): void {
  const matters = ({ kind, before, path }: Difference): boolean =>
    !leftOut.has(before?.span) && (kind !== "removed" || typeof path.at(-1) === "number" || !isHollow(before, leftOut));
  if (!compareTrees(wanted, found).some(matters)) return;
  const difference = compareTrees(untyped ? collapse(wanted) : wanted, untyped ? collapse(found) : found).find(matters);
  if (!difference) return;
  const place = formatPath(difference.path) || "the root";
  refuse("edit-refused", `after this edit, ${place} would not read back as it should; nothing is changed`, span);
}
