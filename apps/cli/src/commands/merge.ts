import { detectFormat, merge, mergeInto } from "@confshift/convert";
import { refuse } from "@confshift/core/format";
import { type Command, defineCommand } from "../command.js";
import { Files } from "../files/files.js";
import { deliver, editInPlace } from "../files/output.js";
import {
  EDIT_OPTIONS,
  OUTPUT_OPTIONS,
  outputFormat,
  READ_OPTIONS,
  readOptions,
  WRITE_OPTIONS,
  writeOptions,
} from "../options.js";

export const mergeCommand: Command = defineCommand({
  name: "merge",
  operands: "<first> <others..>",
  summary: "Merge files deeply; later ones win",
  options: {
    ...READ_OPTIONS,
    ...WRITE_OPTIONS,
    ...OUTPUT_OPTIONS,
    "in-place": {
      type: "boolean",
      conflicts: ["output", "to"],
      describe: "Edit the first file, leaving the rest of it alone",
    },
    "dry-run": EDIT_OPTIONS["dry-run"],
    "append-lists": { type: "boolean", describe: "Add a later list to an earlier one, where it would replace it" },
  },
  examples: [
    ["base.yaml local.toml", "Print the result, in the first file's format"],
    ["~/.gitconfig ~/.tigrc --in-place", "Add tig's settings to git config"],
  ],
  run([first = "", ...others], flags, terminal) {
    if (flags["dry-run"] && !flags["in-place"])
      refuse("usage", "--dry-run shows what --in-place would change, and needs that flag");
    const files = new Files(terminal, flags.encoding);
    const lists = flags["append-lists"] ? "append" : "replace";
    const options = { ...readOptions(flags, files), ...writeOptions(flags), lists } as const;
    const layers = others.map((path) => files.read(path));
    if (flags["in-place"]) {
      editInPlace(first, flags, files, terminal, (source) => mergeInto(source, layers, options));
    } else {
      const base = files.read(first);
      const to = outputFormat(flags);
      const destination = { ...flags, to: to ?? flags.from ?? detectFormat(base, flags).format };
      deliver(merge([base, ...layers], { ...options, to }), destination, files, terminal);
    }
  },
});
