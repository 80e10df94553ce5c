import { migrateTig } from "@confshift/convert";
import type { Diagnostic } from "@confshift/core";
import { refuse } from "@confshift/core/internal";
import { type Command, defineCommand } from "../../command.js";
import { Files, isPresent } from "../../files/files.js";
import { deliver } from "../../files/output.js";
import { finalPath } from "../../files/paths.js";
import { findTigSettings } from "../../files/tig-settings.js";
import { INPUT_OPTIONS, OUTPUT_OPTIONS, outputFormat, WRITE_OPTIONS, writeOptions } from "../../options.js";

export const migrateCommand: Command = defineCommand({
  name: "tig migrate",
  operands: "",
  summary: "Gather the settings that tig loads into one file; POM by default",
  options: {
    ...WRITE_OPTIONS,
    ...OUTPUT_OPTIONS,
    upgrade: { type: "boolean", describe: "Rewrite retired forms to today's" },
    tigrc: {
      type: "string",
      array: true,
      requiresArg: true,
      describe: "Read this tigrc, not the user's; may be repeated",
    },
    gitconfig: {
      type: "string",
      array: true,
      requiresArg: true,
      describe: "Read this git config, not the global one; may be repeated",
    },
    system: { type: "boolean", describe: "Read the system tigrc first" },
    repo: { type: "boolean", describe: "Read the current repository's config last" },
    encoding: INPUT_OPTIONS.encoding,
  },
  examples: [
    ["-o tig.pom", "Write all settings to one POM file"],
    ["--upgrade --to tigrc", "Print one tigrc in today's forms"],
  ],
  run(_, flags, terminal) {
    const files = new Files(terminal, flags.encoding);
    const to = outputFormat(flags) ?? "pom";
    const { found, searched } = findTigSettings(flags, files);
    const options = { ...writeOptions(flags), to, upgrade: flags.upgrade, includes: files.includeHost() };
    const { text, diagnostics } = migrateTig(found, options);
    const read = [...files.contents.keys()];
    const suggestion = searched.length > 0 ? `looked in ${searched.join(", ")}` : undefined;
    terminal.report(
      [
        ...read.map((path): Diagnostic => ({ code: "file-read", severity: "note", message: `read ${path}` })),
        ...diagnostics.map((diagnostic) =>
          diagnostic.code === "key-not-found" ? { ...diagnostic, suggestion } : diagnostic,
        ),
      ],
      { all: true },
    );
    const { output } = flags;
    if (output && isPresent(output) && read.some((path) => path !== "-" && finalPath(path) === finalPath(output))) {
      refuse("usage", `${output} is one of the files that were read, and a migration changes none of them`);
    }
    deliver({ text, diagnostics: [] }, { ...flags, to }, files, terminal);
  },
});
