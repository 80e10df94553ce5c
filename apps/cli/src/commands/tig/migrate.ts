import { formatNamed } from "@confshift/convert/node-internal";
import type { Diagnostic, Format, Severity } from "@confshift/core";
import { refuse } from "@confshift/core/format";
import { finalPath, isPresent } from "@confshift/core/node-internal";
import { type Migration, migrate, shellWord } from "@confshift/tig/internal";
import { findSettingsFiles } from "@confshift/tig/node-internal";
import { type Command, defineCommand } from "../../command.js";
import { Files } from "../../files/files.js";
import { deliver } from "../../files/output.js";
import { INPUT_OPTIONS, OUTPUT_OPTIONS, outputFormat, WRITE_OPTIONS, writeOptions } from "../../options.js";
import { firstOfEachCode, onOneLine } from "./brief.js";
import { tigVersionOf, VERSION_OPTIONS } from "./options.js";

/** What to do with the result, which tig does not load by itself. */
function nextStep(output: string | undefined, { extension, title, traits }: Format, flags: readonly string[]): string {
  if (traits.nested) return `"confshift tig apply" cannot read the flat keys of ${title}; for that, migrate to POM`;
  const isSaved = output !== undefined && output !== "-";
  const file = isSaved ? output : `tig.${extension}`;
  const apply = `run "confshift tig apply ${[shellWord(file), ...flags].join(" ")}" to have tig load it`;
  return `next: ${isSaved ? "" : `save this with -o ${file}, and `}${apply}`;
}

function noteOnReading(names: string): Diagnostic {
  return { code: "file-read", severity: "note", message: `read ${names}` };
}

/** What people are shown: each error in full, a line for each change, and a line for each kind of anything else. */
function inBrief({ taken, diagnostics, findings }: Migration): Diagnostic[] {
  const { options } = migrateCommand;
  const graded = (severity: Severity): Diagnostic[] => diagnostics.filter((each) => each.severity === severity);
  return [
    ...(taken.length > 0 ? [noteOnReading(taken.join(", "))] : []),
    ...firstOfEachCode(graded("note"), options, "--diagnostics json"),
    ...firstOfEachCode(findings, options, '"confshift tig check"'),
    ...graded("warning").map((warning) => onOneLine(warning, options)),
    ...graded("error"),
  ];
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
    "with-git-colors": { type: "boolean", describe: "Also take the colours that tig takes from git's color.* keys" },
    tigrc: { type: "string", repeats: true, describe: "Read this tigrc, not the user's" },
    gitconfig: { type: "string", repeats: true, describe: "Read this git config, not the global one" },
    system: { type: "boolean", describe: "Take the system's tigrc and git config too" },
    repo: { type: "boolean", describe: "Take the current repository's git config too" },
    ...VERSION_OPTIONS,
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
    const { upgrade, "keep-sources": keepSources, "with-git-colors": withGitColors, output } = flags;
    const choices = { upgrade, keepSources, withGitColors, tigVersion: tigVersionOf(flags) };
    const migration = migrate(files, formatNamed(to, flags), {
      ...writeOptions(flags),
      ...choices,
      includes: found.includes,
    });
    const { text, diagnostics, findings, taken, hasGitKeys, hasComplaints } = migration;
    const isForPeople = (flags.diagnostics ?? "text") === "text";
    const shown = isForPeople ? inBrief(migration) : [...taken.map(noteOnReading), ...diagnostics, ...findings];
    const suggestion = found.searched.length > 0 ? `looked in ${found.searched.join(", ")}` : undefined;
    terminal.report(
      shown.map((diagnostic) => (diagnostic.code === "key-not-found" ? { ...diagnostic, suggestion } : diagnostic)),
      { all: true },
    );
    const read = [...reader.contents.keys()];
    if (output && isPresent(output) && read.some((path) => path !== "-" && finalPath(path) === finalPath(output))) {
      refuse("usage", `${output} is one of the files that were read, and a migration changes none of them`);
    }
    if (deliver({ text, diagnostics: [] }, { ...flags, to }, reader, terminal)) {
      // `apply` lets pass what tig complains of already, but tig need not load these files everywhere.
      const needsForce = hasComplaints && Boolean(flags.tigrc ?? flags.gitconfig ?? flags.repo);
      const needed = [...(hasGitKeys ? ["--take-over"] : []), ...(needsForce ? ["--force"] : [])];
      terminal.inform(nextStep(output, formatNamed(to, flags), needed));
    }
  },
});
