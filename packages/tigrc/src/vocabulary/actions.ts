import { VIEWS } from "./columns.js";
import { table } from "./options.js";

const PAGING = ["page-up", "page-down", "half-page-up", "half-page-down"];

export const ACTIONS: readonly string[] = [
  ...[...VIEWS.keys(), "help", "next", "close", "close-no-quit"].map((name) => `view-${name}`),
  ..."enter back next previous parent refresh maximize quit".split(" "),
  ..."status-update status-revert status-merge stage-update-line stage-update-part stage-split-chunk".split(" "),
  ...["up", "down", ...PAGING, "first-line", "last-line", "next-merge", "prev-merge"].map((name) => `move-${name}`),
  ...["line-up", "line-down", ...PAGING, "first-col", "left", "right"].map((name) => `scroll-${name}`),
  ..."search search-back find-next find-prev edit prompt options".split(" "),
  ..."screen-redraw stop-loading show-version none".split(" "),
];

export type CommandFlag = "foreground" | "silent" | "echo" | "confirm" | "exit" | "quick";

/** What the characters before a bound command mean. A `:` ends them and starts a prompt command. */
export const COMMAND_FLAGS: ReadonlyMap<string, CommandFlag> = table<CommandFlag>({
  "!": "foreground",
  "@": "silent",
  "+": "echo",
  "?": "confirm",
  "<": "exit",
  ">": "quick",
});

/** The prompt also takes an action, a line number, a commit, `/regex` and `!command`. */
export const PROMPT_COMMANDS: readonly string[] =
  "goto echo save-display save-view save-options exec toggle script set color bind source".split(" ");

/** The names in `%(name)`. */
export const VARIABLES: readonly string[] = [
  ..."commit blob branch directory file file_old head lineno lineno_old".split(" "),
  ..."ref refname remote stash status tag text prompt".split(" "),
  ..."fileargs diffargs blameargs logargs mainargs cmdlineargs revargs".split(" "),
  ..."head head-id remote upstream cdup prefix git-dir worktree exec-dir is-inside-work-tree"
    .split(" ")
    .map((name) => `repo:${name}`),
];
