import type { Node } from "@confshift/core";
import { childrenOf, type Report } from "@confshift/core/format";
import type { Loaded } from "../input.js";

/** The first part of a file that its tree does not hold, such as the order of XML's elements where two names alternate. */
function firstCaveat(node: Node): Node["style"] {
  const holders = [node, ...(node.kind === "map" ? node.entries : [])];
  let found = holders.find(({ style }) => style?.caveatSpan)?.style;
  for (const child of childrenOf(node)) found ??= firstCaveat(child);
  return found;
}

/** Two texts may differ in what their trees do not hold, and a comparison of the trees must not pass for the whole. */
export function warnOfUncompared(a: Loaded, b: Loaded, report: Report): void {
  if (a.source.text === b.source.text) return;
  for (const { format, document } of [a, b]) {
    const style = format.traits.repeatsAnyKey ? firstCaveat(document.root) : undefined;
    if (style) report.warn("not-compared", `this is not compared: ${style.caveat}`, style.caveatSpan);
  }
}
