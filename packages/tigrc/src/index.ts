export { ConfigError } from "@confshift/core";
export { check } from "./checking/check.js";
export {
  type BindCommand,
  type ColorCommand,
  type Command,
  parseCommands,
  type SetCommand,
  type SourceCommand,
} from "./commands.js";
export { edit, parse, stringify, tigrc } from "./format.js";
export type { Action } from "./syntax/action.js";
export type { Stroke } from "./syntax/strokes.js";
export { upgrade } from "./upgrading/upgrade.js";
export type { CommandFlag } from "./vocabulary/actions.js";
export * as vocabulary from "./vocabulary/index.js";
export type { ValueType } from "./vocabulary/options.js";
export type { ColumnSuccessor } from "./vocabulary/retired.js";
