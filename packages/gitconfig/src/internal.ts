// For @confshift/convert, which adds tig's settings to this format. Nothing here is promised to other programs.
export { gitconfigDefinition } from "./format.js";
export { scanWithIncludes } from "./includes.js";
export { spellValue } from "./values.js";
