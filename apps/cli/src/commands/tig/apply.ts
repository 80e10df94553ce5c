import { statSync } from "node:fs";
import type { EditResult, Source } from "@confshift/core";
import { refuse } from "@confshift/core/format";
import { attemptOn, isPresent, save } from "@confshift/core/node-internal";
import { commentOutTigKeys, planApplication } from "@confshift/tig/internal";
import { findSettingsFiles, userTigrcPath, userTigrcPaths } from "@confshift/tig/node-internal";
import { type Command, defineCommand } from "../../command.js";
import { Files } from "../../files/files.js";
import { type EditFlags, editInPlace } from "../../files/output.js";
import { EDIT_OPTIONS, INPUT_OPTIONS, inputOptions } from "../../options.js";
import type { Terminal } from "../../terminal.js";
import { openSettings } from "./open.js";
import { tigVersionOf, VERSION_OPTIONS } from "./options.js";

/** Saves a copy as `FILE.bak`, or as `FILE.bak.2` and so on, so that no earlier backup is lost. */
function backUp(path: string, bytes: Uint8Array): string {
  let backup = `${path}.bak`;
  for (let number = 2; isPresent(backup); number++) backup = `${path}.bak.${number}`;
  save(backup, bytes, { replaces: false, permissions: attemptOn(path, "read", () => statSync(path).mode) });
  return backup;
}

/** Edits a file under its lock, after a backup, and says what was `done`. */
function editWithBackup(
  path: string,
  flags: EditFlags,
  terminal: Terminal,
  done: string,
  edit: (source: Source) => EditResult,
): void {
  const files = new Files(terminal);
  let message: string | undefined;
  editInPlace(path, flags, files, terminal, (original) => {
    const result = edit(original);
    if (!result.source || flags["dry-run"]) return result;
    const bytes = files.contents.get(path);
    if (bytes && result.source.text === original.text) message = `${path} has these settings already`;
    else message = bytes ? `${done}; the old file is ${backUp(path, bytes)}` : done;
    return result;
  });
  if (message) terminal.report([{ code: "file-written", severity: "note", message }]);
}

export const applyCommand: Command = defineCommand({
  name: "tig apply",
  operands: "<file>",
  summary: "Write a file's settings to the tigrc that tig loads, with a backup",
  options: {
    ...INPUT_OPTIONS,
    ...EDIT_OPTIONS,
    ...VERSION_OPTIONS,
    "take-over": {
      type: "boolean",
      describe: "Also comment out the tig.* keys of the global git config, with a backup",
    },
    force: { type: "boolean", describe: "Write settings that tig would complain of" },
  },
  examples: [
    ["tig.pom --dry-run", "Show what would change"],
    ["tig.pom --take-over", "Make tig.pom the only source of tig's settings"],
  ],
  run([path = ""], flags, terminal) {
    const { force, "take-over": takeOver, "dry-run": dryRun } = flags;
    const file = openSettings(new Files(terminal, flags.encoding).read(path), flags);
    const target =
      userTigrcPath() ??
      refuse(
        "usage",
        "TIGRC_USER is empty, so tig loads no tigrc of yours",
        undefined,
        "unset it, or let it name a file",
      );
    const { files: others, includes } = findSettingsFiles(new Files(terminal), { tigrc: [] });
    const options = {
      ...inputOptions(flags),
      target,
      others,
      includes,
      takeOver,
      force,
      tigVersion: tigVersionOf(flags),
    };
    const { application, diagnostics } = planApplication(file, options);
    terminal.report(diagnostics, { all: true });
    if (!application) return;
    editWithBackup(
      target,
      { from: "tigrc", create: true, "dry-run": dryRun },
      terminal,
      `wrote ${target}`,
      ({ name }) => ({
        source: { name, text: application.text },
        diagnostics: [],
      }),
    );
    for (const config of application.takenOver) {
      const done = `commented out the tig.* keys in ${config}`;
      editWithBackup(config, { from: "gitconfig", "dry-run": dryRun }, terminal, done, commentOutTigKeys);
    }
    const hidden = userTigrcPaths().find((other) => other !== target && isPresent(other));
    if (hidden) terminal.inform(`tig does not read ${hidden}, because ${target} exists`);
  },
});
