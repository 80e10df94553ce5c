import { sep } from "node:path";
import type { EditResult, Source } from "@confshift/core";
import { refuse } from "@confshift/core/format";
import { expandHome, FileReader, finalPath, isPresent, streamKindOf } from "@confshift/core/node-internal";
import { isUnchangedOutput, planApplication, shellWord, withoutStamp, withStamp } from "@confshift/tig/internal";
import { findSettingsFiles, userTigrcPath, userTigrcPaths } from "@confshift/tig/node-internal";
import { type Command, defineCommand } from "../../command.js";
import { Files } from "../../files/files.js";
import { type EditFlags, editInPlace } from "../../files/output.js";
import { EDIT_OPTIONS, INPUT_OPTIONS, inputOptions } from "../../options.js";
import type { Terminal } from "../../terminal.js";
import { Backup, refuseReadOnly } from "./backup.js";
import { openSettings } from "./open.js";
import { tigVersionOf, VERSION_OPTIONS } from "./options.js";

/** Edits a file under its lock, and says what was `done`. A file that holds anything of the user's own gets a backup. */
function editWithBackup(
  path: string,
  flags: EditFlags,
  terminal: Terminal,
  done: string,
  edit: (source: Source) => EditResult,
): void {
  const files = new Files(terminal);
  let message: string | undefined;
  let backup: Backup | undefined;
  const editAndBackUp = (original: Source): EditResult => {
    const result = edit(original);
    if (!result.source || flags["dry-run"]) return result;
    const bytes = files.contents.get(path);
    const { text } = result.source;
    const losesNothing = [text, withoutStamp(text)].includes(original.text) || isUnchangedOutput(original.text);
    if (bytes && !losesNothing) backup = new Backup(path, bytes);
    if (bytes && text === original.text) message = `${path} has these settings already`;
    else message = backup ? `${done}; the old file is ${backup.name}` : done;
    return result;
  };
  try {
    editInPlace(path, flags, files, terminal, editAndBackUp);
  } catch (error) {
    backup?.removeIfNeedless();
    throw error;
  }
  if (message) terminal.report([{ code: "file-written", severity: "note", message }]);
}

/** The name of the input in the stamp. It is the same in every folder, and in every home with the same dotfiles. */
function originOf(path: string): string {
  if (path === "-" || streamKindOf(path)) return "a pipe";
  const [whole, home] = [finalPath(path), finalPath(expandHome("~"))];
  return whole.startsWith(home + sep) ? `~${whole.slice(home.length)}` : whole;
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
    const tigrc = isPresent(target) && !streamKindOf(target) ? [target] : [];
    const { files: loaded, includes } = findSettingsFiles(new FileReader(), { tigrc, ignoresRepository: true });
    const tigVersion = tigVersionOf(flags);
    const options = { ...inputOptions(flags), target, loaded, includes, takeOver, force, tigVersion };
    const { application, diagnostics } = planApplication(file, options);
    terminal.report(diagnostics, { all: true });
    if (!application) return;
    const isItself = path !== "-" && finalPath(path) === finalPath(target);
    const text = isItself ? application.text : withStamp(application.text, originOf(path));
    if (!dryRun) {
      const printing = `"confshift convert ${shellWord(path)} --to tigrc" prints the text for it`;
      const isWritten = !loaded.some(({ source }) => source.name === target && source.text === text);
      if (isWritten) refuseReadOnly(target, `change it where it is made; ${printing}`);
      for (const { path: config } of application.takeOvers) {
        refuseReadOnly(config, "remove its tig.* keys where it is made, and apply without --take-over");
      }
    }
    editWithBackup(
      target,
      { from: "tigrc", create: true, "dry-run": dryRun },
      terminal,
      `wrote ${target}`,
      ({ name }) => ({
        source: { name, text },
        diagnostics: [],
      }),
    );
    for (const { path: config, edit } of application.takeOvers) {
      const done = `commented out the tig.* keys in ${config}`;
      editWithBackup(config, { from: "gitconfig", "dry-run": dryRun }, terminal, done, edit);
    }
    const hidden = userTigrcPaths().find((other) => other !== target && isPresent(other));
    if (hidden) terminal.inform(`tig does not read ${hidden}, because ${target} exists`);
  },
});
