import { printable } from "@confshift/core/internal";
import { nameOf, type Theme } from "./theme.js";

export const PREVIEW_WIDTH = 72;
const INNER_WIDTH = PREVIEW_WIDTH - 2;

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

const MAIN_VIEW: readonly Row[] = [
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

function box(view: string, rows: readonly Row[], theme: Theme): string {
  const lines = rows.map(({ cells, isBar }) => {
    const rest = " ".repeat(INNER_WIDTH - cells.reduce((width, [, text]) => width + text.length, 0));
    const filling: Cell = [(isBar && cells[0]?.[0]) || "default", rest];
    return `│${[...cells, filling].map(([area, text]) => theme.paint(view, area, text)).join("")}│\n`;
  });
  return `┌${`─ ${view} `.padEnd(INNER_WIDTH, "─")}┐\n${lines.join("")}└${"─".repeat(INNER_WIDTH)}┘\n`;
}

export function preview(theme: Theme): string {
  const matched = (line: string): Row => ({ cells: [[theme.areaOfLine(line), line]] });
  const diffView = [
    ...DIFF_MESSAGE.map(matched),
    DIFF_STAT,
    ...DIFF_PATCH.map(matched),
    bar("title-blur", "[diff] 3f2a9c1 - line 1 of 17"),
    { cells: [["status", "A message in the status line"]] } satisfies Row,
  ];
  return box("main", MAIN_VIEW, theme) + box("diff", diffView, theme);
}

export function listAreas(theme: Theme, paints: boolean): string {
  const width = theme.settings.reduce((widest, command) => Math.min(32, Math.max(widest, nameOf(command).length)), 0);
  return theme.settings
    .map((command) => {
      const { view, area, foreground, background, attributes } = command;
      const words = printable([foreground, background, ...attributes].join(" "));
      return `${printable(nameOf(command)).padEnd(width)}  ${paints ? theme.paint(view, area, words) : words}\n`;
    })
    .join("");
}
