import type { Diagnostic, Format, IncludeHost, StringifyOptions, StringifyResult } from "@confshift/core";
import { option, Report, refuse } from "@confshift/core/format";
import type { CheckOptions } from "@confshift/tigrc";
import {
  applyUpgrades,
  buildTree,
  checkStatements,
  describeSetting,
  findUpgrades,
  isStatement,
  type Line,
  refuseBadVersion,
  reportErasures,
  type Script,
  type SourcedFile,
  UPGRADE_ADVICE,
} from "@confshift/tigrc/internal";
import { withoutStamp } from "../applying/stamp.js";
import { type Reading, type ReadingOptions, readAll, type SettingsFile } from "../loading/read.js";
import { describeRival, findRivalries, reportRivalry, winsIn } from "../loading/rivals.js";
import { isConditional, type LoadedLine, linesOf, type Step, stepsOf } from "../loading/steps.js";
import { findGitColors, linesOfGitColors, reportGitColors } from "./git-colors.js";

export interface MigrationOptions extends StringifyOptions, CheckOptions {
  /** Reads the files that `source`, `include` and `includeIf` name. */
  includes?: IncludeHost;
  /** Rewrite retired forms on the way. */
  upgrade?: boolean;
  /** Keep each `source` line, instead of putting the file's settings in its place. */
  keepSources?: boolean;
  /** Also take the colours that tig takes from git's own keys, such as `color.diff.new`. */
  withGitColors?: boolean;
}

export interface Migration extends StringifyResult {
  /** What `check` finds too. It is carried over as it is, so it is not among the diagnostics. */
  readonly findings: readonly Diagnostic[];
  /** tig complains of some of the settings. */
  readonly hasComplaints: boolean;
  /** The names of the files that were read for their settings. */
  readonly taken: readonly string[];
  /** Some of the settings come from the user's git config, where they go on overriding any tigrc. */
  readonly hasGitKeys: boolean;
}

/** The host as it would be outside every repository, so that the result does not depend on the working directory. */
function outsideRepositories(host: IncludeHost): IncludeHost {
  return {
    read: (path, beside) => host.read(path, beside),
    realPath: (path) => host.realPath(path),
    repository: undefined,
  };
}

function followsSource({ path, span, isRelative, isQuiet }: SourcedFile, file: SettingsFile, report: Report): boolean {
  if (!isRelative) return true;
  const follows = file.isNamed === true && !isQuiet;
  const result = follows ? "it is read from the working directory now" : "the line is kept, and the file is not read";
  const suggestion = isQuiet ? undefined : "for one file that is the same in every folder, start its path with ~/ or /";
  report.warn("tig-conditional", `tig looks for ${path} in the folder where it starts; ${result}`, span, {
    suggestion,
  });
  return follows;
}

/** A file that may be missing is one that each machine has for itself, while the result is often shared. */
function reportCopiedSource({ path, span, isQuiet }: SourcedFile, host: IncludeHost, report: Report): void {
  if (!host.read(path)) return;
  const risk = isQuiet ? ", though they may be private to this machine" : "";
  report[isQuiet ? "warn" : "note"]("tig-source-copied", `the settings of ${path} are copied${risk}`, span, {
    suggestion: [option("keepSources"), " keeps the line instead"],
  });
}

/** git config includes files such as `.gitconfig.local` for the same reason, and has no mark for them. */
function reportCopiedIncludes({ file, script, definitions }: Reading, report: Report): void {
  const spans = definitions ? script.flatMap((line) => (isStatement(line) && line.span) || []) : [];
  for (const [name, span] of new Map(spans.toReversed().map((each) => [each.source.name, each]))) {
    if (name !== file.source.name)
      report.note("tig-source-copied", "tig's settings in this included file are copied too", span);
  }
}

function readFiles(files: readonly SettingsFile[], options: MigrationOptions, report: Report): Reading[] {
  const { includes: host, keepSources } = options;
  const takesRepository = files.some(({ scope, stays }) => scope === "repository" && !stays);
  const includes = host && (takesRepository ? host : outsideRepositories(host));
  return files.flatMap((file) => {
    const own = file.stays ? new Report() : report;
    const follows = (sourced: SourcedFile): boolean => {
      const isRead = followsSource(sourced, file, own);
      if (isRead && host) reportCopiedSource(sourced, host, own);
      return isRead;
    };
    const sourceRules = { follows };
    const reading: ReadingOptions = { includes, sources: keepSources ? undefined : host, sourceRules };
    return readAll([file], own, reading);
  });
}

function isTaken(line: LoadedLine): line is Step {
  return line.statement !== undefined && !line.file.stays && !isConditional(line);
}

/** The order in which tig will meet the lines once those that are taken are in a tigrc. */
function afterMigration(lines: readonly LoadedLine[]): LoadedLine[] {
  const isInTigrc = (line: LoadedLine): boolean => !line.definition || isTaken(line);
  return [...lines.filter(isInTigrc), ...lines.filter((line) => !isInTigrc(line))];
}

/** `git-colors` in git config acts only on the colour keys below it, and in a tigrc on all of them. */
function reportChangedBorrowing(before: readonly Step[], after: readonly Step[], report: Report): void {
  const nameOf = (step: Step): string => `${describeSetting(step.statement)} from ${describeRival(step)}`;
  for (const [steps, others, change] of [
    [before, after, "no longer"],
    [after, before, "also"],
  ] as const) {
    const kept = new Set(others.filter(({ isBorrowed }) => isBorrowed).map(nameOf));
    for (const step of steps.filter((each) => each.isBorrowed && !kept.has(nameOf(each)))) {
      const message = `once git-colors is in a tigrc, tig will ${change} take ${nameOf(step)}`;
      report.warn("tig-overridden", message, step.statement.span);
    }
  }
}

