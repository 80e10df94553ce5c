import type { Command } from "../command.js";
import { checkCommand } from "./check.js";
import { completionCommand } from "./completion.js";
import { convertCommand } from "./convert.js";
import { diffCommand } from "./diff.js";
import { getCommand } from "./get.js";
import { gitDiffCommand } from "./git/diff.js";
import { gitMergeCommand } from "./git/merge.js";
import { gitSetupCommand } from "./git/setup.js";
import { mergeCommand } from "./merge.js";
import { renameCommand } from "./rename.js";
import { setCommand } from "./set.js";
import { applyCommand } from "./tig/apply.js";
import { tigCheckCommand } from "./tig/check.js";
import { colorsCommand } from "./tig/colors.js";
import { migrateCommand } from "./tig/migrate.js";
import { upgradeCommand } from "./tig/upgrade.js";
import { unsetCommand } from "./unset.js";

export const COMMANDS: readonly Command[] = [
  convertCommand,
  checkCommand,
  getCommand,
  setCommand,
  unsetCommand,
  renameCommand,
  diffCommand,
  mergeCommand,
  gitSetupCommand,
  gitMergeCommand,
  gitDiffCommand,
  tigCheckCommand,
  migrateCommand,
  applyCommand,
  upgradeCommand,
  colorsCommand,
  completionCommand(() => COMMANDS),
];
