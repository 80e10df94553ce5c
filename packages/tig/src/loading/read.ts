import type { Format, FormatOptions, IncludeHost, Source } from "@confshift/core";
import { Report } from "@confshift/core/format";
import { isAboutConverting } from "@confshift/core/internal";
import { type Definition, readDefinitions } from "@confshift/gitconfig/internal";
import type { CheckOptions } from "@confshift/tigrc";
import { followSources, type Script, type SourceRules, scan } from "@confshift/tigrc/internal";
import { reportMisreadKeys } from "../git/definitions.js";
import { scriptOfGitConfig } from "../git/format.js";
import { scriptOfTree } from "./tree.js";

/** A file with tig's settings: a tigrc, a git config, or a file of any other format that has a tig tree. */
export interface SettingsFile {
  readonly source: Source;
  readonly format: Format;
  /** Whose settings these are; the user's by default. */
  readonly scope?: "system" | "user" | "repository" | "environment";
  /** The source stands for this variable of tig's own, and is no file. */
  readonly variable?: string;
  /** In a migration, the settings of this file are not taken. It is read only to see what it overrides. */
  readonly stays?: boolean;
  /** The user named this file from the working directory, so a relative `source` in it may count from there too. */
  readonly isNamed?: boolean;
}

export interface ReadingOptions extends FormatOptions, CheckOptions {
  /** Reads the files that `source` lines name. */
  readonly sources?: IncludeHost;
  readonly sourceRules?: SourceRules;
  /** Reads the files that git's `include` and `includeIf` name. */
  readonly includes?: IncludeHost;
}

export interface Reading {
  readonly file: SettingsFile;
  /** tig's statements with their comments, overridden ones included. */
  readonly script: Script;
  /** For a git config, all of its keys, with those behind a condition that does not hold. */
  readonly definitions?: readonly Definition[];
}

/** A fault in a file that git does not read here stops nothing, so it is only a warning. */
function definitionsOf(source: Source, report: Report, includes: IncludeHost | undefined): Definition[] {
  const unmet = new Report();
  const definitions = unmet.attempt(() => readDefinitions(source, unmet, { includes, readsUnmet: true }));
  for (const found of unmet.diagnostics) if (found.severity === "error") report.add({ ...found, severity: "warning" });
  return definitions ?? readDefinitions(source, new Report(), { includes });
}

function readGitConfig(file: SettingsFile, report: Report, { includes }: ReadingOptions): Reading {
  const reading = new Report();
  const script = scriptOfGitConfig(file.source, reading, includes);
  const definitions = reading.failed ? [] : definitionsOf(file.source, reading, includes);
  reportMisreadKeys(definitions, reading);
  // What a conversion would do to git's other sections is of no concern here, and to git every include is optional.
  report.addAll(reading.diagnostics.filter((found) => !isAboutConverting(found) && found.code !== "include-missing"));
  return { file, script, definitions };
}

/** @throws ConfigError where the file cannot be read at all. */
export function readSettings(file: SettingsFile, report: Report, options: ReadingOptions = {}): Reading {
  const { source, format } = file;
  if (format.name === "gitconfig") return readGitConfig(file, report, options);
  const own = format.name === "tigrc" ? scan(source, report) : scriptOfTree(source, format, report, options);
  const { sources, sourceRules, tigVersion } = options;
  return { file, script: sources ? followSources(own, source, sources, report, { ...sourceRules, tigVersion }) : own };
}

/** Reads every file, so that one run names the errors of each. One that cannot be read is left out. */
export function readAll(files: readonly SettingsFile[], report: Report, options: ReadingOptions = {}): Reading[] {
  return files.flatMap((file) => {
    let reading: Reading | undefined;
    // `attempt` gives no result after any error, and a file with a faulty line is still worth checking.
    report.attempt(() => {
      reading = readSettings(file, report, options);
    });
    return reading ?? [];
  });
}
