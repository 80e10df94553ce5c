import { didYouMean, excerpt, nearestNames, refuse } from "@confshift/core/internal";
import yargs, { type ArgumentsCamelCase, type Argv } from "yargs";
import type { Command, OptionTable } from "./command.js";
import { GLOBAL_OPTIONS } from "./options.js";
import type { Terminal } from "./terminal.js";

/** The build puts the package's version here. */
declare const VERSION: string;

const HELP_WIDTH = 100;
const EPILOGUE = `Formats: pom (pommicket's language, not Maven's), tigrc, gitconfig, json, jsonc, yaml, toml, ini
Exit codes: 0 done; 1 invalid input, refused, key not found or files differ; 2 usage or I/O`;

/** No argument can hold a NUL, so it can mark the ones that yargs must leave alone. */
const SHIELD = "\0";

function isOptionOf(command: Command, argument: string): boolean {
  const name = argument.replace(/^--?|=.*/gs, "");
  const options: OptionTable = { ...GLOBAL_OPTIONS, ...command.options, help: { alias: "h" } };
  return Object.entries(options).some(([long, { alias }]) => long === name || alias === name);
}

/** yargs would drop a lone dash, strip quotes, ignore what follows `--`, and act on values such as `-C` or `help`. */
function shield(argv: readonly string[], command: Command | undefined): string[] {
  const end = argv.includes("--") ? argv.indexOf("--") : argv.length;
  const leading = argv.slice(0, end).map((argument) => {
    const isOption = /^-./.test(argument) && (command?.name !== "set" || isOptionOf(command, argument));
    if (isOption) return argument.replace(/^(--[\w-]+=)(?=["'])/, `$1${SHIELD}`);
    const isWord = /^[a-z]/i.test(argument) && (argument !== "help" || !command);
    return isWord ? argument : SHIELD + argument;
  });
  return [...leading, ...argv.slice(end + 1).map((argument) => SHIELD + argument)];
}

function unshield<Value>(value: Value): Value {
  if (Array.isArray(value)) return value.map(unshield) as Value;
  return typeof value === "string" ? (value.replaceAll(SHIELD, "") as Value) : value;
}

function bind(command: Command, parsed: ArgumentsCamelCase, terminal: Terminal): () => void {
  const operands = (command.operands.match(/\w+/g) ?? []).flatMap((name) => (parsed[name] as string | string[]) ?? []);
  const options = Object.entries(command.options).map(([name, { array }]) => {
    const value = unshield(parsed[name]);
    return [name, Array.isArray(value) && !array ? value.at(-1) : value];
  });
  return () => command.run(unshield(operands), Object.fromEntries(options), terminal);
}

function refuseUnknown(words: readonly string[], commands: readonly Command[]): never {
  const given = unshield(words.slice(0, words[0] === "tig" ? 2 : 1).join(" "));
  const names = commands.map(({ name }) => name);
  const suggestion =
    didYouMean(nearestNames(given, names)) ?? `the commands are ${names.join(", ")}; --help describes them`;
  const message = given === "" || given === "tig" ? "a command is needed" : `unknown command ${excerpt(given)}`;
  return refuse("usage", message, undefined, suggestion);
}

/** The command that `argv` asks for, ready to run; nothing where help or the version was asked for, and printed. */
export function parseArguments(
  argv: readonly string[],
  commands: readonly Command[],
  terminal: Terminal,
): (() => void) | undefined {
  const named = commands.find(({ name }) => `${argv.join(" ")} `.startsWith(`${name} `));
  let chosen: (() => void) | undefined;
  const register = (parser: Argv, command: Command): Argv =>
    parser.command(
      `${command.name.split(" ").at(-1)} ${command.operands}`.trim(),
      command.summary,
      (inner) =>
        inner
          .options(command.options)
          .example(command.examples.map(([words, meaning]) => [`$0 ${command.name} ${words}`, meaning])),
      (parsed) => {
        chosen = bind(command, parsed, terminal);
      },
    );
  const parser = yargs()
    .scriptName("confshift")
    .usage("Convert, check, compare and edit configuration files, keeping comments and reporting every loss.")
    .parserConfiguration({
      "camel-case-expansion": false,
      "dot-notation": false,
      "greedy-arrays": false,
      "parse-numbers": false,
      "parse-positional-numbers": false,
    })
    .detectLocale(false)
    .options(GLOBAL_OPTIONS)
    .version(VERSION)
    .alias("help", "h")
    .epilogue(EPILOGUE)
    .wrap(HELP_WIDTH)
    .showHelpOnFail(false);
  // Setting up only the command that was named saves start-up time.
  const offered = named ? [named] : commands;
  for (const command of offered) if (!command.name.includes(" ")) register(parser, command);
  const ofTig = offered.filter(({ name }) => name.startsWith("tig "));
  if (ofTig.length > 0)
    parser.command("tig", "Migrate, upgrade and preview tig's settings", (inner) => ofTig.reduce(register, inner));

  let failure: string | undefined;
  let output = "";
  const parsed = parser.strict().parseSync(shield(argv, named), {}, (error, _, text) => {
    failure = error?.message;
    output = text;
  });
  terminal.configure({ json: parsed.diagnostics === "json", quiet: parsed.quiet === true });
  if (!failure && output) terminal.print(`${output}\n`);
  else if (!chosen && !commands.some(({ name }) => `${parsed._.join(" ")} `.startsWith(`${name} `))) {
    refuseUnknown(parsed._.map(String), commands);
  } else if (failure) {
    const message = unshield(failure)
      .replace(/\s*\n\s*/g, " ")
      .replace(/^./, (first) => first.toLowerCase());
    refuse("usage", message, undefined, named ? `"confshift ${named.name} --help" shows the usage` : undefined);
  }
  return chosen;
}
