export { ConfigError } from "@confshift/core";
export { edit, json, jsonc, parse, stringify } from "./format.js";
