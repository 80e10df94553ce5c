import { BOOLEAN, COUNT, ID_WIDTH, oneOf, POSITIVE_COUNT, STRING, table, type ValueType } from "./options.js";

const MAX_WIDTH: ValueType = { kind: "integer", min: 0, max: 1024, also: "percentage" };
const OVERFLOW: ValueType = { kind: "integer", min: 0, max: 1024, also: "boolean" };
const PERSON = table({
  display: oneOf("no", "full", "abbreviated", "email", "email-user"),
  width: COUNT,
  maxwidth: MAX_WIDTH,
});

/** Each column with its options. */
export const COLUMNS: ReadonlyMap<string, ReadonlyMap<string, ValueType>> = table({
  author: PERSON,
  "commit-title": table({ display: BOOLEAN, graph: oneOf("no", "v2", "v1"), refs: BOOLEAN, overflow: OVERFLOW }),
  committer: PERSON,
  date: table({
    display: oneOf("no", "default", "relative", "relative-compact", "custom"),
    "use-author": BOOLEAN,
    local: BOOLEAN,
    format: STRING,
    width: COUNT,
  }),
  "file-name": table({ display: oneOf("no", "auto", "always"), width: COUNT, maxwidth: MAX_WIDTH }),
  "file-size": table({ display: oneOf("no", "default", "units"), width: COUNT }),
  id: table({ display: BOOLEAN, color: BOOLEAN, width: ID_WIDTH }),
  "line-number": table({ display: BOOLEAN, interval: POSITIVE_COUNT, width: COUNT }),
  mode: table({ display: BOOLEAN, width: COUNT }),
  ref: table({ display: BOOLEAN, width: COUNT, maxwidth: MAX_WIDTH }),
  status: table({ display: oneOf("no", "short", "long") }),
  text: table({ display: BOOLEAN, "commit-title-overflow": OVERFLOW }),
});

/** Columns that take the rest of the line. */
export const LAST_COLUMNS: readonly string[] = ["commit-title", "text"];

/** The column without which tig cannot open a view. It sorts the references by theirs. */
export const REQUIRED_COLUMNS: ReadonlyMap<string, string> = table({ refs: "ref" });

const HISTORY = ["line-number", "id", "date", "author", "committer", "commit-title"];
const PAGER = ["line-number", "text"];

/** Each view with the columns that it supports. Its default layout has them all. */
export const VIEWS: ReadonlyMap<string, readonly string[]> = table({
  main: HISTORY,
  reflog: HISTORY,
  refs: ["line-number", "id", "date", "author", "committer", "ref", "commit-title"],
  stash: ["line-number", "id", "date", "author", "commit-title"],
  blame: ["id", "file-name", "author", "committer", "date", "line-number", "text"],
  grep: ["file-name", "line-number", "text"],
  status: ["line-number", "status", "file-name"],
  tree: ["line-number", "mode", "author", "committer", "file-size", "date", "id", "file-name"],
  pager: PAGER,
  stage: PAGER,
  log: PAGER,
  blob: PAGER,
  diff: PAGER,
});
