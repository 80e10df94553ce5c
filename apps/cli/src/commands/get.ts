import { type GetMatch, get } from "@confshift/convert";
import { formatLocation, printable } from "@confshift/core/internal";
import { type Command, defineCommand } from "../command.js";
import { Files } from "../files/files.js";
import { IN_OPTION, placedIn, splitOperands } from "../files/several.js";
import { READ_OPTIONS, readOptions, WRITE_OPTIONS, writeOptions } from "../options.js";

function withOrigin({ node, text }: GetMatch): string {
  return node.span ? `${printable(formatLocation(node.span))}\t${text}` : text;
}

/** As grep does, so that no line of the output lacks its file. */
function withName(name: string, text: string): string {
  return text.replace(/[^\n]*\n/g, (line) => `${printable(name)}:${line}`);
}

export const getCommand: Command = defineCommand({
  name: "get",
  operands: "<file> <path>",
  summary: "Print a value; a map or list as JSON, or in the format of --to",
  options: {
    ...READ_OPTIONS,
    ...WRITE_OPTIONS,
    "show-origin": { type: "boolean", describe: "Put file:line:column and a tab before the value" },
    default: { type: "string", takesAnyWord: true, describe: "Print this where the path finds nothing" },
    keys: { type: "boolean", describe: "Print the keys of a map, or the indexes of a list" },
    last: { type: "boolean", describe: "Of a repeated key, print the last value, as git does" },
    ...IN_OPTION,
  },
  examples: [
    ["~/.gitconfig user.name", "Print a value"],
    ["app.yaml 'servers[0]' --to toml", "Print a subtree"],
    ["all.yaml '[kind=Service].spec.ports[*].port'", "Print every match, one a line"],
    ["~/.tigrc tig.tab-size --show-origin", "Show where it is set"],
    ["version --in charts/*/Chart.yaml", "Print the value in each file"],
  ],
  run(operands, flags, terminal) {
    const [names, [path = ""]] = splitOperands(operands, flags.in);
    const { to, keys, last } = flags;
    const writing = writeOptions(flags);
    if (flags.in && !to) writing.indent ??= 0;
    for (const name of names) {
      terminal.attempt(() => {
        const files = new Files(terminal, flags.encoding);
        const source = files.read(name);
        const options = { ...readOptions(flags, files), ...writing, to, keys, last, default: flags.default };
        const { text, matches = [], diagnostics } = get(source, path, options);
        terminal.report(flags.in ? placedIn(source, diagnostics) : diagnostics);
        if (flags["show-origin"] && matches.length > 0) terminal.print(matches.map(withOrigin).join(""));
        else if (text !== undefined) terminal.print(flags.in ? withName(source.name, text) : text);
      });
    }
  },
});
