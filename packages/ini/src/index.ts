export {
  ConfigError,
  type Data,
  type Diagnostic,
  type Edit,
  type Format,
  type Input,
  type Listener,
  type ParseOptions,
  type Path,
  type PlainEditOptions,
  type Source,
  type StringifyOptions,
} from "@confshift/core";
export { iniDialect } from "./dialect-formats.js";
export { ini } from "./format.js";
export { type DialectOption, edit, parse, stringify } from "./plain.js";
export type { DialectName } from "./programs.js";
