import type { Diagnostic, IncludeHost } from "@confshift/core";
import { Report } from "@confshift/core/internal";
import type { Command } from "@confshift/tigrc";
import { isStatement, toCommand } from "@confshift/tigrc/internal";
import { open } from "../input.js";
import type { TigFile } from "./migrate.js";
import { scriptOf } from "./script.js";

/** tig's commands in files of any format, in the order in which tig would run them. */
export function tigCommands(
  files: readonly TigFile[],
  options: { includes?: IncludeHost } = {},
): { commands?: Command[]; diagnostics: Diagnostic[] } {
  const report = new Report();
  const commands = report.attempt(() =>
    files.flatMap(({ input, from }) =>
      scriptOf(open(input, from), report, options.includes).filter(isStatement).map(toCommand),
    ),
  );
  return { commands, diagnostics: report.diagnostics.filter(({ code }) => code !== "order-changed") };
}
