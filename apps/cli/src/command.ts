import type { FormatName } from "@confshift/convert";
import type { PluginFlags } from "./plugins.js";
import type { Terminal } from "./terminal.js";

export interface Option {
  readonly describe: string;
  /** A `format` is the name of one. An option with `choices` needs no type. */
  readonly type?: "boolean" | "string" | "format";
  readonly choices?: readonly string[];
  /** One letter. */
  readonly alias?: string;
  /** A boolean that holds unless it is given as `--no-NAME`. */
  readonly isOnByDefault?: boolean;
  /** It may be repeated, and gives all its values. Of any other option, the last value counts. */
  readonly repeats?: boolean;
  /** Every operand after it is one of its values, so that a shell's glob can follow it. */
  readonly takesRest?: boolean;
  /** The name of an operand that is left out when this option is given. */
  readonly replacesOperand?: string;
  /** Its value may even be spelled like another option. */
  readonly takesAnyWord?: boolean;
  /** The options that cannot be given with it. */
  readonly conflicts?: readonly string[];
}

export type OptionTable = Readonly<Record<string, Option>>;

type ValueOf<Given extends Option> = Given extends { choices: readonly (infer Choice)[] }
  ? Choice
  : { boolean: boolean; string: string; format: FormatName }[NonNullable<Given["type"]>];

/** What a command line gave for the options of a table, under their long names. */
export type Flags<Table extends OptionTable> = {
  readonly [Name in keyof Table]?: Table[Name] extends { repeats: true } | { takesRest: true }
    ? ValueOf<Table[Name]>[]
    : ValueOf<Table[Name]>;
};

/** The options of every command. They may also come before its name. */
export const GLOBAL_OPTIONS = {
  help: { alias: "h", type: "boolean", describe: "Show help" },
  version: { type: "boolean", describe: "Show the version" },
  diagnostics: { choices: ["text", "json", "github"], describe: "Form of the diagnostics on standard error" },
  allow: {
    type: "string",
    repeats: true,
    describe: "Hide the warnings and notes with this code, and let them pass --strict",
  },
  quiet: { alias: "q", type: "boolean", describe: "Hide notes and warnings" },
  plugin: { type: "string", repeats: true, describe: "Add the formats of this file or package" },
} as const;

export type GlobalFlags = Flags<typeof GLOBAL_OPTIONS> & PluginFlags;

/** A command as data, from which parsing, help and completion are all made. */
export interface Command<Table extends OptionTable = OptionTable> {
  /** One word, or two for a subcommand. */
  readonly name: string;
  /** Such as `<needed> [optional] [several..]`. */
  readonly operands: string;
  readonly summary: string;
  readonly options: Table;
  readonly examples: readonly (readonly [arguments: string, meaning: string])[];
  /**
   * Its operands include values, which may start with a dash. So a word that looks like an option, and is none, arrives
   * as an operand and is listed in `unknownOptions`. The command must refuse it wherever it is not a value.
   */
  readonly takesValues?: boolean;
  /** Errors are thrown as ConfigError or reported to the terminal. */
  run(
    operands: readonly string[],
    flags: Flags<Table> & GlobalFlags,
    terminal: Terminal,
    unknownOptions: readonly string[],
  ): void | Promise<void>;
}

export function defineCommand<const Table extends OptionTable>(command: Command<Table>): Command {
  return command as unknown as Command;
}

/** The command's own options, and then the global ones. */
export function optionsOf(command: Command | undefined): OptionTable {
  return { ...command?.options, ...GLOBAL_OPTIONS };
}
