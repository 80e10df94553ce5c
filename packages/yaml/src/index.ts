export type {
  Data,
  Diagnostic,
  Edit,
  Format,
  Input,
  Listener,
  ParseOptions,
  Path,
  PlainEditOptions,
  Source,
  StringifyOptions,
} from "@confshift/core";
export { ConfigError } from "@confshift/core";
export { yaml } from "./format.js";
export type { YamlVersion } from "./options.js";
export { edit, parse, stringify } from "./plain.js";
