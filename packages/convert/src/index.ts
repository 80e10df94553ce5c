export type {
  Diagnostic,
  Difference,
  Document,
  EditResult,
  Format,
  IncludeHost,
  Node,
  ParseResult,
  Path,
  Source,
  StringifyResult,
} from "@confshift/core";
export { ConfigError } from "@confshift/core";
export { type CheckOptions, check } from "./check.js";
export { type ConvertOptions, convert, read } from "./convert.js";
export { type Detection, detectFormat } from "./detect.js";
export { dialectOfFile, formatOfFile } from "./detect-name.js";
export { type DiffOptions, type DiffResult, diff } from "./diff.js";
export { type GetMatch, type GetOptions, type GetResult, get } from "./get.js";
export type { Input, ReadOptions } from "./input.js";
export type { YamlVersion } from "./list.js";
export { type MergeOptions, merge } from "./merge.js";
export { mergeInto } from "./merge-into.js";
export { type BaseFormatName, type FormatName, formatNames, formats } from "./registry.js";
export { type RenameOptions, rename } from "./rename.js";
export { type EditOptions, type SetOptions, set, setAll, type UnsetOptions, unset, unsetAll } from "./set.js";
export { type Merge3Options, type Merge3Result, merge3 } from "./three-way/merge3.js";
export { type MigrateOptions, migrateTig, type TigFile, tigCommands, tigSettings, upgradeTig } from "./tig.js";
export {
  checkSchema,
  type StandardSchemaV1,
  type Validated,
  type ValidateOptions,
  type Validation,
  validate,
  validateAsync,
} from "./validate.js";
export type { ValueType } from "./value-text.js";
