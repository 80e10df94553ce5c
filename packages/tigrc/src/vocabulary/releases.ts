/** The kinds of name that tig has gained over time. */
export type Feature =
  "option" | "column" | "value" | "view" | "area" | "action" | "key" | "flag" | "prompt" | "variable";

/** The names that each release since 2.0 brought, by their kind. Names of columns' options count as columns. */
const NEW_NAMES: Readonly<Record<string, Partial<Record<Feature, string>>>> = {
  "2.0.3": {
    option: "cmdline-args file-args log-options rev-args split-view-width",
    area: "palette-7 palette-8 palette-9 palette-10 palette-11 palette-12 palette-13",
    prompt: "save-display script set",
    variable: "logargs",
  },
  "2.1": {
    option: "main-options",
    value: "commit-order=auto graph=v1 graph=v2",
    area: "diff-add-file diff-del-file",
    action: "move-half-page-down move-half-page-up",
    prompt: "exec save-options",
    variable: "lineno mainargs",
  },
  "2.1.1": { view: "search" },
  "2.2": {
    option: "diff-noprefix mailmap wrap-search",
    column: "format local",
    value: "display=custom display=relative-compact",
    area: "diff-start search-result",
    prompt: "goto",
    variable: "text repo:cdup repo:git-dir repo:head repo:head-id repo:is-inside-work-tree repo:prefix repo:remote",
  },
  "2.2.1": { option: "diff-highlight", action: "move-next-merge move-prev-merge" },
  "2.2.2": { option: "status-show-untracked-dirs status-show-untracked-files", value: "ignore-case=smart-case" },
  "2.3.0": {
    option: "history-size mouse-wheel-cursor truncation-delimiter",
    area: "diff-add-highlight diff-del-highlight",
    action: "view-close-no-quit",
    key: "BackTab F13 F14 F15 F16 F17 F18 F19 ShiftDelete ShiftEnd ShiftHome ShiftLeft ShiftRight",
    flag: "echo",
    prompt: "echo save-view",
  },
  "2.4.0": {
    option: "send-child-enter",
    column: "maxwidth",
    area: "diff-delmode",
    key: "DoubleQuote SingleQuote",
    flag: "quick",
    variable: "repo:worktree",
  },
  "2.5.0": {
    option: "show-untracked start-on-head",
    view: "reflog",
    area: "main-annotated",
    action: "view-reflog",
    variable: "refname repo:exec-dir",
  },
  "2.5.1": { option: "pgrp" },
  "2.5.2": {
    value: "line-graphics=auto",
    area: "diff-no-newline",
    action: "scroll-half-page-down scroll-half-page-up stage-update-part",
    variable: "lineno_old",
  },
  "2.5.5": {
    option: "rev-filter word-diff",
    value: "reference-format=other reference-format=stash",
    variable: "file_old",
  },
  "2.5.8": { option: "pager-autoscroll" },
  "2.5.9": { value: "reference-format=prefetch" },
  "2.5.11": {
    column: "use-author",
    value: "reference-format=note",
    area: "main-note main-other main-prefetch main-stash",
    variable: "repo:upstream",
  },
  "2.6.0": {
    option: "diff-indicator",
    column: "committer",
    area: "cursor-blur diff-delfmode diff-newfmode help-toggle",
  },
  "2.6.1": { option: "recurse-tree" },
};

/** The releases that brought forms that have no name. */
export const NEW_FORMS = {
  columnSetting: "2.1",
  emptyList: "2.1",
  keySequence: "2.1.1",
  quietSource: "2.3.0",
  regexArea: "2.5.8",
  erasure: "2.5.9",
  append: "2.6.1",
} as const;

const NEWEST_RELEASE = "2.6.1";

/** The retired forms that some releases since 2.0 accept: those before `until`, or those from `since` on. */
const STILL_ACCEPTED: Readonly<Record<string, { readonly since?: string; readonly until?: string }>> = {
  "option cmdline-args": { until: "2.2" },
  "option status-untracked-dirs": { until: "2.2.2" },
  "value date-display=local": { until: "2.2" },
  "value date-display=short": { until: "2.2" },
  "area diff-delmode": { until: "2.6.0" },
  "area diff-rename-from": { since: "2.6.1" },
  "area diff-rename-to": { since: "2.6.1" },
};

/** The release in Debian 12. What is newer than this may be rejected by a tig that is still in wide use. */
export const WIDESPREAD_RELEASE = "2.5.5";

let releases: Map<string, string> | undefined;

/** The release that brought a name; undefined for one that tig 2.0 had, or that no tig has. */
export function releaseOf(feature: Feature, name: string): string | undefined {
  releases ??= new Map(
    Object.entries(NEW_NAMES).flatMap(([release, features]) =>
      Object.entries(features).flatMap(([kind, names]) =>
        names.split(" ").map((each): [string, string] => [`${kind} ${each}`, release]),
      ),
    ),
  );
  return releases.get(`${feature} ${name}`);
}

export function isNewer(release: string, than: string): boolean {
  const [a, b] = [release.split("."), than.split(".")];
  return ([0, 1, 2].map((at) => Number(a[at] ?? 0) - Number(b[at] ?? 0)).find(Boolean) ?? 0) > 0;
}

export function hasForm(form: keyof typeof NEW_FORMS, version: string = NEWEST_RELEASE): boolean {
  return !isNewer(NEW_FORMS[form], version);
}

/** `form` is a kind of name and the name, as in `area diff-delmode`. */
export function acceptsRetired(form: string, version: string = NEWEST_RELEASE): boolean {
  const { since, until } = STILL_ACCEPTED[form] ?? {};
  return since ? !isNewer(since, version) : until !== undefined && isNewer(until, version);
}
