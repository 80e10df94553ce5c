import { excerpt } from "@confshift/core/format";
import { type Command, type Option, type OptionTable, optionsOf } from "../command.js";

export interface CommandLine {
  command?: Command;
  /** Without a command, the words that stood in the place of its name. */
  operands: string[];
  flags: Record<string, string | string[] | boolean>;
  unknownOptions: string[];
  /** What else is wrong with the options. Parsing goes on, since `--help` or `--diagnostics` may follow. */
  faults: string[];
}

/** One use of an option, with the value that its own word holds. */
interface Use {
  readonly name: string;
  readonly option: Option;
  readonly value?: string;
}

const YES = ["true", "yes", "on", "1"];
const NO = ["false", "no", "off", "0"];

/** A lone dash is standard input, and a negative number is an operand. */
function looksLikeOption(word: string): boolean {
  return /^-[^\d.]/.test(word);
}

function useOf(table: OptionTable, spelled: string | undefined, value?: string): Use | undefined {
  const found = Object.entries(table).find(([name, { alias }]) => name === spelled || (alias && alias === spelled));
  return found && { name: found[0], option: found[1], value };
}

/** `--name`, `--name=value`, `-n` or `-n=value`. */
function fullSpelling(word: string, table: OptionTable): Use | undefined {
  const [, long, letter, value] = /^-(?:-([^=]+)|(\w))(?:=(.*))?$/s.exec(word) ?? [];
  return useOf(table, long ?? letter, value);
}

/** `--no-name`, or letters in one word, as in `-qo` and `-o/tmp/out`. */
function shortSpelling(word: string, table: OptionTable): Use[] | undefined {
  const negated = word.startsWith("--no-") && useOf(table, word.slice("--no-".length), "false");
  if (negated) return negated.option.type === "boolean" ? [negated] : undefined;
  const [, letters = "", value] = /^-([a-z]+)=?(.+)?$/is.exec(word) ?? [];
  const uses = [...letters].flatMap(
    (letter, index) => useOf(table, letter, index === letters.length - 1 ? value : undefined) ?? [],
  );
  return uses.length > 0 && uses.length === letters.length ? uses : undefined;
}

/** Where operands are values, words such as `--version` and `--no-create` are likelier to be values than options. */
function usesIn(word: string, table: OptionTable, takesValues: boolean | undefined): Use[] | undefined {
  const use = fullSpelling(word, table);
  if (takesValues) return use && use.name !== "version" ? [use] : undefined;
  return use ? [use] : shortSpelling(word, table);
}

/** An optional operand may be given by its name, as in `completion --shell zsh`. Gives what the word itself holds of it. */
function namedOperand(word: string, command: Command | undefined): string[] | undefined {
  const [, name, value] = /^--(\w+)(?:=(.*))?$/s.exec(word) ?? [];
  if (!name || command?.takesValues || !new RegExp(`\\[${name}\\b`).test(command?.operands ?? "")) return undefined;
  return value === undefined ? [] : [value];
}

function isValueOf(option: Option, word: string, table: OptionTable): boolean {
  if (option.type === "boolean") return word === "true" || word === "false";
  return option.takesAnyWord || (word !== "--" && !usesIn(word, table, true));
}

function store({ flags, faults }: CommandLine, { name, option, value }: Use): void {
  if (option.type === "boolean") {
    flags[name] = value === undefined || YES.includes(value);
    if (value !== undefined && !flags[name] && !NO.includes(value))
      faults.push(`--${name} is true or false, not ${excerpt(value)}`);
  } else if (value === undefined) faults.push(`--${name} needs a value`);
  else if (Array.isArray(flags[name])) flags[name].push(value);
  else flags[name] = option.repeats || option.takesRest ? [value] : value;
}

/** Sorts the words into the command's name, its options and its operands. `checkUsage` says whether they fit. */
export function parseCommandLine(argv: readonly string[], commands: readonly Command[]): CommandLine {
  const line: CommandLine = { operands: [], flags: {}, unknownOptions: [], faults: [] };
  let table = optionsOf(undefined);
  let optionsHaveEnded = false;
  let rest: Use | undefined;

  const addOperand = (word: string): void => {
    if (rest) store(line, { ...rest, value: word });
    else if (line.command) line.operands.push(word);
    else if (word === "help") line.flags.help = true;
    else {
      const words = [...line.operands, word];
      line.command = commands.find(({ name }) => name === words.join(" "));
      line.operands = line.command ? [] : words;
      table = optionsOf(line.command);
    }
  };

  const addUnknown = (word: string): void => {
    const named = namedOperand(word, line.command);
    if (named) line.operands.push(...named);
    else if (rest) line.faults.push(`unknown option ${excerpt(word)}`);
    else {
      line.unknownOptions.push(word);
      if (line.command?.takesValues) line.operands.push(word);
    }
  };

  for (let at = 0; at < argv.length; at++) {
    const word = argv[at] ?? "";
    if (optionsHaveEnded || !looksLikeOption(word)) addOperand(word);
    else if (word === "--") optionsHaveEnded = true;
    else {
      const uses = usesIn(word, table, line.command?.takesValues && !rest) ?? [];
      if (uses.length === 0) addUnknown(word);
      for (const use of uses) {
        const next = use === uses.at(-1) && use.value === undefined ? argv[at + 1] : undefined;
        const takesNext = next !== undefined && isValueOf(use.option, next, table);
        store(line, takesNext ? { ...use, value: argv[++at] } : use);
        if (use.option.takesRest) rest = use;
      }
    }
  }
  return line;
}
