import type { Diagnostic } from "@confshift/core";
import { Report } from "@confshift/core/format";
import type { CheckOptions } from "@confshift/tigrc";
import {
  asFindings,
  checkStatements,
  isStatement,
  refuseBadVersion,
  reportIdleErasures,
  reportNeedless,
} from "@confshift/tigrc/internal";
import { type Reading, type ReadingOptions, readAll, type SettingsFile } from "./loading/read.js";
import { findRivalries, reportRivalry, winsIn } from "./loading/rivals.js";
import { isConditional, linesOf, stepsOf } from "./loading/steps.js";

/** Overriding the system's settings is what the user's files are for, and likewise for a repository's. */
function reportNeedlessSettings(readings: readonly Reading[], report: Report, { tigVersion }: CheckOptions): void {
  for (const scope of new Set(readings.map(({ file }) => file.scope))) {
    const own = readings.filter(({ file }) => file.scope === scope);
    reportNeedless(
      own.flatMap(({ script }) => script.filter(isStatement)),
      tigVersion,
      report,
    );
  }
}

function checkAgainstGit(readings: readonly Reading[], report: Report, options: CheckOptions): void {
  const steps = stepsOf(linesOf(readings), options.tigVersion);
  const own = steps.filter(({ isBorrowed, file }) => !isBorrowed && file.scope !== "system");
  // Each condition may hold without the others, so its settings are checked apart from them.
  for (const condition of new Set(own.filter(isConditional).map(({ definition }) => definition?.unmetCondition))) {
    const behind = own.filter(({ definition }) => definition?.unmetCondition === condition);
    checkStatements(
      behind.map(({ statement }) => statement),
      report,
      options,
    );
  }
  const wins = winsIn(steps);
  const borrowed = steps.filter(({ isBorrowed }) => isBorrowed);
  for (const rivalry of findRivalries(own, borrowed)) reportRivalry(rivalry, wins(rivalry), report);
}

/**
 * Checks files that tig loads one after another. An error is what the format's program, or tig, would reject.
 * A warning is what tig misreads in silence, or a setting that has no effect.
 */
export function checkSettings(files: readonly SettingsFile[], options: ReadingOptions = {}): Diagnostic[] {
  const report = new Report();
  report.attempt(() => {
    refuseBadVersion(options.tigVersion);
    const readings = readAll(files, report, { ...options, sourceRules: { ...options.sourceRules, asTigDoes: true } });
    const statements = readings.flatMap(({ script }) => script.filter(isStatement));
    if (statements.length === 0 && !readings.some(({ definitions }) => definitions)) return;
    checkStatements(statements, report, options);
    const hasDefaults = readings.some(({ file, definitions }) => file.scope === "system" && !definitions);
    if (hasDefaults) reportIdleErasures(statements, options.tigVersion, report);
    reportNeedlessSettings(readings, report, options);
    if (readings.some(({ definitions }) => definitions)) checkAgainstGit(readings, report, options);
  });
  // The system's files came with the installed tig, which need not be the release that is checked for.
  const system = new Set(files.flatMap(({ scope, source }) => (scope === "system" ? source : [])));
  return asFindings(
    report.diagnostics.filter(({ code, span }) => code !== "tig-too-new" || !span || !system.has(span.source)),
  );
}

/** The same text for a finding before and after an edit that moves it to another line. */
function gistOf({ code, message }: Diagnostic): string {
  return `${code} ${message.replace(/line \d+|:\d+:\d+/g, "")}`;
}

/** Gives a test for whether a finding is one of `known`, wherever it stands now. Each of them counts once. */
export function knownAmong(known: readonly Diagnostic[]): (finding: Diagnostic) => boolean {
  const counts = new Map<string, number>();
  for (const gist of known.map(gistOf)) counts.set(gist, (counts.get(gist) ?? 0) + 1);
  return (finding) => {
    const count = counts.get(gistOf(finding)) ?? 0;
    counts.set(gistOf(finding), count - 1);
    return count > 0;
  };
}

/** Warns of what `checkSettings` finds after an edit and did not find before it, unless `report` has it already. */
export function warnOfNewFindings(
  before: SettingsFile,
  after: SettingsFile,
  report: Report,
  options?: ReadingOptions,
): void {
  const findings = checkSettings([after], options).filter(({ code }) => code.startsWith("tig-"));
  if (findings.length === 0) return;
  const isKnown = knownAmong([...checkSettings([before], options), ...report.diagnostics]);
  for (const finding of findings)
    if (!isKnown(finding)) report.add({ ...finding, severity: "warning", loss: undefined });
}
