export { ConfigError } from "@confshift/core";
export { Configuration, type Getter, type Item } from "./configuration.js";
export { edit, parse, pom, stringify } from "./format.js";
