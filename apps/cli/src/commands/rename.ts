import { rename } from "@confshift/convert";
import { type Command, defineCommand } from "../command.js";
import { Files } from "../files/files.js";
import { editInPlace } from "../files/output.js";
import { EDIT_OPTIONS, INPUT_OPTIONS, inputOptions } from "../options.js";

export const renameCommand: Command = defineCommand({
  name: "rename",
  operands: "<file> <path> <name>",
  summary: "Give a key another name, and keep its value, place and comments",
  options: {
    ...INPUT_OPTIONS,
    ...EDIT_OPTIONS,
    "if-present": { type: "boolean", describe: "Pass over a path that finds nothing" },
  },
  examples: [
    ["app.yaml db.host hostname", "db.host becomes db.hostname"],
    [".git/config remote.origin upstream", "Rename a section"],
  ],
  run([file = "", path = "", name = ""], flags, terminal) {
    const options = { ...inputOptions(flags), ifPresent: flags["if-present"] };
    editInPlace(file, flags, new Files(terminal, flags.encoding), terminal, (source) =>
      rename(source, path, name, options),
    );
  },
});
