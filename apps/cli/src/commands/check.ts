import { check } from "@confshift/convert";
import { type Command, defineCommand } from "../command.js";
import { Files } from "../files/files.js";
import { INPUT_OPTIONS } from "../options.js";

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

export const checkCommand: Command = defineCommand({
  name: "check",
  operands: "<files..>",
  summary: "Check syntax, and tig's settings against tig's vocabulary",
  options: { ...INPUT_OPTIONS, strict: { type: "boolean", describe: "Fail on warnings too" } },
  examples: [
    ["~/.tigrc ~/.gitconfig", "Find what tig would reject or misread"],
    ["--strict *.toml", "Fail on warnings too"],
  ],
  run(paths, { from, encoding, strict }, terminal) {
    for (const path of paths) {
      terminal.attempt(() => {
        const files = new Files(terminal, encoding);
        terminal.report(check(files.read(path), { from, includes: files.includeHost() }), { all: true });
      });
    }
    const { error, warning } = terminal.counts;
    if (strict && warning > 0) terminal.fail(1);
    if (error + warning > 0)
      terminal.remark(
        `${counted(error, "error")} and ${counted(warning, "warning")} in ${counted(paths.length, "file")}`,
      );
  },
});
