import type { Diagnostic } from "@confshift/core";
import { Report } from "@confshift/core/format";
import { isAboutConverting } from "@confshift/core/internal";
import type { Command } from "@confshift/tigrc";
import { findErasures, isRejected, isStatement, refuseBadVersion, toCommand } from "@confshift/tigrc/internal";
import { type ReadingOptions, readAll, type SettingsFile } from "./loading/read.js";
import { isConditional, linesOf, type Step, stepsInEffect, stepsOf } from "./loading/steps.js";
import { Theme } from "./theme/theme.js";

/** A command that tig runs while it starts. */
export type LoadedCommand = Command & {
  /** Whose file the command is in. */
  readonly scope: NonNullable<SettingsFile["scope"]>;
  /** The key of git's own, such as `color.diff.new`, that tig takes for this command. */
  readonly gitKey?: string;
};

/** What tig ends up with after it has loaded its files. */
export interface TigSettings {
  /** The commands that are in effect, in tig's order. Rejected and overridden ones are left out. */
  readonly commands: readonly LoadedCommand[];
  readonly theme: Theme;
}

function commandOf({ statement, file, definition, isBorrowed }: Step): LoadedCommand {
  const origin = { scope: file.scope ?? "user", gitKey: isBorrowed ? definition?.key : undefined };
  return Object.assign(toCommand(statement), origin);
}

function themeOf(steps: readonly Step[]): Theme {
  const colorsOf = (some: readonly Step[]) => some.map(commandOf).filter((command) => command.kind === "color");
  const isDefault = ({ file, definition }: Step): boolean => file.scope === "system" && !definition;
  const colors = steps.filter(({ statement }) => statement.verb === "color");
  return new Theme(colorsOf(colors.filter((step) => !isDefault(step))), colorsOf(colors.filter(isDefault)));
}

function aboutReading({ diagnostics }: Report): Diagnostic[] {
  return diagnostics.filter((found) => !isAboutConverting(found));
}

export function loadSettings(
  files: readonly SettingsFile[],
  options: ReadingOptions,
): { settings?: TigSettings; diagnostics: Diagnostic[] } {
  const report = new Report();
  const settings = report.attempt(() => {
    refuseBadVersion(options.tigVersion);
    const lines = linesOf(readAll(files, report, options)).filter((line) => !isConditional(line));
    const steps = stepsOf(lines, options.tigVersion);
    const erasures = findErasures(
      steps.map(({ statement }) => statement),
      options.tigVersion,
    );
    const acting = stepsInEffect(steps).filter(
      ({ statement }) => statement.verb !== "source" && !isRejected(statement) && !erasures.has(statement),
    );
    return { commands: acting.map(commandOf), theme: themeOf(steps) };
  });
  return { settings, diagnostics: aboutReading(report) };
}

/** Every command that the files themselves hold, overridden ones included. */
export function listCommands(
  files: readonly SettingsFile[],
  options: ReadingOptions,
): { commands?: Command[]; diagnostics: Diagnostic[] } {
  const report = new Report();
  const commands = report.attempt(() =>
    readAll(files, report, options).flatMap(({ script }) => script.filter(isStatement).map(toCommand)),
  );
  return { commands, diagnostics: aboutReading(report) };
}
