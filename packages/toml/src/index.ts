export { ConfigError } from "@confshift/core";
export { edit, parse, stringify, toml } from "./format.js";
