import { check } from "@confshift/convert";
import type { Diagnostic } from "@confshift/core";
import { refuse } from "@confshift/core/format";
import { counted } from "@confshift/core/internal";
import { progressOn } from "../checking/progress.js";
import { SCHEMA_OPTIONS, type Validation, validationFor } from "../checking/validation.js";
import { Walk } from "../checking/walk.js";
import { type Command, defineCommand } from "../command.js";
import { Files } from "../files/files.js";
import { isFolder } from "../files/stats.js";
import { INPUT_OPTIONS, inputOptions, readOptions } from "../options.js";
import { FINDING_OPTIONS, summarize } from "./findings.js";

function identityOf({ code, message, span }: Diagnostic): string {
  return `${code} ${span?.start} ${message}`;
}

/** A file that cannot be read fails both checks in the same words. */
function joined(first: Diagnostic[], second: readonly Diagnostic[]): Diagnostic[] {
  if (second.length === 0) return first;
  const known = new Set(first.map(identityOf));
  return [...first, ...second.filter((found) => !known.has(identityOf(found)))];
}

function detailsOf({ counts }: Validation, templates: number): string[] {
  return [
    counts && `${counts.validated} validated against a schema`,
    counts?.unvalidated && `${counts.unvalidated} whose schema was not applied`,
    templates > 0 && `${counted(templates, "template")} skipped`,
  ].filter((detail) => typeof detail === "string");
}

export const checkCommand: Command = defineCommand({
  name: "check",
  operands: "<files..>",
  summary: "Check files or whole folders: syntax, tig's settings, and a schema's rules",
  options: {
    ...INPUT_OPTIONS,
    ...FINDING_OPTIONS,
    exclude: { type: "string", repeats: true, describe: "Leave out the files and folders that match this glob" },
    ...SCHEMA_OPTIONS,
    "follow-includes": { type: "boolean", describe: "Check the files that git's include and includeIf name too" },
    "tig-version": { type: "string", describe: "Report what this release of tig lacks, such as 2.5.5" },
  },
  examples: [
    [". --exclude fixtures", "Check every config file that git does not ignore"],
    ["~/.tigrc ~/.gitconfig", "Find what tig would reject or misread"],
    ["--strict *.toml", "Fail on warnings too"],
    ["compose.yaml --schema compose-spec.json", "Validate against a JSON Schema"],
  ],
  async run(operands, flags, terminal) {
    const hasFolders = operands.some(isFolder);
    if (hasFolders && flags.from !== undefined)
      refuse("usage", "--from is for files; in a folder, each file's name gives its format");
    const options = {
      ...inputOptions(flags),
      followIncludes: flags["follow-includes"],
      tigVersion: flags["tig-version"],
    };
    const validation = await validationFor(flags, operands, hasFolders, terminal);
    if (!validation) return;
    const showProgress = progressOn(terminal);
    const walk = new Walk(flags, terminal, showProgress);
    const targets = walk.find(operands);
    let templates = 0;
    for (const [index, { path, isNamed }] of targets.entries()) {
      showProgress(`checking ${index + 1} of ${targets.length}: ${path}`);
      const files = new Files(terminal, flags.encoding);
      const source = terminal.attempt(() => files.read(path));
      if (!source) continue;
      const found = check(source, { includes: files.includeHost(), ...options });
      // A wrong flag would be wrong for every file.
      if (found[0]?.code === "usage") return terminal.report(found);
      if (!isNamed && found.some(({ code }) => code === "template")) templates++;
      else terminal.report(joined(found, await validation.check(source, readOptions(flags, files))), { all: true });
    }
    const details = detailsOf(validation, templates + walk.templates);
    summarize(terminal, targets.length - templates, flags.strict, hasFolders ? details : undefined);
  },
});
