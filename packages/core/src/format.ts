// The entry for the authors of formats. docs/plugins.md describes each name, and all of them are promised.

export { defineFormat } from "./define-format.js";
export { option } from "./diagnostics/advice.js";
export { refuse } from "./diagnostics/diagnostic.js";
export { Report } from "./diagnostics/report.js";
export {
  type Change,
  type ListChange,
  type MapChange,
  type Replacement,
  type Site,
  spanOf,
} from "./editing/changes.js";
export { insertAt, insertLines, removeLines, replaceSpan, type Splice, startAboveComments } from "./editing/splice.js";
export type { EditPlan, FormatDefinition } from "./format-definition.js";
export { refuseTooDeep } from "./limits.js";
export { allComments, linesAbove } from "./model/comments.js";
export { safeKindOf } from "./model/scalars.js";
export { childrenOf, isScalar, listNode, mapNode, type Style, scalarNode } from "./model/tree.js";
export { reportingDataLoss } from "./plain/data-loss.js";
export { type EditText, plainEditor } from "./plain/edit.js";
export { type Parse, plainParser, type Reader } from "./plain/parse.js";
export { plainStringifier, type Stringify } from "./plain/stringify.js";
export { CommentCollector, commentAt } from "./reading/comment-collector.js";
export { excerpt } from "./text/characters.js";
export { indentationAt, lineEnd, lineStart, nextLineStart, startsLine } from "./text/lines.js";
export { textOf } from "./text/source.js";
export type { Likeness, Sample } from "./traits/detection.js";
export type { Traits } from "./traits/index.js";
export { type Capacity, fitDocument } from "./writing/fit.js";
export { indentUnit } from "./writing/indent.js";
export { LineWriter } from "./writing/line-writer.js";
