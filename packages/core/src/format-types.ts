import type { Diagnostic } from "./diagnostics/diagnostic.js";
import type { LossOptions } from "./diagnostics/report.js";
import type { Operation } from "./editing/operation.js";
import type { Path } from "./model/path.js";
import type { Document, Node } from "./model/tree.js";
import type { IncludeHost } from "./reading/includes.js";
import type { Input } from "./reading/input.js";
import type { Source } from "./text/source.js";
import type { Traits } from "./traits/index.js";

/** How bare text is read in the formats that have no types: see `--types`. */
export type TypeMode = "safe" | "full" | "none";

/**
 * The options that belong to one format. Each reaches the format as it was given. A format's package adds its own to
 * this interface, with `declare module "@confshift/core"`.
 */
export interface FormatOptions {
  /** The file is several documents, one after another, and the tree is the list of them. */
  stream?: boolean;
}

export interface ParseOptions extends FormatOptions, LossOptions {
  /** The file's name, for messages about text or bytes. */
  name?: string;
  types?: TypeMode;
  /** Follow includes through this host. Without it they stay data. */
  includes?: IncludeHost;
}

export interface StringifyOptions extends FormatOptions, LossOptions {
  /** Whether hint comments are written; true by default. */
  hints?: boolean;
  /** The number of spaces for each level, or the white space itself, in formats that indent. */
  indent?: number | string;
}

export interface EditOptions extends StringifyOptions, Pick<ParseOptions, "name"> {}

/** In every result, the value is absent exactly when a diagnostic is an error. */
export interface ParseResult {
  document?: Document;
  diagnostics: Diagnostic[];
}

export interface StringifyResult {
  text?: string;
  diagnostics: Diagnostic[];
}

export interface EditResult {
  /** The edited text; `encode` gives its bytes in the original encoding. */
  source?: Source;
  diagnostics: Diagnostic[];
}

export interface Format {
  readonly name: string;
  /** The name for people: "git config". */
  readonly title: string;
  /** Matches the paths of files in this format, written with forward slashes. */
  readonly fileNames: RegExp;
  /** For files that are written, without the dot. */
  readonly extension: string;
  /** Values are text and keys are flat, so a key can be both a value and a section. */
  readonly untyped: boolean;
  /** Each is named `FORMAT:DIALECT`, and is chosen for the files of this format that match its `fileNames`. */
  dialects?(): readonly Format[];
  /** The rules that the format states about itself. */
  readonly traits: Traits;
  parse(input: Input, options?: ParseOptions): ParseResult;
  stringify(document: Document, options?: StringifyOptions): StringifyResult;
  /**
   * Applies all of the operations or none, and leaves every other byte as it is. A function gets the tree first.
   * The result is parsed again, and refused unless its data, comments and hints are right.
   */
  apply(
    input: Input,
    operations: readonly Operation[] | ((root: Node) => readonly Operation[]),
    options?: EditOptions,
  ): EditResult;
  /** As `apply`, with the operations that lead to the tree that `update` returns. `update` copies what it changes. */
  edit(input: Input, update: (root: Node) => Node, options?: EditOptions): EditResult;
  /** `path` as the tree spells it, by the format's rules of lookup. */
  resolvePath(root: Node, path: Path): Path;
}
