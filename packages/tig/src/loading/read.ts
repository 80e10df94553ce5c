import { ConfigError, type Format, type FormatOptions, type IncludeHost, type Source } from "@confshift/core";
import { Report, textOf } from "@confshift/core/format";
import { asWritten, isAboutConverting } from "@confshift/core/internal";
import { type Definition, readDefinitions } from "@confshift/gitconfig/internal";
import { tigrc } from "@confshift/tigrc";
import {
  flattenTree,
  followSources,
  isStatement,
  type Script,
  type SourceRules,
  scan,
  tigOf,
} from "@confshift/tigrc/internal";
import { reportMisreadKeys } from "../git/definitions.js";
import { gitconfig, scriptOfGitConfig } from "../git/format.js";

/** A file with tig's settings: a tigrc, a git config, or a file of any other format that has a tig tree. */
export interface SettingsFile {
  readonly source: Source;
  readonly format: Format;
  /** Whose settings these are; the user's by default. */
  readonly scope?: "system" | "user" | "repository" | "environment";
  /** In a migration, the settings of this file are not taken. It is read only to see what it overrides. */
  readonly stays?: boolean;
  /** The user named this file from the working directory, so a relative `source` in it may count from there too. */
  readonly isNamed?: boolean;
}

export interface ReadingOptions extends FormatOptions {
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

/** `status = + !git commit` under `[tig.bind]` is how git config binds `+`, but in a tig tree it binds the key `=`. */
function reportKeymapValues(script: Script, report: Report): void {
  for (const { verb, keymap, name, nameSpan, value } of script.filter(isStatement)) {
    if (verb !== "bind" || name !== "=" || !nameSpan || !textOf(nameSpan).endsWith(keymap) || !value.includes(" "))
      continue;
    const suggestion = `give the key in the path, as in tig.bind.${keymap}.KEY`;
    report.warn("tig-trap", `a value for the keymap ${keymap} itself binds the key =`, nameSpan, { suggestion });
  }
}

function scriptOfTree({ source, format }: SettingsFile, report: Report, options: ReadingOptions): Script {
  const { document, diagnostics } = format.parse(source, asWritten(options));
  if (!document) throw new ConfigError(diagnostics);
  report.addAll(diagnostics);
  const { root, head = [], tail = [] } = document;
  const tig = tigOf(root);
  if (tig?.kind !== "map") return [];
  const flattening = new Report();
  const script = flattenTree(tig, flattening);
  for (const { message, span, path } of flattening.diagnostics) report.error("tig-bad-value", message, span, { path });
  reportKeymapValues(script, report);
  const isAllTig = root.kind === "map" && root.entries.length === 1;
  return isAllTig ? [...head, null, ...script, ...tail] : script;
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
  // What a conversion would do to git's other sections is of no concern here.
  report.addAll(reading.diagnostics.filter((found) => !isAboutConverting(found)));
  return { file, script, definitions };
}

/** @throws ConfigError where the file cannot be read at all. */
export function readSettings(file: SettingsFile, report: Report, options: ReadingOptions = {}): Reading {
  const { source, format } = file;
  if (format === gitconfig) return readGitConfig(file, report, options);
  const own = format === tigrc ? scan(source, report) : scriptOfTree(file, report, options);
  const { sources, sourceRules } = options;
  return { file, script: sources ? followSources(own, source, sources, report, sourceRules) : own };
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
