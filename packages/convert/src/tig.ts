import type { Diagnostic, EditResult, IncludeHost, StringifyResult } from "@confshift/core";
import { Report, refuse } from "@confshift/core/format";
import { checkedOptions } from "@confshift/core/internal";
import type { Command, TigSettings } from "@confshift/tig";
import {
  listCommands,
  loadSettings,
  type MigrationOptions,
  migrate,
  type SettingsFile,
  upgrade,
} from "@confshift/tig/internal";
import { type Input, open } from "./input.js";
import { type FormatChoice, formatNamed, type PluginOptions } from "./registry.js";
import type { EditOptions } from "./set.js";

// @confshift/tig does the work. These functions only find each input's format, which takes the registry.

export interface TigFile {
  readonly input: Input;
  readonly from?: FormatChoice;
}

export interface MigrateOptions extends MigrationOptions, PluginOptions {
  /** POM by default. */
  to?: FormatChoice;
}

/** Opens the files and runs `work` on them. The result has the diagnostics of both steps. */
function withOpened<Options extends PluginOptions, Result extends { diagnostics: Diagnostic[] }>(
  files: readonly TigFile[],
  given: Options | undefined,
  work: (opened: SettingsFile[], options: Options) => Result,
): Partial<Result> & { diagnostics: Diagnostic[] } {
  const report = new Report();
  const result: Partial<Result> | undefined = report.attempt(() => {
    if (!Array.isArray(files)) refuse("usage", "the files must be an array of { input, from }");
    const opened = files.map((file: TigFile) => ({
      ...open(file?.input, { from: file?.from, plugins: given?.plugins }, report),
      isNamed: true,
    }));
    return work(opened, checkedOptions(given));
  });
  return { ...(result as Partial<Result>), diagnostics: [...report.diagnostics, ...(result?.diagnostics ?? [])] };
}

/** tig's commands in files of any format, in the order in which tig would run them. */
export function tigCommands(
  files: readonly TigFile[],
  options?: { includes?: IncludeHost } & PluginOptions,
): { commands?: Command[]; diagnostics: Diagnostic[] } {
  return withOpened(files, options, (opened, { includes }) => listCommands(opened, { includes, sources: includes }));
}

/** What is in effect after tig has read `files` in order, with what it takes from git's own keys. */
export function tigSettings(
  files: readonly TigFile[],
  options?: { includes?: IncludeHost } & PluginOptions,
): { settings?: TigSettings; diagnostics: Diagnostic[] } {
  return withOpened(files, options, (opened, { includes }) => loadSettings(opened, { includes, sources: includes }));
}

/** The settings that tig ends up with after it has read `files` in order. Nothing but tig's settings is taken. */
export function migrateTig(files: readonly TigFile[], given?: MigrateOptions): StringifyResult {
  const {
    text,
    diagnostics,
    findings = [],
  } = withOpened(files, given, (opened, options) =>
    migrate(opened, formatNamed(options.to ?? "pom", options), options),
  );
  return { text, diagnostics: [...diagnostics, ...findings] };
}

/** Rewrites the retired forms among tig's settings, in any format. What has no successor is commented out. */
export function upgradeTig(input: Input, given?: EditOptions): EditResult {
  const report = new Report();
  const result = report.attempt(() => {
    const options = checkedOptions(given);
    return upgrade(open(input, options, report), options);
  });
  return { source: result?.source, diagnostics: [...report.diagnostics, ...(result?.diagnostics ?? [])] };
}
