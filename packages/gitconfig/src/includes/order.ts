import type { Node, ScalarNode, Span } from "@confshift/core";
import { option, type Report } from "@confshift/core/format";
import { compareReadingOrder } from "@confshift/core/internal";
import { includeConditionOf } from "./conditions.js";

/** Visits each line's value, with the names of its section and key. */
export function eachValue(
  node: Node,
  path: readonly string[],
  visit: (path: readonly string[], value: ScalarNode) => void,
): void {
  if (node.kind === "map") for (const { key, value } of node.entries) eachValue(value, [...path, key], visit);
  else if (node.kind === "list") for (const item of node.items) eachValue(item, path, visit);
  else visit(path, node);
}

/** The tree has each section once. Warns where that moves a setting across an include, which decides who wins. */
export function reportIncludeOrder(root: Node, report: Report, followsIncludes: boolean): void {
  if (root.kind !== "map" || !root.entries.some(({ key }) => /^include(if)?$/i.test(key))) return;
  const lines: { path: readonly string[]; span: Span }[] = [];
  eachValue(root, [], (path, { span }) => span && lines.push({ path, span }));
  const original = lines.toSorted((a, b) => compareReadingOrder(a.span, b.span));
  const positions = new Map(original.map((line, position) => [line, position]));
  let furthest = -1;
  lines.forEach((line, index) => {
    const position = positions.get(line) ?? index;
    furthest = Math.max(furthest, position);
    const staysInPlace = position === index && furthest === index;
    if (staysInPlace || includeConditionOf(line.path.slice(0, -1), line.path.at(-1) ?? "") === undefined) return;
    const message = "grouping the sections moves settings across this include, so a different value may win";
    const suggestion = followsIncludes ? undefined : [option("includes"), " reads the file in place"];
    report.changed("order-changed", message, line.span, { suggestion });
  });
}
