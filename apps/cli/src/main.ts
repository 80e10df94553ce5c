import { formatNames } from "@confshift/convert";
import { ConfigError } from "@confshift/core";
import { ClosedPipe } from "@confshift/core/node-internal";
import { commandHelp, mainHelp } from "./arguments/help.js";
import { parseCommandLine } from "./arguments/parse.js";
import { checkUsage, refuseWithoutCommand } from "./arguments/usage.js";
import { type GlobalFlags, optionsOf } from "./command.js";
import { COMMANDS } from "./commands/index.js";
import { tuneOptimiser } from "./optimiser.js";
import { loadPlugins } from "./plugins.js";
import { Terminal } from "./terminal.js";

/** The build puts the package's version here. */
declare const VERSION: string;

async function run(argv: readonly string[], terminal: Terminal): Promise<void> {
  const line = parseCommandLine(argv, COMMANDS);
  const { command, operands, flags } = line;
  terminal.configure(flags as GlobalFlags, optionsOf(command));
  const plugins = await loadPlugins(flags.plugin as string[] | undefined);
  if (flags.help) {
    const names = formatNames(plugins);
    return terminal.print(`${await (command ? commandHelp(command, names) : mainHelp(COMMANDS, names))}\n`);
  }
  if (flags.version) return terminal.print(`${VERSION}\n`);
  if (!command) refuseWithoutCommand(line, COMMANDS);
  checkUsage(command, line, plugins);
  tuneOptimiser(command.name, operands);
  // The checks above have made sure that the flags fit the command's table.
  return command.run(operands, { ...flags, plugins } as never, terminal, line.unknownOptions);
}

/** Runs one command line and gives its exit code. */
export async function main(argv: readonly string[]): Promise<number> {
  const terminal = new Terminal();
  try {
    await run(argv, terminal);
  } catch (error) {
    if (error instanceof ConfigError) terminal.report(error.diagnostics);
    else if (!(error instanceof ClosedPipe)) terminal.reportCrash(error);
  }
  return terminal.finish();
}