/** Warns of all that stays in git config and keeps the migrated settings from meaning what they meant. */
function reportWhatStays(
  lines: readonly LoadedLine[],
  options: MigrationOptions,
  report: Report,
  findings: Report,
): void {
  for (const { statement, definition, file } of lines.filter(isConditional)) {
    if (!statement || file.stays) continue;
    const message = `${describeSetting(statement)} applies only where ${definition?.unmetCondition} holds, so it stays in this file`;
    report.warn("tig-conditional", message, statement.span);
  }
  const after = stepsOf(afterMigration(lines), options.tigVersion);
  reportChangedBorrowing(stepsOf(lines, options.tigVersion), after, report);
  const settings = lines.filter(isTaken).filter(({ file, definition }) => definition || file.scope !== "system");
  const staying = after.filter((step) => step.definition && (step.isBorrowed || !isTaken(step)));
  const wins = winsIn(lines);
  for (const rivalry of findRivalries(settings, staying)) {
    const { rival } = rivalry;
    const isCarried = options.withGitColors && rival.statement.verb === "color" && rival.isBorrowed && isTaken(rival);
    if (wins(rivalry)) reportRivalry(rivalry, true, report);
    // A conditional setting that wins now is meant to, and has been named above.
    else if (!isCarried && (rival.isBorrowed || !isConditional(rival))) reportRivalry(rivalry, false, findings);
  }
}

/** What tig would complain of does not stop a migration: the setting is carried over as it is. */
function findFaults(script: Script, { tigVersion }: CheckOptions): Diagnostic[] {
  const checking = new Report();
  const statements = script.filter(isStatement);
  checkStatements(statements, checking, { tigVersion });
  reportErasures(statements, tigVersion, checking);
  const faults = new Report();
  const suggestion = [option("upgrade"), " rewrites it"];
  for (const fault of checking.diagnostics)
    faults.add(fault.suggestion?.endsWith(UPGRADE_ADVICE) ? { ...fault, suggestion } : fault);
  return faults.diagnostics;
}

/** The stamp of an applied tigrc speaks of that file only. */
function isStamp(line: Line): boolean {
  return line !== null && !isStatement(line) && withoutStamp(`#${line.text}`) === "";
}

/** A tree has one place for all `source` lines, so each of them ends a part that is written by itself. */
function splitAtSources(script: Script): Script[] {
  const parts: Line[][] = [[]];
  for (const line of script) {
    parts.at(-1)?.push(line);
    if (isStatement(line) && line.verb === "source") parts.push([]);
  }
  return parts;
}

function write(script: Script, format: Format, options: StringifyOptions, report: Report): string {
  const parts = format.traits.readsInOrder ? splitAtSources(script) : [script];
  const texts = parts.map((part) => {
    const building = new Report(options);
    const { text = "", diagnostics } = format.stringify(buildTree(part, undefined, building), options);
    for (const found of [...building.diagnostics, ...diagnostics]) {
      report.add(
        found.code === "order-changed" && found.suggestion
          ? { ...found, suggestion: [option("to", "tigrc"), " keeps the order"] }
          : found,
      );
    }
    return text;
  });
  return texts.filter(Boolean).join("\n");
}

function namesOfFiles(readings: readonly Reading[]): string[] {
  const names = readings.flatMap(({ file, script }) => [
    file.source.name,
    ...script.flatMap((line) => line?.span?.source.name ?? []),
  ]);
  return [...new Set(names)];
}

/** The settings that tig ends up with after it has read `files` in order. Nothing but tig's settings is taken. */
export function migrate(files: readonly SettingsFile[], format: Format, options: MigrationOptions = {}): Migration {
  const report = new Report(options);
  const findings = new Report();
  let taken: Reading[] = [];
  let faults: Diagnostic[] = [];
  const text = report.attempt(() => {
    refuseBadVersion(options.tigVersion);
    const readings = readFiles(files, options, report);
    taken = readings.filter(({ file }) => !file.stays);
    if (report.failed) return undefined;
    for (const reading of taken) reportCopiedIncludes(reading, report);
    // A sourced file that is not copied still decides which colours tig takes from git.
    const lines = linesOf(
      options.keepSources ? readFiles(files, { ...options, keepSources: false }, new Report()) : readings,
    );
    reportWhatStays(lines, options, report, findings);
    const gitColors = findGitColors(stepsOf(lines));
    if (!options.withGitColors) reportGitColors(gitColors, report);
    const found = [
      ...taken.flatMap(({ script }) => [...script.filter((line) => !isStamp(line)), null]),
      ...(options.withGitColors ? linesOfGitColors(gitColors) : []),
    ];
    if (!found.some(isStatement)) refuse("key-not-found", "there are no tig settings to migrate");
    const script = options.upgrade ? applyUpgrades(found, findUpgrades(found, report)) : found;
    faults = findFaults(script, options);
    return write(script, format, options, report);
  });
  return {
    text,
    diagnostics: report.diagnostics,
    findings: [...faults.map((fault): Diagnostic => ({ ...fault, severity: "warning" })), ...findings.diagnostics],
    hasComplaints: [...faults, ...report.diagnostics].some(
      ({ code, severity }) => severity === "error" || code === "include-missing",
    ),
    taken: namesOfFiles(taken),
    hasGitKeys: taken.some(
      ({ file, definitions, script }) => file.scope === "user" && definitions && script.some(isStatement),
    ),
  };
}
