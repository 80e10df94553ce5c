// For @confshift/tig, which adds tig's settings to this format. Nothing here is promised to other programs.
export { type Definition, readDefinitions, remoteUrlFinder } from "./definitions.js";
export { gitconfigDefinition } from "./format.js";
export { scanWithIncludes } from "./includes/expand.js";
export { eachValue } from "./includes/order.js";
export { spellValue } from "./values.js";
