import type { Node, Span } from "@confshift/core";
import { childrenOf, isScalar, option, type Report } from "@confshift/core/format";
import { compareReadingOrder } from "@confshift/core/internal";
import { includeConditionOf } from "./conditions.js";

interface Line {
  readonly span: Span;
  readonly isInclude: boolean;
}

function linesOf(node: Node, path: readonly string[], lines: Line[]): Line[] {
  if (node.kind === "map") for (const { key, value } of node.entries) linesOf(value, [...path, key], lines);
  else if (!isScalar(node)) for (const item of childrenOf(node)) linesOf(item, path, lines);
  else if (node.span) {
    const isInclude = includeConditionOf(path.slice(0, -1), path.at(-1) ?? "") !== undefined;
    lines.push({ span: node.span, isInclude });
  }
  return lines;
}

/** The tree has each section once. Warns where that moves a setting across an include, which decides who wins. */
export function reportIncludeOrder(root: Node, report: Report, followsIncludes: boolean): void {
  if (root.kind !== "map" || !root.entries.some(({ key }) => /^include(if)?$/i.test(key))) return;
  const lines = linesOf(root, [], []);
  const original = lines.toSorted((a, b) => compareReadingOrder(a.span, b.span));
  const positions = new Map(original.map((line, position) => [line, position]));
  let furthest = -1;
  lines.forEach((line, index) => {
    const position = positions.get(line) ?? index;
    furthest = Math.max(furthest, position);
    const staysInPlace = position === index && furthest === index;
    if (!line.isInclude || staysInPlace) return;
    const message = "grouping the sections moves settings across this include, so a different value may win";
    const suggestion = followsIncludes ? undefined : [option("includes"), " reads the file in place"];
    report.changed("order-changed", message, line.span, { suggestion });
  });
}
