import { type Difference, formatPath, locate, type Node, type Path, type ScalarNode } from "@confshift/core";
import { isScalar } from "@confshift/core/format";
import { formatLocation, isDate, isNonFinite, printable, quote, remarkOf } from "@confshift/core/internal";
import { changedLines, hasSeveralLines } from "./changed-lines.js";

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

export interface Showing {
  readonly color?: boolean;
  /** Only paths and locations are shown. */
  readonly hidesValues?: boolean;
}

/** A value with the remark that tells it from `other`, where its text does not. */
function shown(node: Node, other?: Node): string {
  const remark = other && isScalar(node) && isScalar(other) && node.text === other.text && remarkOf(node);
  const text = (node.tag ? `${printable(node.tag)} ` : "") + spell(node, false) + (remark ? ` (${remark})` : "");
  return isScalar(node) || text.length <= LONGEST_SUBTREE ? text : `${text.slice(0, LONGEST_SUBTREE)}...`;
}

function placeOf(node: Node | undefined): string {
  return node?.span ? formatLocation(node.span) : "";
}

/** Whether two texts are best shown by the lines that differ. */
function areLongTexts(before: ScalarNode, after: ScalarNode): boolean {
  const areTexts = before.kind === "string" && after.kind === "string" && before.tag === after.tag;
  return areTexts && before.text !== after.text && (hasSeveralLines(before) || hasSeveralLines(after));
}

export function differencesAsText(differences: readonly Difference[], { color, hidesValues }: Showing): string {
  const paint = (style: number, text: string): string => (color ? `\x1b[${style}m${text}\x1b[0m` : text);
  const placed = (text: string, place: string): string => `${text}${place && `  ${paint(2, printable(place))}`}\n`;
  const line = (kind: "added" | "removed", text: string, place: string): string =>
    placed(`    ${paint(COLORS[kind], `${MARKS[kind]} ${text}`)}`, place);
  const describe = ({ kind, path, afterPath = path, selector, before, after, movedPast }: Difference): string => {
    const name = paint(1, printable(selector ?? formatPath(path)) || ".");
    const heading = `${paint(COLORS[kind], movedPast ? "moved" : kind)} ${name}`;
    if (hidesValues) return placed(heading, placeOf(before ?? after));
    if (after && typeof movedPast?.at(-1) === "number") {
      // An item without a name is known by its value.
      const value = /=[^[]*]$/.test(selector ?? "") ? "" : `: ${shown(after)}`;
      return placed(`${heading} to [${afterPath.at(-1)}]${value}`, `${placeOf(before)} -> ${placeOf(after)}`);
    }
    if (before && after && !movedPast && isScalar(before) && isScalar(after) && areLongTexts(before, after)) {
      const lines = changedLines(before, after).map((each) => line(each.kind, quote(each.text), each.place));
      return `${heading}\n${lines.join("")}`;
    }
    const past = movedPast ? ` past ${printable(formatPath(movedPast))}` : "";
    const old = before ? line("removed", shown(before, after), placeOf(before)) : "";
    return `${heading}${past}\n${old}${after ? line("added", shown(after, before), placeOf(after)) : ""}`;
  };
  return differences.map(describe).join("");
}

export function differencesAsJson(differences: readonly Difference[], { hidesValues }: Showing): string {
  const side = (name: string, node: Node | undefined): string => {
    if (!node) return "";
    const { file = "", line = 0, column = 0 } = node.span ? locate(node.span) : {};
    const value = hidesValues ? "" : `"value": ${spell(node, true)}, "type": "${node.kind}", `;
    return `, "${name}": {${value}"file": ${quote(file)}, "line": ${line}, "column": ${column}}`;
  };
  const field = (name: string, path: Path | string | undefined): string =>
    path === undefined ? "" : `, "${name}": ${quote(typeof path === "string" ? path : formatPath(path) || ".")}`;
  const items = differences.map(({ kind, path, afterPath, selector, before, after, movedPast }) => {
    const paths = Object.entries({ path, afterPath, selector, movedPast }).map(([name, each]) => field(name, each));
    return `\n  {"kind": "${kind}"${paths.join("")}${side("before", before)}${side("after", after)}}`;
  });
  return items.length > 0 ? `[${items.join(",")}\n]\n` : "[]\n";
}
