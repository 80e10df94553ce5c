import type { FormatOptions } from "../format-types.js";
import type { ScalarNode } from "../model/tree.js";

export interface EditingTraits {
  /** Starts a comment that runs to the end of its line. Absent where the format has no comments. */
  readonly commentMarker?: string;
  /** A list is its key repeated, so one value is also a list of one. */
  readonly repeatsKeys?: boolean;
  /** A list of maps is its header repeated, so one section is also a list of one. */
  readonly repeatsSections?: boolean;
  /** The format's programs can read any single value as a list, so an index or `[]` reaches into one. */
  readonly listInValue?: {
    split(text: string): string[];
    /** `like` is the old value, whose spacing is followed. Undefined where the items would not come back. */
    join(items: readonly string[], like: string): string | undefined;
  };
  /** While the format's own program writes a file, it locks it with a file of the same name and this suffix. An edit does too. */
  readonly lockSuffix?: string;
  /** Stands between documents that are printed one after another. */
  readonly documentSeparator?: string;
  /**
   * Reads text in the format's own notation, such as `0x10`, and keeps that spelling. With `like`, the value that it
   * replaces, only text in the same notation as that one is read.
   */
  readLiteral?(text: string, like?: ScalarNode, options?: FormatOptions): ScalarNode | undefined;
}
