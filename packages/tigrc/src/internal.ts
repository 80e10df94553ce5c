// For confshift's own packages, which read tig's settings from other formats. Nothing here is promised to other programs.
export { asFindings, checkScript } from "./checking/check.js";
export { toCommand } from "./commands.js";
export * from "./syntax/arguments.js";
export * from "./syntax/color.js";
export * from "./syntax/names.js";
export { scan } from "./syntax/scan.js";
export * from "./syntax/shape.js";
export { followSources } from "./syntax/sources.js";
export * from "./syntax/statement.js";
export { buildTree } from "./tree/build.js";
export * from "./tree/edits.js";
export * from "./tree/flatten.js";
export { withLayoutsFirst } from "./tree/order.js";
export { resolveTigPath } from "./tree/resolve.js";
export * from "./tree/root.js";
export * from "./tree/settle.js";
export { applyUpgrades, findUpgrades } from "./upgrading/upgrade.js";
export { BOOLEAN_WORDS } from "./vocabulary/options.js";
