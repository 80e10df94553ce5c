import { type Difference, formatPath, locate, type Node } from "@confshift/core";
import { isScalar } from "@confshift/core/format";
import { formatLocation, isDate, isNonFinite, printable, quote } from "@confshift/core/internal";

const MARKS = { added: "+", removed: "-" } as const;
const COLORS = { added: 32, removed: 31, changed: 33 } as const;
const LONGEST_SUBTREE = 200;

/** Writes a value on one line, with every digit. JSON has no dates or infinities, so there they are quoted. */
function spell(node: Node, asJson: boolean): string {
  if (isScalar(node)) {
    return node.kind === "string" || (asJson && (isDate(node) || isNonFinite(node.text)))
      ? quote(node.text)
      : node.text;
  }
  if (node.kind === "list") return `[${node.items.map((item) => spell(item, asJson)).join(", ")}]`;
  return `{${node.entries.map(({ key, value }) => `${quote(key)}: ${spell(value, asJson)}`).join(", ")}}`;
}

export function differencesAsText(differences: readonly Difference[], color: boolean): string {
  const paint = (style: number, text: string): string => (color ? `\x1b[${style}m${text}\x1b[0m` : text);
  const side = (kind: "added" | "removed", node: Node | undefined): string => {
    if (!node) return "";
    const text = (node.tag ? `${printable(node.tag)} ` : "") + spell(node, false);
    const shown = isScalar(node) || text.length <= LONGEST_SUBTREE ? text : `${text.slice(0, LONGEST_SUBTREE)}...`;
    const place = node.span ? `  ${paint(2, printable(formatLocation(node.span)))}` : "";
    return `    ${paint(COLORS[kind], `${MARKS[kind]} ${shown}`)}${place}\n`;
  };
  return differences
    .map(({ kind, path, before, after, movedPast }) => {
      const name = paint(1, printable(formatPath(path)) || ".");
      const past = movedPast ? ` past ${printable(formatPath(movedPast))}` : "";
      const heading = `${paint(COLORS[kind], movedPast ? "moved" : kind)} ${name}${past}\n`;
      return heading + side("removed", before) + side("added", after);
    })
    .join("");
}

export function differencesAsJson(differences: readonly Difference[]): string {
  const side = (name: string, node: Node | undefined): string => {
    if (!node) return "";
    const { file = "", line = 0, column = 0 } = node.span ? locate(node.span) : {};
    const place = `"file": ${quote(file)}, "line": ${line}, "column": ${column}`;
    return `, "${name}": {"value": ${spell(node, true)}, "type": "${node.kind}", ${place}}`;
  };
  const items = differences.map(({ kind, path, before, after, movedPast }) => {
    const past = movedPast ? `, "movedPast": ${quote(formatPath(movedPast))}` : "";
    const sides = side("before", before) + side("after", after);
    return `\n  {"kind": "${kind}", "path": ${quote(formatPath(path) || ".")}${past}${sides}}`;
  });
  return items.length > 0 ? `[${items.join(",")}\n]\n` : "[]\n";
}
