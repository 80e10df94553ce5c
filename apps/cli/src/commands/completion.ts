import { formatNames } from "@confshift/convert";
import { excerpt, refuse } from "@confshift/core/format";
import { bashCompletion, zshCompletion } from "../arguments/completion.js";
import { type Command, defineCommand } from "../command.js";

export function completionCommand(commands: () => readonly Command[]): Command {
  return defineCommand({
    name: "completion",
    operands: "[shell]",
    summary: "Print a completion script for bash or zsh; by default for $SHELL",
    options: {},
    examples: [
      ["bash >> ~/.bashrc", "Complete in bash"],
      ["zsh >> ~/.zshrc", "Complete in zsh, after compinit"],
    ],
    run([shell = process.env.SHELL?.endsWith("zsh") ? "zsh" : "bash"], flags, terminal) {
      if (shell !== "bash" && shell !== "zsh")
        refuse("usage", `no completion for ${excerpt(shell)}; there is for bash and zsh`);
      terminal.print((shell === "bash" ? bashCompletion : zshCompletion)(commands(), formatNames(flags.plugins)));
    },
  });
}
