export { ConfigError } from "@confshift/core";
export { edit, parse, stringify, yaml } from "./format.js";
