import { setAll } from "@confshift/convert";
import type { Diagnostic } from "@confshift/core";
import { excerpt, refuse } from "@confshift/core/format";
import { maskedPart } from "@confshift/core/internal";
import { isPresent } from "@confshift/core/node-internal";
import { refuseUnknownOption } from "../arguments/usage.js";
import { type Command, defineCommand } from "../command.js";
import { Files, modeOfFile } from "../files/files.js";
import { fileNamesAmong, hasPath, refuseFileAsPath } from "../files/misplaced.js";
import { editAllInPlace } from "../files/output.js";
import { distinctFiles, IN_OPTION, splitOperands } from "../files/several.js";
import { isFile } from "../files/stats.js";
import { EDIT_OPTIONS, INPUT_OPTIONS, inputOptions } from "../options.js";

type Pair = readonly [path: string, value: string];

const USAGE = "set PATH VALUE";

function refuseUnpaired(words: readonly string[]): never {
  if (words.length > 1 && isFile(words[0] ?? "")) refuseFileAsPath(words[0] ?? "", USAGE);
  // The word may be `TOKEN=secret`, or the end of a secret that has a space in it.
  const { length } = words.at(-1) ?? "";
  const text = words.slice(-3).join(" ");
  const last = maskedPart({ source: { name: "", text }, start: text.length - length, end: text.length });
  const advice = /^[^[]+=/.test(last) ? `give them apart: ${last.replace("=", " ")}` : "quote a value that has spaces";
  return refuse("usage", `each PATH needs a VALUE, and ${last} has none`, undefined, advice);
}

/** One line, as `echo` gives it, is taken without its line break. Several lines are taken whole. */
function valueFrom(path: string, files: Files): string {
  const text = files.read(path).text.replaceAll("\r\n", "\n");
  return text.indexOf("\n") === text.length - 1 ? text.slice(0, -1) : text;
}

/** In `a --output b.yaml 2`, an option that `set` lacks has become a value, and the option's own value a new key. */
function strayOptions(
  pairs: readonly Pair[],
  unknownOptions: readonly string[],
  isNew: (path: string) => boolean,
): Diagnostic[] {
  return pairs.flatMap(([path, value], index) => {
    const next = pairs[index + 1]?.[0];
    if (next === undefined || !unknownOptions.includes(value) || !isNew(next)) return [];
    const message = `${excerpt(value)} is no option of set, so it is the value of ${path}, and ${excerpt(next)} is a new key`;
    return { code: "assumed", severity: "warning", message, suggestion: "if that is meant, put -- before the paths" };
  });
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
    "if-present": {
      type: "boolean",
      conflicts: ["if-missing", "upsert", "create"],
      describe: "Change only what exists",
    },
    "if-missing": {
      type: "boolean",
      describe: "Only add: a key that is missing, or with [] a value that the list lacks",
    },
    upsert: { type: "boolean", describe: "Add the item that a selector such as [name=web] does not find" },
    comment: { type: "string", takesAnyWord: true, describe: "Put this comment above each key that is set" },
    create: { type: "boolean", describe: "Make the file if it does not exist" },
    "value-file": { type: "string", describe: "Read the last PATH's value from this file, or from -" },
    ...IN_OPTION,
  },
  examples: [
    ["app.yaml db.port 5433 db.user admin", "Change or add values"],
    ["app.yaml 'ports[]' 8080", "Add an item"],
    ["a.yaml 'jobs[name=web].image' web:2", "Pick an item by a field"],
    ["~/.tigrc tig.bind.main.P '?git push'", "Bind a key"],
    ["a.toml ports '[80]' --type json", "Set a list"],
    ["version 2.1.0 --in charts/*/Chart.yaml", "Change several files, or none"],
  ],
  takesValues: true,
  run(operands, flags, terminal, unknownOptions) {
    const [names, words] = splitOperands(operands, flags.in);
    const { "value-file": valueFile, type, insert, upsert, comment } = flags;
    for (const name of names.filter((each) => !isPresent(each))) {
      if (unknownOptions.includes(name)) refuseUnknownOption(setCommand, name);
      if (flags.create && /[*?]/.test(name))
        refuse("usage", `no file matches ${name}, and none is made with that name`);
    }
    const paths = words.filter((_, index) => index % 2 === 0);
    const doubtfulPaths = paths.filter((path) => unknownOptions.includes(path));
    if (words.length % 2 !== (valueFile === undefined ? 0 : 1)) {
      if (doubtfulPaths[0]) refuseUnknownOption(setCommand, doubtfulPaths[0]);
      if (valueFile === undefined) refuseUnpaired(words);
      refuse("usage", "with --value-file, the last PATH takes no VALUE");
    }
    if (valueFile === "-" && names.includes("-"))
      refuse("usage", "standard input cannot be both the file and the value");
    const lastValue = valueFile === undefined ? "" : valueFrom(valueFile, new Files(terminal));
    const pairs = paths.map((path, index): Pair => [path, words[2 * index + 1] ?? lastValue]);

    const conditions = { ifPresent: flags["if-present"], ifMissing: flags["if-missing"], upsert };
    const options = { ...inputOptions(flags), ...conditions, type, insert, comment };
    const fileNames = fileNamesAmong(paths, conditions.ifPresent);
    // The value may be a secret, so a file that is created is no more readable than the value's file.
    const permissions = valueFile === undefined ? undefined : modeOfFile(valueFile);
    const targets = distinctFiles(names).map((path) => ({
      path,
      files: new Files(terminal, flags.encoding, permissions),
    }));
    editAllInPlace(targets, flags, terminal, (source) => {
      const isNew = (path: string): boolean => !hasPath(source, path, inputOptions(flags));
      const unknown = doubtfulPaths.find((path) => isNew(path) && isNew(path.replace(/[.[].*/s, "")));
      if (unknown) refuseUnknownOption(setCommand, unknown);
      const misplaced = fileNames.find(isNew);
      if (misplaced) refuseFileAsPath(misplaced, USAGE);
      const result = setAll(source, pairs, options);
      return { ...result, diagnostics: [...strayOptions(pairs, unknownOptions, isNew), ...result.diagnostics] };
    });
  },
});
