// For @confshift/tig, which reads tig's settings from other formats. Nothing here is promised to other programs.
export { asFindings, checkStatements } from "./checking/check.js";
export { findErasures, reportErasures, reportIdleErasures, reportNeedless } from "./checking/needless.js";
export { UPGRADE_ADVICE } from "./checking/problem.js";
export { refuseBadVersion } from "./checking/releases.js";
export { isRejected } from "./checking/statement.js";
export { toCommand } from "./commands.js";
export { obstacleInTigrc } from "./edit.js";
export { argumentEnd, splitArguments, tidyArguments, unquote } from "./syntax/arguments.js";
export { areaIdentity, isQuoted, NO_HEX_COLORS, readColor, splitArea, startsWithHexColor } from "./syntax/color.js";
export { normalName, optionOf } from "./syntax/names.js";
export { scan } from "./syntax/scan.js";
export { faultOfShape } from "./syntax/shape.js";
export { followSources, type SourcedFile, type SourceRules } from "./syntax/sources.js";
export {
  addStatement,
  addWithComments,
  asComment,
  describeSetting,
  groupStatements,
  isStatement,
  type Line,
  type Script,
  type Statement,
} from "./syntax/statement.js";
export { withBindingLines } from "./tree/binding-lines.js";
export { buildTree } from "./tree/build.js";
export { type Addition, planEdits, type StatementEdits } from "./tree/edits.js";
export { flattenTree, type Obstacle } from "./tree/flatten.js";
export { identityOf, subjectOf, unbindsEverywhere } from "./tree/identity.js";
export { readByTigTraits, tigTreeTraits } from "./tree/merging.js";
export { findOverrides } from "./tree/overrides.js";
export { readBack, reportRespelling, wantedScript } from "./tree/read-back.js";
export { isTigName, resolveTigPath } from "./tree/resolve.js";
export { tigOf, withTig } from "./tree/root.js";
export { paintedArea } from "./upgrading/names.js";
export { applyUpgrades, commentOut, findUpgrades, type Upgrades } from "./upgrading/upgrade.js";
export { ATTRIBUTES, LINE_AREAS } from "./vocabulary/colors.js";
export { BOOLEAN_WORDS } from "./vocabulary/options.js";
export { isNewer } from "./vocabulary/releases.js";
