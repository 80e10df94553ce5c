import type { Format } from "@confshift/core";
import type { Traits } from "@confshift/core/format";
import type { Dialect, Grammar } from "@confshift/flat/internal";
import type { Syntax } from "./syntax.js";

/** All that confshift knows of one program's files: how to find, read and write them. */
export interface Program extends Syntax, Omit<Dialect, keyof Grammar> {
  /** Matched against a path in lower case with forward slashes. */
  readonly fileNames: RegExp;
  /** Matches a header or key that only this program's files have. */
  readonly tellingLines?: RegExp;
  readonly traits?: Traits;
  readonly resolvePath?: Format["resolvePath"];
  /** A last pass over a whole converted file. */
  finish?(text: string): string;
}
