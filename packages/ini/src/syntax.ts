import type { Comment, Span } from "@confshift/core";
import type { Report } from "@confshift/core/format";
import type { Grammar, RepeatRule, Setting } from "@confshift/flat/internal";

/** The key at the start of a line. */
export interface Key {
  readonly name: string;
  /** As written. */
  readonly length: number;
  /** Where in the line its separator ends; undefined for a key that stands alone. */
  readonly valueAt: number | undefined;
  readonly listed?: boolean;
}

export interface Value
  extends Pick<Setting, "text" | "form" | "spelling" | "remark" | "caveat" | "doubtfulEnd" | "isOpen"> {
  /** Anything between here and the end of the line is a comment. */
  readonly end: number;
  /** The comment lines that stand between the lines of the value. */
  readonly comments?: readonly Comment[];
}

/** `rest` is what follows the separator, and `line` the whole line. Neither has white space at its ends. */
export type ValueReader = (rest: Span, line: Span, report: Report) => Value;

/** How one program reads the lines of its files. */
export interface Syntax
  extends Pick<
    Grammar,
    "title" | "isKey" | "repeats" | "splitList" | "isRepeatable" | "nullText" | "ignoresCase" | "word" | "reopens"
  > {
  /** Matches a line that is a comment. */
  readonly comment: RegExp;
  /** Matches a header at the start of a line, with the name as its group. Absent where there are no sections. */
  readonly header?: RegExp;
  /** The program takes no notice of what follows a header on its line. */
  readonly ignoresAfterHeader?: boolean;
  headerNames?(written: string): string[];
  /** Without this, sections of one name are one section. */
  readonly isSectionList?: RepeatRule;
  /** Where the block ends that the key on `line` opens, if it opens one. `names` ends with the key. */
  blockEnd?(names: readonly string[], line: Span): number | undefined;

  readKey(line: string): Key;
  /** Whether the program takes this key without a separator to be true. */
  isFlag?(name: string): boolean;
  readonly readValue: ValueReader;
}
