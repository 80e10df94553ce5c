export { ConfigError } from "@confshift/core";
export { edit, gitconfig, parse, stringify } from "./format.js";
export { GitConfig, type Variable } from "./lookup.js";
