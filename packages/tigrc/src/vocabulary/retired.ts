import { table } from "./options.js";

// What replaced each name of an older tig. Null stands for no successor.

/** An option that became `<view>-view-<setting>` for each of `views`. */
export interface ColumnSuccessor {
  readonly views: readonly string[];
  readonly setting: string;
}

const DATED = ["main", "refs", "stash", "tree", "blame"];
const NUMBERED = ["main", "refs", "stash", "status", "tree", "pager", "stage", "log", "blob", "diff"];

export const RETIRED_OPTIONS: ReadonlyMap<string, string | readonly ColumnSuccessor[] | null> = table({
  "author-width": [{ views: DATED, setting: "author-width" }],
  "filename-width": [{ views: ["blame"], setting: "file-name-width" }],
  "line-number-interval": [{ views: [...NUMBERED, "blame"], setting: "line-number-interval" }],
  "show-author": [{ views: DATED, setting: "author" }],
  "show-date": [{ views: DATED, setting: "date" }],
  "show-file-size": [{ views: ["tree"], setting: "file-size" }],
  "show-filename": [{ views: ["blame"], setting: "file-name" }],
  "show-id": [{ views: ["main", "refs", "stash", "tree"], setting: "id" }],
  "show-line-numbers": [{ views: NUMBERED, setting: "line-number" }],
  "show-refs": [{ views: ["main"], setting: "commit-title-refs" }],
  "show-rev-graph": [{ views: ["main"], setting: "commit-title-graph" }],
  "title-overflow": [
    { views: ["main"], setting: "commit-title-overflow" },
    { views: ["diff"], setting: "text-commit-title-overflow" },
  ],
  "status-untracked-dirs": "status-show-untracked-dirs",
  "read-git-colors": "git-colors",
  "cmdline-args": null,
  "commit-encoding": null,
  encoding: null,
});

/** The date column's retired display modes, as the column options that give the same. */
export const RETIRED_DATE_MODES: ReadonlyMap<string, string> = table({
  short: 'custom,format="%Y-%m-%d"',
  local: "default,local",
});

export const RETIRED_KEYMAPS: ReadonlyMap<string, string> = table({ branch: "refs" });

/** tig 1.x took these without brackets. tig 2 reads them letter by letter. */
export const BARE_KEY_NAME =
  /^(?:enter|space|backspace|tab|escape|left|right|up|down|insert|delete|hash|home|end|pageup|pagedown|f[1-9]|f1[0-2])$/i;

/** Where tig's own messages suggest a toggle that does not exist, such as `show-graphic`, this has the real one. */
export const RETIRED_ACTIONS: ReadonlyMap<string, string | null> = table({
  "view-branch": "view-refs",
  "tree-parent": "parent",
  "screen-resize": null,
  "cherry-pick": "?git cherry-pick %(commit)",
  "stage-next": ":/^@@",
  "diff-context-down": ":toggle diff-context -1",
  "diff-context-up": ":toggle diff-context +1",
  "status-untracked-dirs": ":toggle status-show-untracked-dirs",
  "toggle-author": ":toggle author",
  "toggle-changes": ":toggle show-changes",
  "toggle-commit-order": ":toggle commit-order",
  "toggle-date": ":toggle date",
  "toggle-file-filter": ":toggle file-filter",
  "toggle-file-size": ":toggle file-size",
  "toggle-filename": ":toggle file-name",
  "toggle-files": ":toggle file-filter",
  "toggle-graphic": ":toggle line-graphics",
  "toggle-id": ":toggle id",
  "toggle-ignore-space": ":toggle ignore-space",
  "toggle-lineno": ":toggle line-number",
  "toggle-refs": ":toggle commit-title-refs",
  "toggle-rev-filter": ":toggle rev-filter",
  "toggle-rev-graph": ":toggle commit-title-graph",
  "toggle-show-changes": ":toggle show-changes",
  "toggle-sort-field": ":toggle sort-field",
  "toggle-sort-order": ":toggle sort-order",
  "toggle-title-overflow": ":toggle commit-title-overflow",
  "toggle-untracked-dirs": ":toggle status-show-untracked-dirs",
  "toggle-vertical-split": ":toggle vertical-split",
});

/** The trailers end in a colon, as tig's own rules do; without it those rules would match first. */
export const RETIRED_AREAS: ReadonlyMap<string, string | null> = table({
  acked: '"    Acked-by:"',
  reviewed: '"    Reviewed-by:"',
  signoff: '"    Signed-off-by:"',
  tested: '"    Tested-by:"',
  "blame-author": "blame.author",
  "blame-date": "blame.date",
  "blame-id": "blame.id",
  "blame-lineno": "blame.line-number",
  "diff-copy-from": '"copy from "',
  "diff-copy-to": '"copy to "',
  "diff-deleted-file-mode": '"deleted file mode "',
  "diff-delmode": '"deleted file mode "',
  "diff-dissimilarity": '"dissimilarity "',
  "diff-rename-from": '"rename from "',
  "diff-rename-to": '"rename to "',
  "diff-tree": '"diff-tree "',
  filename: "file",
  "help-keymap": "help.section",
  "main-author": "main.author",
  "main-date": "main.date",
  "main-delim": "main.delimiter",
  "main-revgraph": null,
  "pp-adate": '"AuthorDate: "',
  "pp-author": '"Author: "',
  "pp-cdate": '"CommitDate: "',
  "pp-commit": '"Commit: "',
  "pp-date": '"Date: "',
  stash: '"stash@{"',
  "stat-head": "status.header",
  "stat-section": "status.section",
  "tree-dir": "tree.directory",
  "tree-file": "tree.file",
  "tree-head": "tree.header",
});
