import { checkSettings } from "@confshift/tig/internal";
import { type Command, defineCommand } from "../../command.js";
import { Files } from "../../files/files.js";
import { INPUT_OPTIONS, inputOptions } from "../../options.js";
import { FINDING_OPTIONS, summarize } from "../findings.js";
import { settingsFiles } from "./open.js";
import { tigVersionOf, VERSION_OPTIONS } from "./options.js";

export const tigCheckCommand: Command = defineCommand({
  name: "tig check",
  operands: "[files..]",
  summary: "Check all the files that tig loads here, together",
  options: { ...INPUT_OPTIONS, ...FINDING_OPTIONS, ...VERSION_OPTIONS },
  examples: [
    ["", "Check your tigrc and git config for the installed tig"],
    ["tigrc gitconfig --tig-version 2.5.1", "Check these files, in this order, for another tig"],
  ],
  run(paths, flags, terminal) {
    const reader = new Files(terminal, flags.encoding);
    const { files, includes } = settingsFiles(reader, paths, flags);
    const tigVersion = tigVersionOf(flags);
    terminal.report(checkSettings(files, { ...inputOptions(flags), includes, sources: includes, tigVersion }), {
      all: true,
    });
    summarize(terminal, reader.contents.size, flags.strict);
    if (terminal.counts.error + terminal.counts.warning > 0) return;
    const release = tigVersion === undefined ? "" : ` for tig ${tigVersion}`;
    terminal.inform(`nothing is wrong${release} in ${[...reader.contents.keys()].join(", ") || "tig's own defaults"}`);
  },
});
