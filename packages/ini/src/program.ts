import type { Format, MapNode } from "@confshift/core";
import type { Report, Traits } from "@confshift/core/format";
import type { Remark } from "@confshift/core/internal";
import type { Dialect, Grammar } from "@confshift/flat/internal";
import type { Review } from "./review.js";
import type { Syntax } from "./syntax.js";

/** All that confshift knows of one program's files: how to find, read and write them. */
export interface Program extends Syntax, Omit<Dialect, keyof Grammar> {
  /** Matched against a path in lower case with forward slashes. */
  readonly fileNames: RegExp;
  /** Matches a header or key that only this program's files have. */
  readonly tellingLines?: RegExp;
  readonly traits?: Traits;
  readonly resolvePath?: Format["resolvePath"];
  /** Looks at each value that is written, for what the program will read otherwise. */
  readonly review?: Review;
  /** Whether the program knows this key or section at the top of a file, though nothing in `root` suggests it. */
  expects?(name: string, isSection: boolean, root: MapNode): boolean;
  /** What a value's spelling in plain INI would tell this program. */
  remarkOfPlain?(written: string): Remark | undefined;
  /** Puts a tree into a shape that can be written. */
  arrange?(root: MapNode, report: Report): MapNode;
  /** A last pass over a whole converted file. */
  finish?(text: string): string;
}
