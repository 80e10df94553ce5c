import type { Entry, Node } from "@confshift/core";
import { isScalar, type Report, safeKindOf, scalarNode, textOf } from "@confshift/core/format";

/** Spring reads `hosts[]=a,b` as `hosts[0]` and `hosts[1]`. It has no such shorthand in YAML. */
function spelledOut(entry: Entry, report: Report): Entry[] {
  const { key, keySpan, value } = entry;
  if (!key.endsWith("[]") || !isScalar(value)) return [entry];
  if (value.span && textOf(value.span).includes("\\,")) {
    report.changed("value-changed", "this list has an escaped comma, so it stays one value", value.span);
    return [entry];
  }
  return value.text
    .replace(/,$/, "")
    .split(/,[ \t\f]*/)
    .map((text, index) => {
      const item = scalarNode(safeKindOf(text), text, value.span);
      return {
        key: `${key.slice(0, -2)}[${index}]`,
        keySpan,
        value: index > 0 ? item : { ...item, comments: value.comments },
      };
    });
}

export function withListsSpelledOut(node: Node, report: Report): Node {
  if (node.kind === "list") return { ...node, items: node.items.map((item) => withListsSpelledOut(item, report)) };
  if (node.kind !== "map") return node;
  // Of two values for one item, the later one counts.
  const entries = new Map(
    node.entries.flatMap((entry) => spelledOut(entry, report)).map((entry) => [entry.key, entry]),
  );
  return { ...node, entries: [...entries.values()] };
}
