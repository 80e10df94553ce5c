import { refuse } from "@confshift/core/format";
import { type Look, Theme } from "./theme.js";

/** The width of every row of a preview, in characters. */
export const PREVIEW_COLUMNS = 70;

export interface PreviewCell {
  readonly text: string;
  readonly area: string;
  readonly look: Look;
}

/** A sample of one of tig's views. Each row is a list of cells that fill its width. */
export interface PreviewView {
  readonly name: string;
  readonly rows: readonly (readonly PreviewCell[])[];
}

type Cell = readonly [area: string, text: string];
/** A bar is painted in its first cell's area from edge to edge. */
type Row = { readonly cells: readonly Cell[]; readonly isBar?: boolean };

const GAP: Cell = ["default", " "];
const COMMIT: Cell = ["graph-commit", "o "];

function bar(area: string, text: string): Row {
  return { cells: [[area, text]], isBar: true };
}

function commit(day: number, ...rest: Cell[]): Row {
  return { cells: [["date", `2031-04-0${day} 09:30 `], ["author", "Author Name "], ...rest] };
}

function mainView(): Row[] {
  return [
    commit(6, COMMIT, ["main-head", "[main]"], GAP, ["main-tracked", "{origin/main}"], GAP, [
      "main-commit",
      "Add a port",
    ]),
    commit(5, ["graph-commit", "M"], ["palette-1", "─┐ "], ["main-tag", "<v1.2>"], GAP, ["main-commit", "Merge topic"]),
    commit(4, ["palette-0", "│ "], COMMIT, ["main-ref", "[topic]"], GAP, ["main-remote", "{origin/topic}"], GAP, [
      "main-commit",
      "Try it",
    ]),
    bar("cursor", "2031-04-03 09:30 Author Name o─┘ The line under the cursor"),
    bar("title-focus", "[main] 3f2a9c1 - commit 4 of 4"),
  ];
}

const DIFF_MESSAGE = [
  "commit 3f2a9c1",
  "Refs: [main], {origin/main}",
  "Author:     Author Name <author@example.org>",
  "AuthorDate: Sun Apr 6 09:30:00 2031 +0000",
  "",
  "    Add a port",
  "    Signed-off-by: Author Name <author@example.org>",
  "---",
];
const DIFF_STAT: Row = {
  cells: [
    ["diff-stat", " app.pom "],
    ["default", "| 2 "],
    ["diff-add", "+"],
    ["diff-del", "-"],
  ],
};
const DIFF_PATCH = [
  "diff --git a/app.pom b/app.pom",
  "index 1b0e5d4..8c7a3f0 100644",
  "--- a/app.pom",
  "+++ b/app.pom",
  "@@ -1,2 +1,2 @@",
  " [server]",
  "-ports = 80",
  "+ports = 80, 443",
];

function diffView(theme: Theme): Row[] {
  const matched = (line: string): Row => ({ cells: [[theme.areaOfLine(line), line]] });
  return [
    ...DIFF_MESSAGE.map(matched),
    DIFF_STAT,
    ...DIFF_PATCH.map(matched),
    bar("title-blur", "[diff] 3f2a9c1 - line 1 of 17"),
    { cells: [["status", "A message in the status line"]] },
  ];
}

function paintView(name: string, rows: readonly Row[], theme: Theme): PreviewView {
  const paintRow = ({ cells, isBar }: Row): PreviewCell[] => {
    const rest = " ".repeat(PREVIEW_COLUMNS - cells.reduce((width, [, text]) => width + text.length, 0));
    const filling: Cell = [(isBar && cells[0]?.[0]) || "default", rest];
    return [...cells, filling].map(([area, text]) => ({ text, area, look: theme.lookOf(name, area) }));
  };
  return { name, rows: rows.map(paintRow) };
}

/** A main view and a diff view in a theme's colours, as data that a terminal or a page can draw. */
export function previewTheme(theme: Theme): PreviewView[] {
  if (!(theme instanceof Theme)) refuse("usage", "previewTheme takes a Theme");
  return [paintView("main", mainView(), theme), paintView("diff", diffView(theme), theme)];
}
