export {
  ConfigError,
  type Data,
  type Diagnostic,
  type Edit,
  type Format,
  type IncludeHost,
  type Input,
  type Listener,
  type Location,
  type ParseOptions,
  type Path,
  type PlainEditOptions,
  type Source,
  type StringifyOptions,
} from "@confshift/core";
export { gitconfig } from "./format.js";
export { GitConfig, type GitConfigOptions, type Variable } from "./lookup.js";
export { edit, parse, stringify } from "./plain.js";
