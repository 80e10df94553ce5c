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
export { xml } from "./format.js";
export { edit, parse, stringify } from "./plain.js";
