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
export { json, jsonc, jsonl } from "./format.js";
export { json5 } from "./json5/format.js";
export { edit, parse, stringify } from "./plain.js";
