import { table } from "./options.js";

/** In the order of their terminal numbers. `default`, `color0` to `color255` and bare numbers are colours too. */
export const COLORS: readonly string[] = ["black", "red", "green", "yellow", "blue", "magenta", "cyan", "white"];

export const ATTRIBUTES: readonly string[] = ["normal", "blink", "bold", "dim", "reverse", "standout", "underline"];

/** Areas that stand for the lines that start with a text. Quoting that text names the same area. */
export const LINE_AREAS: ReadonlyMap<string, string> = table({
  "diff-header": "diff --",
  "diff-del-file": "--- ",
  "diff-add-file": "+++ ",
  "diff-start": "---",
  "diff-chunk": "@@",
  "diff-add": "+",
  "diff-add2": " +",
  "diff-del": "-",
  "diff-del2": " -",
  "diff-index": "index ",
  "diff-oldmode": "old mode ",
  "diff-newmode": "new mode ",
  "diff-newfmode": "new file mode ",
  "diff-delfmode": "deleted file mode ",
  "diff-similarity": "similarity ",
  "diff-no-newline": "\\ No newline at end of file",
  "pp-merge": "Merge: ",
  "pp-refs": "Refs: ",
  "pp-reflog": "Reflog: ",
  "pp-reflogmsg": "Reflog message: ",
  commit: "commit ",
  parent: "parent ",
  tree: "tree ",
  author: "author ",
  committer: "committer ",
});

export const AREAS: readonly string[] = [
  ...LINE_AREAS.keys(),
  ..."default cursor cursor-blur status delimiter date mode id overflow directory file file-size".split(" "),
  ..."line-number title-blur title-focus header section graph-commit search-result".split(" "),
  ..."diff-stat diff-add-highlight diff-del-highlight help-group help-action help-toggle".split(" "),
  ..."stat-none stat-staged stat-unstaged stat-untracked".split(" "),
  ..."commit annotated tag local-tag remote stash note prefetch other replace tracked ref head"
    .split(" ")
    .map((name) => `main-${name}`),
  ...Array.from({ length: 14 }, (_, index) => `palette-${index}`),
];
