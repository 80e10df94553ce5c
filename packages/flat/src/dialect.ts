import type { Comment, Entry, MapNode, Node, Path, ScalarNode, Source, Span, TypeMode } from "@confshift/core";
import type { Report, Style } from "@confshift/core/format";
import type { Remark } from "@confshift/core/internal";
import type { Conventions } from "./conventions.js";
import type { Hint, ItemType } from "./hints.js";

export interface Header {
  /** From the root down; empty for a header that returns to the root. */
  readonly names: readonly string[];
  /** Empty where the file returns to a section without saying so. */
  readonly span: Span;
  /** An `item` is a repeated section, whose last name is its number. A `block` is opened by a key. */
  readonly form?: "item" | "block";
  /** A convention makes lists of the sections on the way whose keys are numbers. */
  readonly numberedAreLists?: boolean;
}

export interface Setting {
  /** The sections that a dotted key passes through, below the header's. */
  readonly parents: readonly string[];
  readonly name: string;
  readonly keySpan: Span;
  /** What stands before the key and is no part of it, as `export ` does. */
  readonly prefix?: string;
  /** The value, with quotes and escapes undone. */
  readonly text: string;
  readonly span: Span;
  /** `absent` is a key with no separator; its text is what the program takes for that. */
  readonly form: "bare" | "quoted" | "absent";
  /** The key itself says that it is a list, as INI's `key[]` does. */
  readonly listed?: boolean;
  /** The value as written, where writing `text` anew could change it for some program. */
  readonly spelling?: string;
  /** What a convention says of the value, unless a hint above it says otherwise. */
  readonly implied?: Hint;
  readonly remark?: Remark;
  /** What is lost in a format that has no comment to hold the remark. */
  readonly caveat?: string;
  /** Where the value ends to the programs that see no comment after it. An edit replaces all of that. */
  readonly doubtfulEnd?: number;
  /** The file ends where the value was to go on, so it would take in the next line that is not blank. */
  readonly isOpen?: boolean;
}

export interface FlatStyle extends Style {
  readonly remark?: Remark;
  /** That of the map's header. */
  readonly form?: Header["form"];
  /** The `prefix` of the value's line. */
  readonly prefix?: string;
}

/** A scanner calls one of these methods for each line of a flat file, in order. */
export interface LineListener {
  blank(): void;
  comment(comment: Comment, inline: boolean): void;
  header(header: Header): void;
  setting(setting: Setting): void;
}

/** A line whose key has an `entry` already. */
export interface Repeat {
  readonly entry: Entry;
  readonly node: Node;
  readonly setting: Setting;
  readonly section: readonly string[];
  /** No other key stands between this line and the key's last one. */
  readonly isAdjacent: boolean;
  readonly grammar: Grammar;
  readonly report: Report;
}

export type Scan = (source: Source, listener: LineListener, report: Report) => void;

/** What it takes to read a flat format. It stands apart so that a program that only reads bundles no writer. */
export interface Grammar {
  readonly format: string;
  readonly title: string;
  readonly scan: Scan;

  isKey(name: string): boolean;
  /** Keys and top-level sections match without case. */
  readonly ignoresCase?: boolean;
  /** What a stand-in is made of; letters, digits and underscores by default. */
  readonly word?: RegExp;

  /** A header without keys is an empty map; otherwise it is nothing. */
  readonly keepsEmptySections?: boolean;
  /** Whether the section at this depth can be opened a second time. The root has depth 0. */
  reopens?(depth: number): boolean;

  /** What this line means, whose key was given before: `gather`, `gatherInOrder`, `keepLast` or `forbidRepeat`. */
  repeats(setting: Setting): (repeat: Repeat) => void;
  /** The items of a list that is one value. Without this, a list is a repeated key. */
  splitList?(text: string): string[];
  /** A key whose list is the key repeated, in spite of `splitList`. */
  isRepeatable?(name: string): boolean;

  /** Where a joined list may mix types: the list that an `items` hint describes, if the hint fits. */
  readTypedList?(setting: Setting, itemTypes: readonly ItemType[], types: TypeMode): Node | undefined;

  /** The format's own reading of bare text, for `--types full`. */
  readFully?(text: string): Node | undefined;
  /** The bare text that the program reads as null. */
  readonly nullText?: string;
}

interface CommentChoices {
  readonly commentMarker: string;
  /** Whether a comment of the input, given with its marker, may keep that marker. */
  keepsMarker?(comment: string): boolean;
  readonly inlineComments?: boolean;
}

