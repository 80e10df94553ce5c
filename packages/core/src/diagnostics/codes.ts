/** Stable names for what went wrong. Later releases add codes and never rename one. */
export type DiagnosticCode =
  // Reading
  | "syntax"
  | "duplicate-key"
  | "invalid-value"
  | "invalid-encoding"
  | "unknown-encoding"
  | "guessed-encoding"
  | "line-ends"
  | "limit"
  | "too-many-diagnostics"
  | "unknown-format"
  | "stale-hint"
  | "doubtful-line"
  | "include-missing"
  | "include-cycle"
  // Writing
  | "unwritable"
  | "value-changed"
  | "order-changed"
  | "tag-dropped"
  | "hint-omitted"
  | "root-value"
  | "comments-dropped"
  | "comment-changed"
  | "keys-dropped"
  | "respelled"
  // Paths and edits
  | "invalid-path"
  | "key-not-found"
  | "edit-refused"
  // tig
  | "tig-skipped-line"
  | "tig-misspelled-line"
  | "tig-unknown-name"
  | "tig-bad-value"
  | "tig-retired"
  | "tig-overridden"
  | "tig-trap"
  | "tig-upgraded"
  // The command line
  | "usage"
  | "io";
