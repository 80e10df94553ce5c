import type { FormatOptions } from "../format-types.js";
import type { Path } from "../model/format-path.js";
import type { Entry, MapNode, ScalarNode } from "../model/tree.js";
import type { Source, Span } from "../text/source.js";

/** A map whose program is known. That settles what an empty map cannot show about a new key. */
export interface KnownMap {
  /** Without it, the map may be in any file of a format with types. */
  readonly file?: RegExp;
  /** Matches the map's path. */
  readonly map: RegExp;
  readonly key?: RegExp;
  /** Matches the `kind` that stands beside the map. */
  readonly kind?: RegExp;
  /** A dot is a part of a key here, and opens no map. */
  readonly keepsDots?: boolean;
  readonly holdsStrings?: boolean;
}

export interface EditingTraits {
  /** Starts a comment that runs to the end of its line. Absent where the format has no comments. */
  readonly commentMarker?: string;
  /** Whether the program of this file takes the comments of `commentedVariant`, though the format has none. */
  allowsComments?(source: Source): boolean;
  /** A list is its key repeated, so one value is also a list of one. */
  readonly repeatsKeys?: boolean;
  /** A list of maps is its header repeated, so one section is also a list of one. */
  readonly repeatsSections?: boolean;
  /** Any key may be repeated, so a value or a map that stands once, at any depth, is also a list of one. */
  readonly repeatsAnyKey?: boolean;
  /** The format's programs can read any single value as a list, so an index or `[]` reaches into one. */
  readonly listInValue?: {
    split(text: string): string[];
    /** `like` is the old value, whose spacing is followed. Undefined where the items would not come back. */
    join(items: readonly string[], like: string): string | undefined;
  };
  /** An element has text beside its attributes. A path to it means that text, except to `unset`. */
  readonly ownText?: {
    /** The key that holds the text, once the element is a map. */
    readonly key: string;
    /** Whether a single value joins what this map holds. Otherwise it replaces the map. */
    fitsIn(map: MapNode): boolean;
  };
  /** Whether this value of the key at `path` clears those before it, as an empty one does in systemd. `set` keeps it. */
  isReset?(path: Path, text: string): boolean;
  /** The map at `path` stands for a repeated key of the file, so `[]` adds a line, which arrives as the map's own value. */
  isRepeatedLine?(path: Path): boolean;
  /** For a comment that needs more than a marker before it: the line that holds `text`. */
  spellComment?(text: string): string;
  /** Where the text names a key, if that is more than its `keySpan`. `rename` writes the new name in each place. */
  placesOfKey?(entry: Entry): readonly Span[];
  /** The key that `rename` gives, where a key is more than the name in the text. */
  keyForName?(name: string, oldKey: string): string;
  readonly knownMaps?: readonly KnownMap[];
  /** Such files often hold passwords under any name, so diagnostics and dry runs mask their values. */
  readonly holdsSecrets?: boolean;
  /** While the format's own program writes a file, it locks it with a file of the same name and this suffix. An edit does too. */
  readonly lockSuffix?: string;
  /** Stands between documents that are printed one after another. */
  readonly documentSeparator?: string;
  /**
   * Reads text in the format's own notation, such as `0x10`, and keeps that spelling. With `like`, the value that it
   * replaces, only text in the same notation as that one is read.
   */
  readLiteral?(text: string, like?: ScalarNode, options?: FormatOptions): ScalarNode | undefined;
  /** The value for text that is said to be a string, where its bare spelling would be a keyword or a reference. */
  readString?(text: string): ScalarNode | undefined;
}
