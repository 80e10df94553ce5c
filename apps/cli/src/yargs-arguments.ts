import { formats } from "@confshift/convert";
import { excerpt, refuse } from "@confshift/core/format";
import { didYouMean, nearestNames } from "@confshift/core/internal";
import yargs, { type Argv, type Options } from "yargs";
import type { Command, OptionTable } from "./command.js";
import { GLOBAL_OPTIONS } from "./options.js";
import type { Arguments } from "./plain-arguments.js";
import type { Terminal } from "./terminal.js";

const HELP_WIDTH = 100;
const PROLOGUE = `confshift COMMAND [ARGUMENTS]

Convert, check, compare and edit configuration files, keeping comments and reporting every loss.
"confshift COMMAND --help" has options and examples.`;
const EXIT_CODES = "Exit codes: 0 done; 1 invalid input, refused, key not found or files differ; 2 usage or I/O";

/** No argument can hold a NUL, so it can mark the ones that yargs must leave alone. */
const SHIELD = "\0";

/** The name of the command's option that an argument spells, with what the command says of it. */
function optionOf(command: Command, argument: string): (Options & { name: string }) | undefined {
  if (!argument.startsWith("-")) return undefined;
  const spelled = argument.replace(/^--?|=.*/gs, "");
  const options: OptionTable = { ...GLOBAL_OPTIONS, ...command.options, help: { alias: "h" } };
  const [name, option] =
    Object.entries(options).find(([long, { alias }]) => long === spelled || alias === spelled) ?? [];
  return name === undefined ? undefined : { ...option, name };
}

/** yargs would drop a lone dash, strip quotes, ignore what follows `--`, and act on values such as `-C` or `help`. */
function shield(argv: readonly string[], command: Command): string[] {
  const shielded: string[] = [];
  let awaiting: ReturnType<typeof optionOf>;
  for (const [index, argument] of argv.entries()) {
    const option = optionOf(command, argument);
    // A value may start with a dash. Only `--default` also takes one that spells an option.
    if (awaiting && (awaiting.name === "default" || (!option && argument !== "--"))) {
      shielded.push(awaiting.choices ? argument : SHIELD + argument);
      awaiting = undefined;
      continue;
    }
    if (argument === "--") return [...shielded, ...argv.slice(index + 1).map((operand) => SHIELD + operand)];
    awaiting = option?.requiresArg && !argument.includes("=") ? option : undefined;
    const isOption = option || (/^-./.test(argument) && command.name !== "set");
    const isWord = /^[a-z]/i.test(argument) && argument !== "help";
    if (isOption) shielded.push(option?.type === "string" ? argument.replace("=", `=${SHIELD}`) : argument);
    else shielded.push(isWord ? argument : SHIELD + argument);
  }
  return shielded;
}

function unshield<Value>(value: Value): Value {
  if (Array.isArray(value)) return value.map(unshield) as Value;
  return typeof value === "string" ? (value.replaceAll(SHIELD, "") as Value) : value;
}

function createParser(scriptName: string, version: string): Argv {
  return yargs()
    .scriptName(scriptName)
    .parserConfiguration({
      "camel-case-expansion": false,
      "dot-notation": false,
      "greedy-arrays": false,
      "parse-numbers": false,
      "parse-positional-numbers": false,
    })
    .detectLocale(false)
    .options(GLOBAL_OPTIONS)
    .version(version)
    .alias("help", "h")
    .wrap(HELP_WIDTH)
    .showHelpOnFail(false);
}

/** Says what yargs found in the words of the other messages. */
function refuseUsage(failure: string, name: string): never {
  const [, option, given = "", choices = ""] =
    /Argument: (\S+), Given: "(?:\\u0000)?(.*)", Choices: (.*)/.exec(failure) ?? [];
  if (option) {
    const names = choices.replaceAll('"', "").split(", ");
    const suggestion = didYouMean(nearestNames(given, names)) ?? `use one of ${names.join(", ")}`;
    refuse("usage", `--${option} cannot be ${excerpt(given)}`, undefined, suggestion);
  }
  const message = unshield(failure)
    .replace(/\s*\n\s*/g, " ")
    .replace(/^Not enough non-option arguments/, "too few arguments")
    .replace(/^./, (first) => first.toLowerCase());
  refuse("usage", message, undefined, `"${name} --help" shows the usage`);
}

/** Gives nothing where yargs had help or the version to print. */
function parse(parser: Argv, argv: string[], name: string, terminal: Terminal): Record<string, unknown> | undefined {
  let failure: string | undefined;
  let output = "";
  const parsed = parser.parseSync(argv, {}, (error, _, text) => {
    failure = error?.message;
    output = text;
  });
  terminal.configure({ json: parsed.diagnostics === "json", quiet: parsed.quiet === true });
  if (failure) refuseUsage(failure, name);
  if (output) terminal.print(`${output}\n`);
  return output ? undefined : parsed;
}

/** Reads any command line. It refuses a wrong one, and gives nothing where it has printed help or the version. */
export function readWithYargs(
  command: Command,
  argv: readonly string[],
  version: string,
  terminal: Terminal,
): Arguments | undefined {
  const name = `confshift ${command.name}`;
  // As the default command of a parser of its own, because yargs lays out the help of any other on every run.
  const parser = createParser(name, version)
    .command(`$0 ${command.operands}`.trim(), command.summary)
    .options(command.options)
    .example(command.examples.map(([words, meaning]) => [`$0 ${words}`, meaning]))
    .strict();
  const parsed = parse(parser, shield(argv, command), name, terminal);
  if (!parsed) return undefined;
  const operands = (command.operands.match(/\w+/g) ?? []).flatMap(
    (operand) => (parsed[operand] as string | string[]) ?? [],
  );
  const table: OptionTable = { ...GLOBAL_OPTIONS, ...command.options };
  const options = Object.entries(table).map(([option, { array }]) => {
    const value = unshield(parsed[option]);
    return [option, Array.isArray(value) && !array ? value.at(-1) : value];
  });
  return { operands: unshield(operands), options: Object.fromEntries(options) };
}

/** Prints the main help or the version, or else refuses the command line. */
export function answerWithoutCommand(
  argv: readonly string[],
  commands: readonly Command[],
  version: string,
  terminal: Terminal,
): void {
  const lines = commands.map(({ name, summary }) => `  ${name.padEnd(12)} ${summary}`);
  const formatNames = Object.keys(formats).join(", ").replace("pom", "pom (pommicket's language, not Maven's)");
  const parser = createParser("confshift", version)
    .usage(`${PROLOGUE}\n\nCommands:\n${lines.join("\n")}`)
    .epilogue(`Formats: ${formatNames}\n${EXIT_CODES}`);
  const words = parse(parser, [...argv], "confshift", terminal)?._ as string[] | undefined;
  if (!words) return;
  const given = words.slice(0, words[0] === "tig" ? 2 : 1).join(" ");
  const names = commands.map(({ name }) => name);
  const suggestion =
    didYouMean(nearestNames(given, names)) ?? `the commands are ${names.join(", ")}; --help describes them`;
  refuse(
    "usage",
    given === "" || given === "tig" ? "a command is needed" : `unknown command ${excerpt(given)}`,
    undefined,
    suggestion,
  );
}
