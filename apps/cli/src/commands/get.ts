import { get } from "@confshift/convert";
import { formatLocation, printable } from "@confshift/core/internal";
import { type Command, defineCommand } from "../command.js";
import { Files } from "../files/files.js";
import { READ_OPTIONS, readOptions, WRITE_OPTIONS, writeOptions } from "../options.js";

export const getCommand: Command = defineCommand({
  name: "get",
  operands: "<file> <path>",
  summary: "Print one value; a map or list as JSON, or in the format of --to",
  options: {
    ...READ_OPTIONS,
    ...WRITE_OPTIONS,
    "show-origin": { type: "boolean", describe: "Put file:line:column and a tab before the value" },
  },
  examples: [
    ["~/.gitconfig user.name", "Print a value"],
    ["app.yaml 'servers[0]' --to toml", "Print a subtree"],
    ["~/.tigrc tig.tab-size --show-origin", "Show where it is set"],
  ],
  run([file = "", path = ""], flags, terminal) {
    const files = new Files(terminal, flags.encoding);
    const options = { ...readOptions(flags, files), ...writeOptions(flags), to: flags.to };
    const { node, text, diagnostics } = get(files.read(file), path, options);
    terminal.report(diagnostics);
    const origin = flags["show-origin"] && node?.span ? `${printable(formatLocation(node.span))}\t` : "";
    if (text !== undefined) terminal.print(origin + text);
  },
});
