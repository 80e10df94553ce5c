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
  options: {
    ...READ_OPTIONS,
    key: { type: "string", repeats: true, describe: "The field that tells items apart, in place of name, id or key" },
    ignore: { type: "string", repeats: true, describe: "A path that does not count; it may have selectors" },
    "ignore-order": { type: "boolean", describe: "Do not count the order of items and documents" },
    "keys-only": { type: "boolean", describe: "Compare only the keys, and print no value" },
    json: { type: "boolean", describe: "Print the differences as JSON" },
  },
  examples: [
    ["app.yaml app.toml", "List added, removed and changed paths"],
    ["old.json new.json --json", "The same, for tools"],
    [".env.example .env --keys-only", "List the keys that one file lacks"],
  ],
  run([first = "", second = ""], flags, terminal) {
    const { key, ignore, "ignore-order": ignoreOrder, "keys-only": keysOnly } = flags;
    terminal.hidesValues = keysOnly === true;
    const files = new Files(terminal, flags.encoding);
    const options = { ...readOptions(flags, files), key, ignore, ignoreOrder, keysOnly };
    const { differences, diagnostics } = diff(files.read(first), files.read(second), options);
    terminal.report(diagnostics);
    if (!differences) return;
    if (differences.length > 0) terminal.fail(1);
    const show = flags.json ? differencesAsJson : differencesAsText;
    terminal.print(show(differences, { color: hasColor(STDOUT), hidesValues: keysOnly }));
  },
});
