import yargs, { type Argv } from "yargs";
import { type Command, optionsOf } from "../command.js";
import { choicesOf } from "./usage.js";

const WIDTH = 100;
const PROLOGUE = `confshift COMMAND [ARGUMENTS]

Convert, check, compare and edit configuration files, keeping comments and reporting every loss.
"confshift COMMAND --help" has options and examples.`;
const EXIT_CODES = "Exit codes: 0 done; 1 invalid input, refused, key not found or files differ; 2 usage or I/O";

/** yargs lays the help out. It is given no arguments to parse. */
function pageOfOptions(command: Command | undefined, formatNames: readonly string[]): Argv {
  const page = yargs([]).scriptName("confshift").locale("en").help(false).version(false).wrap(WIDTH);
  for (const [name, option] of Object.entries(optionsOf(command))) {
    const { describe, alias, type, repeats, takesRest } = option;
    const choices = choicesOf(option, formatNames);
    const kind = choices ? { choices } : { type: type === "boolean" ? type : ("string" as const) };
    const note = repeats ? "; may be repeated" : takesRest ? "; takes all the words after it" : "";
    page.option(name, { describe: describe + note, alias, ...kind });
  }
  return page;
}

export function commandHelp(command: Command, formatNames: readonly string[]): Promise<string> {
  const name = `confshift ${command.name}`;
  return pageOfOptions(command, formatNames)
    .usage(`${`${name} ${command.operands}`.trim()}\n\n${command.summary}`)
    .example(command.examples.map(([words, meaning]) => [`${name} ${words}`, meaning]))
    .getHelp();
}

export function mainHelp(commands: readonly Command[], formatNames: readonly string[]): Promise<string> {
  const lines = commands.map(({ name, summary }) => `${name.padEnd(12)} ${summary}`);
  const formats = formatNames
    .filter((name) => !name.includes(":"))
    .map((name) => (name === "pom" ? "pom (pommicket's language, not Maven's)" : name));
  return pageOfOptions(undefined, formatNames)
    .usage(`${PROLOGUE}\n\nCommands:\n${lines.join("\n")}`)
    .epilogue(`Formats: ${formats.join(", ")}\n${EXIT_CODES}`)
    .getHelp();
}
