import { check } from "@confshift/convert";
import { type Command, defineCommand } from "../command.js";
import { Files } from "../files/files.js";
import { INPUT_OPTIONS, inputOptions, readOptions } from "../options.js";
import { SCHEMA_OPTIONS, schemaCheck } from "../schema-check.js";
import { FINDING_OPTIONS, summarize } from "./findings.js";

export const checkCommand: Command = defineCommand({
  name: "check",
  operands: "<files..>",
  summary: "Check syntax, tig's settings, and a schema's rules",
  options: {
    ...INPUT_OPTIONS,
    ...FINDING_OPTIONS,
    ...SCHEMA_OPTIONS,
    "follow-includes": { type: "boolean", describe: "Check the files that git's include and includeIf name too" },
    "tig-version": { type: "string", describe: "Report what this release of tig lacks, such as 2.5.5" },
  },
  examples: [
    ["~/.tigrc ~/.gitconfig", "Find what tig would reject or misread"],
    ["--strict *.toml", "Fail on warnings too"],
    ["compose.yaml --schema compose-spec.json", "Validate against a JSON Schema"],
  ],
  run(paths, flags, terminal) {
    const options = {
      ...inputOptions(flags),
      followIncludes: flags["follow-includes"],
      tigVersion: flags["tig-version"],
    };
    const withSchema = schemaCheck(flags.schema, paths, terminal);
    for (const path of paths) {
      terminal.attempt(() => {
        const files = new Files(terminal, flags.encoding);
        const source = files.read(path);
        const found = check(source, { ...options, includes: files.includeHost() });
        terminal.report(withSchema(found, source, readOptions(flags, files)), { all: true });
      });
    }
    summarize(terminal, paths.length, flags.strict);
  },
});
