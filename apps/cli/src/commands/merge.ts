import { detectFormat, merge, mergeInto } from "@confshift/convert";
import { refuse } from "@confshift/core/format";
import { type Command, defineCommand } from "../command.js";
import { Files } from "../files/files.js";
import { deliver, editInPlace } from "../files/output.js";
import {
  EDIT_OPTIONS,
  inputOptions,
  OUTPUT_OPTIONS,
  outputFormat,
  READ_OPTIONS,
  readOptions,
  WRITE_OPTIONS,
  writeOptions,
} from "../options.js";
import { mergeThreeWay } from "./merge-three-way.js";

export const mergeCommand: Command = defineCommand({
  name: "merge",
  operands: "<first> <others..>",
  summary: "Merge files deeply; later ones win",
  options: {
    ...READ_OPTIONS,
    ...WRITE_OPTIONS,
    ...OUTPUT_OPTIONS,
    base: {
      type: "string",
      conflicts: ["to", "append-lists", "lists", "if-missing", "follow-includes", "types", "indent", "lossy"],
      describe: "The version that two files come from; the first gets the second's changes",
    },
    "marker-size": { type: "string", describe: "With --base: the length of the conflict markers; 7 by default" },
    "conflict-style": {
      choices: ["merge", "diff3", "zdiff3"],
      describe: "With --base: as in git; the last two show the base in each conflict",
    },
    "in-place": {
      type: "boolean",
      conflicts: ["output", "to"],
      describe: "Edit the first file, leaving the rest of it alone",
    },
    "dry-run": EDIT_OPTIONS["dry-run"],
    key: { type: "string", repeats: true, describe: "The field that tells items apart, in place of name, id or key" },
    lists: {
      choices: ["replace", "append", "union", "by-key"],
      describe: "What a later list does to an earlier one; replace by default",
    },
    "append-lists": { type: "boolean", conflicts: ["lists"], describe: "The same as --lists append" },
    "if-missing": { type: "boolean", describe: "Add only what the first file lacks" },
  },
  examples: [
    ["base.yaml local.toml", "Print the result, in the first file's format"],
    ["~/.gitconfig ~/.tigrc --in-place", "Add tig's settings to git config"],
    ["app.yaml defaults.yaml --if-missing --in-place", "Bring new defaults into a file"],
    ["base.yaml prod.yaml --lists by-key", "Merge items that have the same name"],
    ["--base old.yaml mine.yaml new.yaml", "Merge two changed versions, and mark conflicts"],
  ],
  run([first = "", ...others], flags, terminal) {
    if (flags["dry-run"] && !flags["in-place"])
      refuse("usage", "--dry-run shows what --in-place would change, and needs that flag");
    const files = new Files(terminal, flags.encoding);
    const { base: ancestor, "marker-size": size, "conflict-style": conflictStyle } = flags;
    if (ancestor !== undefined) {
      const markerSize = size === undefined ? undefined : Number(size);
      const options = { ...inputOptions(flags), markerSize, conflictStyle, key: flags.key };
      mergeThreeWay([ancestor, first, ...others], options, flags, files, terminal);
      return;
    }
    if (size ?? conflictStyle) refuse("usage", "only a merge with --base has conflicts to mark");
    const lists = flags["append-lists"] ? "append" : flags.lists;
    const options = {
      ...readOptions(flags, files),
      ...writeOptions(flags),
      lists,
      key: flags.key,
      ifMissing: flags["if-missing"],
    } as const;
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
