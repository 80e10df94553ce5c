import type { Diagnostic } from "@confshift/core";
import { refuse } from "@confshift/core/format";
import { finalPath, isPresent } from "@confshift/core/node-internal";
import { migrate } from "@confshift/tig/internal";
import { findSettingsFiles } from "@confshift/tig/node-internal";
import { type Command, defineCommand } from "../../command.js";
import { Files } from "../../files/files.js";
import { deliver } from "../../files/output.js";
import { INPUT_OPTIONS, OUTPUT_OPTIONS, outputFormat, WRITE_OPTIONS, writeOptions } from "../../options.js";
import { formatNamed } from "../../plugins.js";

/** What to do with the result, which tig does not load by itself. */
function nextStep(output: string | undefined, extension: string, hasGitKeys: boolean): string {
  const isSaved = output !== undefined && output !== "-";
  const file = isSaved ? output : `tig.${extension}`;
  const word = /^[\w./+@:=-]+$/.test(file) ? file : `'${file.replaceAll("'", "'\\''")}'`;
  const apply = `run "confshift tig apply ${word}${hasGitKeys ? " --take-over" : ""}" to have tig load it`;
  return `next: ${isSaved ? "" : `save this with -o ${file}, and `}${apply}`;
}

export const migrateCommand: Command = defineCommand({
  name: "tig migrate",
  operands: "",
  summary: "Gather the settings that tig loads into one file; POM by default",
  options: {
    ...WRITE_OPTIONS,
    ...OUTPUT_OPTIONS,
    upgrade: { type: "boolean", describe: "Rewrite retired forms to today's" },
    "keep-sources": { type: "boolean", describe: "Keep source lines, instead of copying the files that they name" },
    tigrc: { type: "string", repeats: true, describe: "Read this tigrc, not the user's" },
    gitconfig: { type: "string", repeats: true, describe: "Read this git config, not the global one" },
    system: { type: "boolean", describe: "Take the system's tigrc and git config too" },
    repo: { type: "boolean", describe: "Take the current repository's git config too" },
    encoding: INPUT_OPTIONS.encoding,
  },
  examples: [
    ["-o tig.pom", "Write all settings to one POM file"],
    ["--upgrade --to tigrc", "Print one tigrc in today's forms"],
  ],
  run(_, flags, terminal) {
    const reader = new Files(terminal, flags.encoding);
    const to = outputFormat(flags) ?? "pom";
    const named = { tigrc: flags.tigrc, gitconfig: flags.gitconfig };
    const found = findSettingsFiles(reader, { ...named, ignoresRepository: !flags.repo });
    if (flags.repo && !found.isInRepository)
      refuse("usage", "--repo needs a working directory inside a git repository");
    const files = found.files.map((file) => ({ ...file, stays: file.scope === "system" && !flags.system }));
    const { upgrade, "keep-sources": keepSources, output } = flags;
    const options = { ...writeOptions(flags), upgrade, keepSources, includes: found.includes };
    const { text, diagnostics, taken, hasGitKeys } = migrate(files, formatNamed(to, flags), options);
    const suggestion = found.searched.length > 0 ? `looked in ${found.searched.join(", ")}` : undefined;
    terminal.report(
      [
        ...taken.map((name): Diagnostic => ({ code: "file-read", severity: "note", message: `read ${name}` })),
        ...diagnostics.map((diagnostic) =>
          diagnostic.code === "key-not-found" ? { ...diagnostic, suggestion } : diagnostic,
        ),
      ],
      { all: true },
    );
    const read = [...reader.contents.keys()];
    if (output && isPresent(output) && read.some((path) => path !== "-" && finalPath(path) === finalPath(output))) {
      refuse("usage", `${output} is one of the files that were read, and a migration changes none of them`);
    }
    if (deliver({ text, diagnostics: [] }, { ...flags, to }, reader, terminal)) {
      terminal.inform(nextStep(output, formatNamed(to, flags).extension, hasGitKeys));
    }
  },
});
