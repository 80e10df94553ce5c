// For confshift's own packages, which are released together. Nothing here is promised to other programs.

export { isOnWeb } from "@confshift/schema/internal";
export { isTemplateName, originalName } from "./detect-name.js";
export { lockSuffixOfFile, lockSuffixOfFormat } from "./lock-suffix.js";
export { mayNameSchema, type NamedSchema, schemaUsesIn } from "./named-schemas.js";
export { adviceOnName, baseFormats, findFormat, formatNamed } from "./registry.js";
export { withoutValues } from "./without-values.js";
