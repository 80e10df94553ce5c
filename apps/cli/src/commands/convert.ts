import { convert } from "@confshift/convert";
import { refuse } from "@confshift/core/format";
import { type Command, defineCommand } from "../command.js";
import { Files } from "../files/files.js";
import { deliver } from "../files/output.js";
import { OUTPUT_OPTIONS, outputFormat, READ_OPTIONS, readOptions, WRITE_OPTIONS, writeOptions } from "../options.js";
import { convertMany } from "./convert-many.js";

export const convertCommand: Command = defineCommand({
  name: "convert",
  operands: "[files..]",
  summary: "Convert files, or standard input, to another format",
  options: {
    ...READ_OPTIONS,
    ...WRITE_OPTIONS,
    ...OUTPUT_OPTIONS,
    "out-dir": { type: "string", conflicts: ["output"], describe: "Convert many files into this folder" },
    nest: { type: "boolean", describe: "Make a tree of flat keys, such as app.hosts[0] or DB__HOST" },
    select: { type: "string", describe: "Take only the value at this path" },
    wrap: { type: "string", describe: "Put everything under this path" },
  },
  examples: [
    ["~/.tigrc --to pom", "Print tig's settings as POM"],
    ["app.yaml -o app.toml", "Write a file, in the format of its name"],
    ["application.properties --nest --to yaml", "Make nested YAML of dotted keys"],
    ["- --from json --to yaml", "Read standard input"],
    ["*.json --to yaml --out-dir out", "Convert many files"],
  ],
  run(paths, flags, terminal) {
    const to = outputFormat(flags) ?? refuse("usage", "the output format is not known", undefined, "name it with --to");
    const options = { ...writeOptions(flags), to, nest: flags.nest, select: flags.select, wrap: flags.wrap };
    const convertOne = (path: string, output: string | undefined): boolean => {
      const files = new Files(terminal, flags.encoding);
      const result = convert(files.read(path), { ...readOptions(flags, files), ...options });
      return deliver(result, { ...flags, output, to }, files, terminal);
    };
    if (flags["out-dir"] !== undefined)
      return convertMany(paths, { folder: flags["out-dir"], to, plugins: flags.plugins }, terminal, convertOne);
    if (paths.length > 1)
      refuse("usage", "several files need --out-dir", undefined, '"confshift merge" joins them into one');
    convertOne(paths[0] ?? "-", flags.output);
    return undefined;
  },
});
