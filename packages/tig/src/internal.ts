// For confshift's own packages, which are released together. Nothing here is promised to other programs.
export { tigTreeTraits } from "@confshift/tigrc/internal";
export { planApplication } from "./applying/plan.js";
export { isUnchangedOutput, withoutStamp, withStamp } from "./applying/stamp.js";
export { checkSettings } from "./check.js";
export { gitconfig } from "./git/format.js";
export type { SettingsFile } from "./loading/read.js";
export { type Migration, type MigrationOptions, migrate } from "./migrating/migrate.js";
export { listCommands, loadSettings } from "./settings.js";
export { shellWord } from "./shell-word.js";
export { areaNameOf } from "./theme/theme.js";
export { tigSettings } from "./tig-settings.js";
export { upgrade } from "./upgrade.js";
