// For confshift's own packages, which are released together. Nothing here is promised to other programs.
export { checkDocument, documentsOf, type Part } from "./checking/check-document.js";
export { run, runAsync } from "./checking/run.js";
export { isOnWeb } from "./json-schema/on-web.js";
export { type Layered, type LayeringOptions, layering } from "./layers.js";
export type { Layer } from "./reading/value.js";
export { type Opener, readDocument, requireSchema, validation } from "./validate.js";
