import { ConfigError, type Diagnostic } from "@confshift/core";
import { Report } from "@confshift/core/format";
import { checkedOptions } from "@confshift/core/internal";
import type { ReadFileOptions } from "@confshift/core/node";
import { FileReader } from "@confshift/core/node-internal";
import type { LoadGitConfigOptions } from "@confshift/gitconfig/node";
import type { CheckOptions } from "@confshift/tigrc";
import { checkSettings } from "../check.js";
import { loadSettings, type TigSettings } from "../settings.js";
import { findSettingsFiles } from "./files.js";

export interface LoadTigOptions extends Pick<LoadGitConfigOptions, "cwd" | "env">, ReadFileOptions, CheckOptions {}

/**
 * The settings that tig ends up with when it starts in a folder: those of the system's and the user's tigrc, with
 * their `source` lines, and then those of git config. Neither tig nor git is run.
 * @throws ConfigError where a file cannot be read.
 */
export function loadTigSettings(given?: LoadTigOptions): TigSettings {
  const options = checkedOptions(given);
  const { cwd, env, tigVersion, onDiagnostic } = options;
  const { files, includes } = findSettingsFiles(new FileReader(options), { cwd, env });
  const { settings, diagnostics } = loadSettings(files, { includes, sources: includes, tigVersion });
  if (!settings) throw new ConfigError(diagnostics);
  for (const diagnostic of diagnostics) onDiagnostic?.(diagnostic);
  return settings;
}

/** Checks all the files that tig loads in a folder, together, as `confshift tig check` does. */
export function checkTigSettings(given?: Omit<LoadTigOptions, "onDiagnostic">): Diagnostic[] {
  const report = new Report();
  const findings = report.attempt(() => {
    const { cwd, env, tigVersion, encoding } = checkedOptions(given);
    const reader = new FileReader({ encoding, onDiagnostic: (diagnostic) => report.add(diagnostic) });
    const { files, includes } = findSettingsFiles(reader, { cwd, env });
    return checkSettings(files, { includes, sources: includes, tigVersion });
  });
  return [...report.diagnostics, ...(findings ?? [])];
}
