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
export { env } from "./format.js";
export { edit, parse, stringify } from "./plain.js";
