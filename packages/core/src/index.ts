export { createSource, decode, encode, formatDiagnostic, formatPath, locate, toJS } from "./checked.js";
export type { Advice, AdvisedOption } from "./diagnostics/advice.js";
export type { DiagnosticCode } from "./diagnostics/codes.js";
export { ConfigError, type Diagnostic, type Loss, type Severity } from "./diagnostics/diagnostic.js";
export type { LossPolicy } from "./diagnostics/report.js";
export type { Operation } from "./editing/operation.js";
export type {
  EditOptions,
  EditResult,
  Format,
  FormatOptions,
  ParseOptions,
  ParseResult,
  StringifyOptions,
  StringifyResult,
  TypeMode,
} from "./format-types.js";
export { LIMITS } from "./limits.js";
export type { Difference } from "./model/compare.js";
export { type IssuePath, nodeAt, type Path, parsePath } from "./model/path.js";
export { type Data, fromJS } from "./model/plain-data.js";
export type {
  Comment,
  CommentLine,
  Comments,
  Document,
  Entry,
  ListNode,
  MapNode,
  Node,
  ScalarKind,
  ScalarNode,
} from "./model/tree.js";
export type { Edit, PlainEditOptions } from "./plain/edit.js";
export type { Listener } from "./plain/parse.js";
export type { IncludeHost } from "./reading/includes.js";
export type { Input } from "./reading/input.js";
export type { Decoded, DecodeOptions } from "./text/decode.js";
export type { Location, Source, Span } from "./text/source.js";
