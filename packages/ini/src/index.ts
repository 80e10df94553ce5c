export { ConfigError } from "@confshift/core";
export { edit, ini, parse, stringify } from "./format.js";
