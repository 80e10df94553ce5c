import type { Report } from "../diagnostics/report.js";
import type { Comment, Node, ScalarNode } from "../model/tree.js";
import type { Source, Span } from "../text/source.js";

export interface Header {
  /** From the root down; empty for a header that returns to the root. */
  readonly names: readonly string[];
  readonly span: Span;
}

export interface Setting {
  /** The sections that a dotted key passes through, below the header's. */
  readonly parents: readonly string[];
  readonly name: string;
  readonly keySpan: Span;
  /** The value, with quotes and escapes undone. */
  readonly text: string;
  readonly span: Span;
  /** `absent` is a key with no equals sign, whose text is "true". */
  readonly form: "bare" | "quoted" | "absent";
  /** The key itself says that it is a list, as INI's `key[]` does. */
  readonly listed?: boolean;
  /** The value as written, where writing `text` plainly could change it for some program. */
  readonly spelling?: string;
}

/** Hears the lines of a flat file, in order. */
export interface LineListener {
  blank(): void;
  comment(comment: Comment, inline: boolean): void;
  header(header: Header): void;
  setting(setting: Setting): void;
}

/** What sets POM, git config and INI apart. Their mapping to and from the tree is shared. */
export interface Dialect {
  readonly format: string;
  readonly title: string;
  readonly commentMarker: string;
  readonly inlineComments: boolean;
  readonly indent: string;
  /** How many names a header holds. Deeper ones share the last name, joined by dots. */
  readonly headerDepth: number;
  readonly dottedKeys: boolean;
  /** Keys and top-level sections match without case. */
  readonly ignoresCase: boolean;
  /** A header without keys is an empty map; otherwise it is nothing. */
  readonly keepsEmptySections: boolean;
  /** What a stand-in is made of. */
  readonly word: RegExp;
  /** For a list that is one value. Without this, a list is a repeated key. */
  readonly commaLists?: {
    split(text: string): string[];
    /** Undefined where the items would not come back. */
    join(items: readonly string[]): string | undefined;
    /** The same value, quoted over several lines. */
    spread(items: readonly string[]): string;
  };

  scan(source: Source, listener: LineListener, report: Report): void;
  /** The format's own reading of bare text, for `--types full`. */
  readFully(text: string): Node | undefined;

  isKey(name: string): boolean;
  isSection(name: string, depth: number): boolean;
  /** Whether the section at this depth can be opened a second time. The root has depth 0. */
  reopens(depth: number): boolean;
  canHold(text: string): boolean;
  spellHeader(names: readonly string[]): string;
  /** `like` is the value that this one replaces, whose quotes it follows. */
  spellValue(text: string, mustQuote: boolean, like?: string): string;
  spellListKey?(name: string, list: Node): string;
  /** A warning for a value that stands before the first header. */
  readonly rootValueWarning?: string;
}

export const NO_PARENTS: readonly string[] = [];

export function isScalarList(node: Node): node is Node & { kind: "list"; items: ScalarNode[] } {
  return node.kind === "list" && node.items.every((item) => item.kind !== "map" && item.kind !== "list");
}