interface KeyChoices {
  /** Between key and value; ` = ` by default. */
  readonly separator?: string;
  /** New lines get `separator` even where the file has another. */
  readonly separatorIsFixed?: boolean;
  /** Before the keys of a section. */
  readonly indent?: string;
  /** A dot in a key or header nests. */
  readonly dottedKeys?: boolean;
  /** The program cannot read hints, and would miss a key that is written as a stand-in. */
  readonly mindsStandIns?: boolean;
  /** For a key that needs escapes. */
  spellKey?(name: string): string;
  /** A key that is a command, which a space and nothing else parts from its argument. */
  isDirective?(name: string): boolean;
  /** A key after which the program may be in another section, as after some includes. New keys go above it. */
  endsSection?(name: string): boolean;
  /** Whether a conversion writes true as this key alone. */
  standsAlone?(name: string): boolean;
  /** Whether the program knows this key only without a value, so that an edit too writes true as the key alone. */
  takesNoValue?(name: string): boolean;
}

interface ValueChoices {
  /** `like` is the value that this one replaces, whose quotes it follows. */
  spellValue(text: string, mustQuote: boolean, like?: string): string;
  /** For a number, a date or the empty text of null, where the program does not take each of them bare. */
  spellTyped?(text: string): string;
  /** The remark of a value that has none, where the way that it was written shows one. */
  impliedRemark?(node: ScalarNode): Remark | undefined;
  /** Undefined where the remark does not fit the text. */
  spellRemarked?(text: string, remark: Remark): string | undefined;
  /** Whether only a hint can keep this string what it is. `looksTyped` says that it would read as another type. */
  needsStringHint?(text: string, looksTyped: boolean): boolean;
  /** Text that fails this is written with JSON's escapes and a hint. */
  canHold?(text: string): boolean;
  /** Why the program could not be given this text in any spelling. */
  unwritable?(text: string): string | undefined;
  /** Why a program will not read this text as it is meant. */
  changes?(text: string): string | undefined;
}

interface ListChoices {
  /** The inverse of `splitList`; undefined where the items would not come back. */
  joinList?(items: readonly string[]): string | undefined;
  /** The same value, quoted over several lines. */
  spreadList?(items: readonly string[]): string;
  /** The key of each line of a list, where it is not the list's own key. */
  spellListKey?(name: string, list: Node): string;
}

export interface Sections {
  /** How many names a header holds. Deeper ones share the last name, joined by dots. */
  readonly depth: number;
  isName(name: string, depth: number): boolean;
  spell(names: readonly string[]): string;
  /** A warning for a value that stands before the first header. */
  readonly rootValueWarning?: string;
  /** For a list of maps that is written as one header, again and again. */
  readonly repeated?: {
    writes(name: string, list: Node): boolean;
    /** The rule by which the scanner takes such sections for a list, with no hint. */
    readonly isList: RepeatRule;
  };
  /** For a map that is written as indented lines under its key. */
  readonly blocks?: {
    /** `names` ends with the map's own. */
    writes(names: readonly string[], map: MapNode): boolean;
    readonly open: string;
    readonly close?: string;
  };
}

/** Whether sections of one name are a list, as against one section in parts. */
export type RepeatRule = (name: string, shareKey: boolean) => boolean;

/** The key for a path, in a format that has no sections. `isNested` says that the tree has any map or list in it. */
export type FlatKey = (path: Path, value: Node, isNested: boolean) => string;

/** The choices that set one flat format apart. The mapping to and from the tree is shared. */
export interface Dialect extends Grammar, CommentChoices, KeyChoices, ValueChoices, ListChoices {
  /** A format has one of these two. */
  readonly sections?: Sections;
  readonly flatKey?: FlatKey;
  /** Those that the file states, and that new lines follow. */
  readonly conventions?: Conventions;
  /** The hint that states them, for the top of a new file. */
  readonly openingHint?: string;
}

export const NO_PARENTS: readonly string[] = [];

export function isScalarList(node: Node): node is Node & { kind: "list"; items: ScalarNode[] } {
  return node.kind === "list" && node.items.every((item) => item.kind !== "map" && item.kind !== "list");
}

/** Whether a list under this key is one value, as against the key repeated. */
export function joinsList(name: string, { splitList, isRepeatable }: Grammar): boolean {
  return splitList !== undefined && !isRepeatable?.(name);
}

export function flatStyleOf(node: Node, { format }: Grammar): FlatStyle | undefined {
  return node.style?.format === format ? node.style : undefined;
}
