export {
  ConfigError,
  type Data,
  type Diagnostic,
  type Edit,
  type EditResult,
  type Format,
  type IncludeHost,
  type Input,
  type Listener,
  type ParseOptions,
  type Path,
  type PlainEditOptions,
  type Source,
  type Span,
  type StringifyOptions,
} from "@confshift/core";
export { type CheckOptions, check } from "./checking/check.js";
export {
  type BindCommand,
  type ColorCommand,
  type Command,
  parseCommands,
  type SetCommand,
  type SourceCommand,
} from "./commands.js";
export { tigrc } from "./format.js";
export { edit, parse, stringify } from "./plain.js";
export type { Action } from "./syntax/action.js";
export type { Stroke } from "./syntax/strokes.js";
export { upgrade } from "./upgrading/upgrade.js";
export type { CommandFlag } from "./vocabulary/actions.js";
export * as vocabulary from "./vocabulary/index.js";
export type { ValueType } from "./vocabulary/options.js";
export type { ColumnSuccessor } from "./vocabulary/retired.js";
