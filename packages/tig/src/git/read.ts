import type { Entry, MapNode, ScalarNode, Span, TypeMode } from "@confshift/core";
import { linesAbove, mapNode, type Report, safeKindOf, spanOf } from "@confshift/core/format";
import { compareReadingOrder, OWN_VALUE, spellingIn } from "@confshift/core/internal";
import {
  addStatement,
  addWithComments,
  asComment,
  buildTree,
  faultOfShape,
  type Line,
  NO_HEX_COLORS,
  type Script,
  type Statement,
  startsWithHexColor,
  tigOf,
} from "@confshift/tigrc/internal";
import { isForeign, isPlainValue, isTigSubsection, statementAt, valuesOf } from "./shape.js";

/** A statement, or the comment that stands for it, with the lines around it. */
interface Piece {
  readonly lines: Line[];
  readonly span: Span | undefined;
}

function isSubsection({ key, value }: Entry): boolean {
  const holdsLines =
    value.kind === "map" &&
    value.entries.length > 0 &&
    value.entries.every((entry) => valuesOf(entry.value).every(isPlainValue));
  return holdsLines && isTigSubsection(key);
}

/** The entries of `[tig]` that are no settings of tig's. */
export function foreignEntries(section: MapNode): Entry[] {
  return section.entries.filter((entry) => !isSubsection(entry) && (entry.value.kind === "map" || isForeign(entry)));
}

function statementOfEntry(subsection: string | undefined, entry: Entry, node: ScalarNode, isFirst: boolean): Statement {
  const text = spellingIn("gitconfig", node) || node.text;
  const statement = statementAt(subsection, entry.key, text, isFirst ? entry.keySpan : node.span, node.span);
  const isText = node.kind === "string" && safeKindOf(statement.value) !== "string";
  return statement.verb === "set" ? { ...statement, isText } : statement;
}

function addLine(lines: Line[], statement: Statement, key: string, node: ScalarNode, report: Report): void {
  const fault =
    key === OWN_VALUE
      ? `there is no option ${statement.verb}`
      : node.text.includes("\n")
        ? "its value has a line break"
        : faultOfShape(statement);
  if (!fault) {
    if (spellingIn("gitconfig", node) === "") {
      const message = "tig rejects a key with no value; it is read as true";
      report.warn("tig-misspelled-line", message, statement.span, { suggestion: "add = true" });
    }
    addStatement(lines, statement, node);
    return;
  }
  const isHex = statement.verb === "color" && startsWithHexColor(node.comments?.inline?.text);
  report.changed("tig-skipped-line", `tig skips this line: ${fault}`, statement.span, {
    suggestion: isHex ? NO_HEX_COLORS : undefined,
  });
  addWithComments(lines, node, () => lines.push(asComment(statement)));
}

/** What tig reads from the `[tig]` sections, in the order of the file's lines where the tree was read from one. */
export function scriptOfSection(section: MapNode, isFromFile: boolean, report: Report): Line[] {
  const pieces: Piece[] = [];
  let lines: Line[] = [];
  const addEntry = (entry: Entry, subsection?: string): void => {
    const values = valuesOf(entry.value).filter(isPlainValue);
    const addAll = (): void =>
      values.forEach((node, index) => {
        addLine(lines, statementOfEntry(subsection, entry, node, index === 0), entry.key, node, report);
        pieces.push({ lines, span: node.span });
        lines = [];
      });
    if (entry.value.kind === "list") addWithComments(lines, entry.value, addAll);
    else addAll();
  };
  const foreign = new Set(foreignEntries(section));
  for (const entry of section.entries.filter((candidate) => !foreign.has(candidate))) {
    if (entry.value.kind !== "map") addEntry(entry);
    else {
      for (const line of linesAbove(entry.value.comments) ?? []) lines.push(line);
      for (const inner of entry.value.entries) addEntry(inner, entry.key);
    }
  }
  if (isFromFile) pieces.sort((a, b) => compareReadingOrder(spanOf(a.span), spanOf(b.span)));
  return [...pieces.flatMap((piece) => piece.lines), ...lines];
}

/** The tig tree of a script that `section` gave, with the section's comments and foreign entries. */
export function treeOfSection(section: MapNode, script: Script, report: Report, types?: TypeMode): MapNode {
  const { root, head = [], tail = [] } = buildTree(script, section.span, report, types);
  const built = tigOf(root);
  const own = built?.kind === "map" ? built.entries : [];
  const taken = new Set(own.map(({ key }) => key));
  const foreign = foreignEntries(section).filter(({ key, keySpan }) => {
    if (taken.has(key)) report.changed("keys-dropped", `tig has no option ${key}; it is left out`, keySpan);
    return !taken.has(key);
  });
  const entries =
    foreign.length === 0 ? own : [...own, ...foreign].sort((a, b) => (a.keySpan?.start ?? 0) - (b.keySpan?.start ?? 0));
  const tig = mapNode(entries, section.span);
  const before = [...(section.comments?.before ?? []), ...head];
  const after = [...tail, ...(section.comments?.after ?? [])];
  if (before.length + after.length > 0 || section.comments) tig.comments = { ...section.comments, before, after };
  return tig;
}
