import { diff } from "@confshift/convert";
import { type Command, defineCommand } from "../command.js";
import { differencesAsJson, differencesAsText } from "../differences.js";
import { Files } from "../files/files.js";
import { READ_OPTIONS, readOptions } from "../options.js";
import { hasColor, STDOUT } from "../streams.js";

export const diffCommand: Command = defineCommand({
  name: "diff",
  operands: "<first> <second>",
  summary: "Compare two files by meaning, whatever their formats",
  options: { ...READ_OPTIONS, json: { type: "boolean", describe: "Print the differences as JSON" } },
  examples: [
    ["app.yaml app.toml", "List added, removed and changed paths"],
    ["old.json new.json --json", "The same, for tools"],
  ],
  run([first = "", second = ""], flags, terminal) {
    const files = new Files(terminal, flags.encoding);
    const { differences, diagnostics } = diff(files.read(first), files.read(second), readOptions(flags, files));
    terminal.report(diagnostics);
    if (!differences) return;
    if (differences.length > 0) terminal.fail(1);
    terminal.print(flags.json ? differencesAsJson(differences) : differencesAsText(differences, hasColor(STDOUT)));
  },
});
