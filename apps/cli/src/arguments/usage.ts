import type { Format } from "@confshift/convert";
import { adviceOnName, findFormat } from "@confshift/convert/node-internal";
import { excerpt, refuse } from "@confshift/core/format";
import { didYouMean, nearestNames } from "@confshift/core/internal";
import { type Command, type Option, optionsOf } from "../command.js";
import type { CommandLine } from "./parse.js";

export function choicesOf({ type, choices }: Option, names: readonly string[]): readonly string[] | undefined {
  return type === "format" ? names : choices;
}

/** The command's options as a user would type them. */
export function flagsOf(command: Command): string[] {
  return Object.entries(optionsOf(command)).map(([name, option]) => `--${option.isOnByDefault ? "no-" : ""}${name}`);
}

function refuseUsage(command: Command, message: string, suggestion?: string): never {
  return refuse("usage", message, undefined, suggestion ?? `"confshift ${command.name} --help" shows the usage`);
}

export function refuseUnknownOption(command: Command, word: string): never {
  const nearest = didYouMean(nearestNames(word.split("=")[0] ?? "", flagsOf(command)));
  const advice = `"confshift ${command.name} --help" lists the options; a key or file of that name goes after --`;
  return refuseUsage(command, `unknown option ${excerpt(word)}`, nearest ?? advice);
}

export function refuseWithoutCommand({ operands, unknownOptions }: CommandLine, commands: readonly Command[]): never {
  const names = commands.map(({ name }) => name);
  const isGroup = (words: string): boolean => names.some((name) => name.startsWith(`${words} `));
  const given = operands.slice(0, isGroup(operands[0] ?? "") ? 2 : 1).join(" ");
  const all = `the commands are ${names.join(", ")}; --help describes them`;
  if (given === "" || isGroup(given)) refuse("usage", "a command is needed", undefined, all);
  if (unknownOptions.length > 0 && operands.some((word) => names.includes(word) || isGroup(word)))
    refuse("usage", "a command's options go after its name", undefined, all);
  refuse("usage", `unknown command ${excerpt(given)}`, undefined, didYouMean(nearestNames(given, names)) ?? all);
}

function checkOperands(command: Command, { operands, flags }: CommandLine): void {
  const replaced = Object.keys(flags).map((name) => command.options[name]?.replacesOperand);
  const places = [...command.operands.matchAll(/([<[])(\w+)(\.\.)?/g)]
    .map(([, bracket, name = "", dots]) => ({ name, isNeeded: bracket === "<", repeats: dots !== undefined }))
    .filter(({ name }) => !replaced.includes(name));
  const missing = places[operands.length];
  const greedy = Object.keys(flags).find((name) => command.options[name]?.takesRest);
  const advice = greedy && `--${greedy} takes all the words after it, so it comes last`;
  if (missing?.isNeeded) refuseUsage(command, `too few arguments: <${missing.name}> is missing`, advice);
  const extra = places.at(-1)?.repeats ? undefined : operands[places.length];
  if (extra !== undefined) refuseUsage(command, `too many arguments: ${excerpt(extra)} has no place`);
}

/** Undefined for a value that the option takes. */
function adviceOnValue(value: string, { type, choices }: Option, plugins: readonly Format[]): string | undefined {
  if (type === "format") return findFormat(value, plugins) ? undefined : adviceOnName(value, plugins);
  if (!choices || choices.includes(value)) return undefined;
  return didYouMean(nearestNames(value, choices)) ?? `use one of ${choices.join(", ")}`;
}

/** Refuses a command line that does not fit its command. */
export function checkUsage(command: Command, line: CommandLine, plugins: readonly Format[]): void {
  const { flags, faults, unknownOptions } = line;
  if (unknownOptions[0] && !command.takesValues) refuseUnknownOption(command, unknownOptions[0]);
  if (faults[0]) refuseUsage(command, faults[0]);
  const isGiven = (name: string): boolean => flags[name] !== undefined && flags[name] !== false;
  for (const [name, option] of Object.entries(optionsOf(command))) {
    if (!isGiven(name)) continue;
    const other = option.conflicts?.find(isGiven);
    if (other) refuseUsage(command, `the options ${name} and ${other} cannot be given together`);
    for (const value of [flags[name]].flat().map(String)) {
      const advice = adviceOnValue(value, option, plugins);
      if (advice) refuseUsage(command, `--${name} cannot be ${excerpt(value)}`, advice);
    }
  }
  checkOperands(command, line);
}
