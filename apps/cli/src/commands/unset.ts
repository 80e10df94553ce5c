import { unsetAll } from "@confshift/convert";
import { type Command, defineCommand } from "../command.js";
import { Files } from "../files/files.js";
import { fileNamesAmong, hasPath, refuseFileAsPath } from "../files/misplaced.js";
import { editAllInPlace } from "../files/output.js";
import { distinctFiles, IN_OPTION, splitOperands } from "../files/several.js";
import { EDIT_OPTIONS, INPUT_OPTIONS, inputOptions } from "../options.js";

export const unsetCommand: Command = defineCommand({
  name: "unset",
  operands: "<file> <paths..>",
  summary: "Remove keys or items in place",
  options: {
    ...INPUT_OPTIONS,
    ...EDIT_OPTIONS,
    "if-present": { type: "boolean", describe: "Pass over a path that finds nothing" },
    ...IN_OPTION,
  },
  examples: [
    ["~/.gitconfig alias.co alias.br", "Remove keys"],
    ["all.yaml '[kind=Secret]' --if-present", "Remove documents of a stream"],
    ["'[**].debug' --in config/*.yaml", "Remove a key at any depth, in several files"],
  ],
  run(operands, flags, terminal) {
    const [names, paths] = splitOperands(operands, flags.in);
    const options = { ...inputOptions(flags), ifPresent: flags["if-present"] };
    const fileNames = fileNamesAmong(paths, options.ifPresent);
    const targets = distinctFiles(names).map((path) => ({ path, files: new Files(terminal, flags.encoding) }));
    editAllInPlace(targets, flags, terminal, (source) => {
      const misplaced = fileNames.find((word) => !hasPath(source, word, options));
      return misplaced ? refuseFileAsPath(misplaced, "unset PATH...") : unsetAll(source, paths, options);
    });
  },
});
