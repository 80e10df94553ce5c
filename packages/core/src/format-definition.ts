import type { Diagnostic } from "./diagnostics/diagnostic.js";
import type { Report } from "./diagnostics/report.js";
import type { Change } from "./editing/changes.js";
import type { Splice } from "./editing/splice.js";
import type { EditOptions, Format, ParseOptions, StringifyOptions } from "./format-types.js";
import type { Document, Node } from "./model/tree.js";
import type { Source } from "./text/source.js";

/** What an edit asks of a format: the text, its tree, the tree that is wanted, and the changes between the two. */
export interface EditPlan {
  readonly source: Source;
  readonly root: Node;
  readonly wanted: Node;
  readonly changes: readonly Change[];
}

/** What a format package supplies. Each step reports what it finds, and may throw a ConfigError to stop. */
export interface FormatDefinition
  extends Partial<Pick<Format, "title" | "fileNames" | "extension" | "untyped" | "dialects" | "traits">> {
  readonly name: string;
  read(source: Source, report: Report, options: ParseOptions): Document;
  /** In the place of `read`, where an edit accepts more than a conversion does, such as an empty file. */
  readForEdit?: FormatDefinition["read"];
  write(document: Document, report: Report, options: StringifyOptions): string;
  /** Without it, every edit is refused. */
  splice?(plan: EditPlan, report: Report, options: EditOptions): Splice[];
  /** The tree that `wanted` will read back as, where the format respells what it is given. */
  readsBackAs?(wanted: Node): Node;
  /** Reports on an edited text whose data is right. `findings` are what reading it again found. */
  reviewEdited?(plan: EditPlan, edited: Source, findings: readonly Diagnostic[], report: Report): void;
  resolvePath?: Format["resolvePath"];
}
