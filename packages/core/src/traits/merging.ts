import type { Report } from "../diagnostics/report.js";
import type { TypeMode } from "../format-types.js";
import type { Path } from "../model/path.js";
import type { Node } from "../model/tree.js";

/** What merge and diff must know of the program that reads a file. Paths here name keys, and hold no indexes. */
export interface MergingTraits {
  /** Whether the program gathers every value of the key at `path`, instead of taking the last. */
  collects?(path: Path): boolean;
  /** Whether the last name of `path` matches without case. */
  ignoresCase?(path: Path, isSection: boolean): boolean;
  /** Whether the key at `path` makes the program read another file at that point. */
  isInclude?(path: Path): boolean;
  /** Names for what the key at `path` acts on. The order of two keys matters when they share a name. */
  actsOn?(path: Path, value: string): readonly string[];
  /** Whether the key at `path` changes how the program reads the keys below it that share a name from `actsOn`. */
  isSwitch?(path: Path): boolean;
  /** The program reads the lines in turn, so two texts joined mean the first and then the second. */
  readonly readsInOrder?: boolean;
  /** The one key that the root can have, where the format holds nothing else. */
  readonly onlyRootKey?: string;
  /** The name of the format that is this one with comments. */
  readonly commentedVariant?: string;
  /** A tree from another format, with the keys and values that this format would read it back with. */
  inOwnSpelling?(root: Node, types: TypeMode | undefined): Node;
  /** The tree that the format's flat keys stand for: `app.hosts[0]` is an item of a list in a map. */
  nested?(root: Node, report: Report): Node;
  /** The flat keys `a[0]` and `a[1]` are one list to the program, and a later file's list replaces all of them. */
  readonly takesListsWhole?: boolean;
  /** The tree with one spelling for all values that mean the same to the program. */
  canonical?(root: Node, types: TypeMode | undefined): Node;
  /** Adjusts two trees for the settings that do more than replace the earlier value of their own key. */
  beforeMerge?(earlier: Node, later: Node): readonly [earlier: Node, later: Node];
  /** Puts the keys of a merged tree in an order in which all of them take effect. */
  afterMerge?(root: Node): Node;
}
