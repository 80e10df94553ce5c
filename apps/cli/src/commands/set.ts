import { get, type ReadOptions, setAll } from "@confshift/convert";
import type { Source } from "@confshift/core";
import { refuse } from "@confshift/core/format";
import { isPresent } from "@confshift/core/node-internal";
import { refuseUnknownOption } from "../arguments/usage.js";
import { type Command, defineCommand } from "../command.js";
import { Files } from "../files/files.js";
import { editInPlace } from "../files/output.js";
import { EDIT_OPTIONS, INPUT_OPTIONS, inputOptions } from "../options.js";

function pairsOf(words: readonly string[]): [string, string][] {
  if (words.length % 2 === 1) {
    const last = words.at(-1) ?? "";
    const advice = /^[^[]+=/.test(last)
      ? `give them apart: ${last.replace("=", " ")}`
      : "quote a value that has spaces";
    refuse("usage", `each PATH needs a VALUE, and ${last} has none`, undefined, advice);
  }
  return words.flatMap((path, index) => (index % 2 === 0 ? [[path, words[index + 1] ?? ""]] : []));
}

/** Whether the file has the path, or the key that the path starts with. */
function hasKey(source: Source, path: string, options: ReadOptions): boolean {
  return [path, path.replace(/[.[].*/s, "")].some((key) => get(source, key, options).node !== undefined);
}

export const setCommand: Command = defineCommand({
  name: "set",
  operands: "<file> <path> [value] [more..]",
  summary: "Set values in place, changing only the bytes that must change; more pairs may follow",
  options: {
    ...INPUT_OPTIONS,
    ...EDIT_OPTIONS,
    type: {
      choices: ["string", "number", "integer", "float", "boolean", "null", "date", "json"],
      describe: "How the values are read; by default like the value that each replaces",
    },
    insert: { type: "boolean", describe: "Put the value before the item at the index, not in its place" },
    create: { type: "boolean", describe: "Make the file if it does not exist" },
    "value-file": { type: "string", describe: "Read the last PATH's value from this file, or from -" },
  },
  examples: [
    ["app.yaml db.port 5433 db.user admin", "Change or add values"],
    ["app.yaml 'ports[]' 8080", "Add an item"],
    ["a.yaml 'jobs[name=web].image' web:2", "Pick an item by a field"],
    ["~/.tigrc tig.bind.main.P '?git push'", "Bind a key"],
    ["a.toml ports '[80]' --type json", "Set a list"],
  ],
  takesValues: true,
  run([file = "", ...words], flags, terminal, unknownOptions) {
    if (unknownOptions.includes(file) && !isPresent(file)) refuseUnknownOption(setCommand, file);
    const doubtfulPaths = words.filter((word, index) => index % 2 === 0 && unknownOptions.includes(word));
    const { "value-file": valueFile, type, insert } = flags;
    const arePaired = words.length % 2 === (valueFile === undefined ? 0 : 1);
    if (doubtfulPaths[0] && !arePaired) refuseUnknownOption(setCommand, doubtfulPaths[0]);
    if (valueFile === "-" && file === "-") refuse("usage", "standard input cannot be both the file and the value");
    if (valueFile !== undefined && !arePaired) refuse("usage", "with --value-file, the last PATH takes no VALUE");
    const pairs = pairsOf(valueFile === undefined ? words : [...words, valueFrom(valueFile, new Files(terminal))]);
    const options = { ...inputOptions(flags), type, insert };
    editInPlace(file, flags, new Files(terminal, flags.encoding), terminal, (source) => {
      const unknown = doubtfulPaths.find((path) => !hasKey(source, path, inputOptions(flags)));
      return unknown ? refuseUnknownOption(setCommand, unknown) : setAll(source, pairs, options);
    });
  },
});

/** One line, as `echo` gives it, is taken without its line break. Several lines are taken whole. */
function valueFrom(path: string, files: Files): string {
  const text = files.read(path).text.replaceAll("\r\n", "\n");
  return text.indexOf("\n") === text.length - 1 ? text.slice(0, -1) : text;
}
