import { checkSettings, warnOfNewFindings } from "./check.js";
import { resolveInTigTree } from "./tree-paths.js";

interface TigSettings {
  readonly check: typeof checkSettings;
  readonly warnOfNewFindings: typeof warnOfNewFindings;
  readonly resolvePath: typeof resolveInTigTree;
}

/** What the everyday commands do with a file that has tig's settings. It is an object so that the CLI can load it on first use. */
export const tigSettings: TigSettings = { check: checkSettings, warnOfNewFindings, resolvePath: resolveInTigTree };
