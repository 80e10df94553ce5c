import { ConfigError, type Diagnostic, type FormatOptions, type IncludeHost } from "@confshift/core";
import { option, Report, refuse } from "@confshift/core/format";
import { asWritten } from "@confshift/core/internal";
import { type CheckOptions, tigrc } from "@confshift/tigrc";
import { describeSetting, isRejected, isStatement, type SourcedFile } from "@confshift/tigrc/internal";
import { checkSettings } from "./check.js";
import { isTigKey } from "./git/definitions.js";
import { type Reading, type ReadingOptions, readAll, type SettingsFile } from "./loading/read.js";
import { describeRival, effectOf, findRivalries, reportRivalry, targetOf } from "./loading/rivals.js";
import { type LoadedLine, linesOf, type Step, stepsInEffect, stepsOf } from "./loading/steps.js";

export interface ApplyOptions extends CheckOptions, FormatOptions {
  /** The path of the tigrc that is to be written. */
  readonly target: string;
  /** The system tigrc and the git configs that tig loads, in its order. */
  readonly others: readonly SettingsFile[];
  readonly includes: IncludeHost;
  /** The `tig.*` keys of the user's git config will be commented out. */
  readonly takeOver?: boolean;
  /** Go on in spite of settings that tig rejects. */
  readonly force?: boolean;
}

export interface Application {
  /** The text of the tigrc. */
  readonly text: string;
  /** The git configs whose `tig.*` keys are to be commented out. */
  readonly takenOver: readonly string[];
}

function readingOptions(options: ApplyOptions): ReadingOptions {
  const { includes, target } = options;
  const follows = ({ path, span, isRelative }: SourcedFile): boolean => {
    if (!isRelative && includes.realPath(path) === includes.realPath(target)) {
      refuse("include-cycle", `this line would make ${target} read itself; nothing is written`, span);
    }
    return !isRelative;
  };
  return { ...options, sources: includes, sourceRules: { follows } };
}

function reportFindings(file: SettingsFile, options: ApplyOptions, report: Report): void {
  const findings = checkSettings([file], { ...readingOptions(options), tigVersion: options.tigVersion });
  const isForcible = ({ code, severity }: Diagnostic): boolean =>
    severity === "error" && (code.startsWith("tig-") || code === "include-missing");
  for (const finding of findings) {
    // Settings are often shared between machines, so one that only the tig here lacks stops nothing.
    const passes = isForcible(finding) && (options.force || finding.code === "tig-too-new");
    report.add({ ...finding, loss: undefined, severity: passes ? "warning" : finding.severity });
  }
  if (report.failed && report.diagnostics.every((found) => found.severity !== "error" || isForcible(found))) {
    refuse("edit-refused", "tig would complain of these settings; nothing is written", undefined, [
      option("force"),
      " writes them all the same",
    ]);
  }
}

function asTigrc({ source, format }: SettingsFile, options: ApplyOptions, report: Report): string {
  if (format === tigrc) return source.text;
  const { document, diagnostics: reading } = format.parse(source, asWritten(options));
  if (!document) throw new ConfigError(reading);
  const { text = "", diagnostics } = tigrc.stringify(document);
  report.addAll(diagnostics);
  return text;
}

/** Whether a line is a `tig.*` key that the user's git config gives in every repository. */
function isUsersKey({ file, definition }: Pick<LoadedLine, "file" | "definition">): boolean {
  return (
    file.scope === "user" && definition !== undefined && isTigKey(definition) && definition.unmetCondition === undefined
  );
}

function filesWithUsersKeys(readings: readonly Reading[]): string[] {
  const names = readings.flatMap(({ file, definitions = [] }) =>
    definitions.flatMap((definition) => (isUsersKey({ file, definition }) ? definition.keySpan.source.name : [])),
  );
  return [...new Set(names)];
}

/** Names the keys that override the settings, and notes the other `tig.*` keys, which would override a later change. */
function reportStayingKeys(settings: readonly Step[], staying: readonly Step[], report: Report): void {
  const rivalries = findRivalries(settings, staying);
  for (const rivalry of rivalries) reportRivalry(rivalry, false, report);
  const named = new Set(rivalries.map(({ rival }) => rival));
  const effects = new Set(settings.map(({ statement }) => effectOf(statement)));
  for (const step of stepsInEffect(staying).filter((each) => !each.isBorrowed && !named.has(each))) {
    const relation = effects.has(effectOf(step.statement)) ? "repeats" : "still sets";
    const message = `${describeRival(step)} ${relation} ${describeSetting(step.statement)}, and wins over any change to it in a tigrc`;
    report.note("tig-overridden", message, undefined, {
      suggestion: isUsersKey(step) ? [option("takeOver"), " comments that key out"] : undefined,
    });
  }
}

function reportEndedKeys(settings: readonly Step[], ended: readonly Step[], file: SettingsFile, report: Report): void {
  const targets = new Set(settings.map(({ statement }) => targetOf(statement)));
  for (const { statement, definition } of stepsInEffect(ended)) {
    if (targets.has(targetOf(statement)) || isRejected(statement)) continue;
    const message = `${definition?.key} is commented out, and ${file.source.name} does not have ${describeSetting(statement)}`;
    report.warn("keys-dropped", message, statement.span);
  }
}

/** Works out what it takes for tig to load the settings of `file`, and what in git config will stand in their way. */
export function planApplication(
  file: SettingsFile,
  options: ApplyOptions,
): { application?: Application; diagnostics: Diagnostic[] } {
  const { others, includes, takeOver, tigVersion } = options;
  const report = new Report();
  const application = report.attempt(() => {
    reportFindings(file, options, report);
    if (report.failed) return undefined;
    const text = asTigrc(file, options, report);
    const own = readAll([file], new Report(), { ...readingOptions(options), includes: undefined });
    const settings = own
      .flatMap(({ script }) => script.filter(isStatement))
      .map((statement): Step => ({ statement, file }));
    const loading = new Report();
    const readings = readAll(others, loading, { includes, sources: includes });
    report.addAll(loading.diagnostics.filter(({ severity }) => severity === "error"));
    const lines = linesOf(readings);
    const ends = (line: LoadedLine): boolean => takeOver === true && isUsersKey(line);
    const inGit = lines.filter((line) => line.definition && !ends(line));
    const steps = stepsOf([...lines.filter(({ definition }) => !definition), ...settings, ...inGit], tigVersion);
    reportStayingKeys(
      settings,
      steps.filter(({ definition }) => definition),
      report,
    );
    reportEndedKeys(settings, stepsOf(lines.filter(ends)), file, report);
    return { text, takenOver: takeOver ? filesWithUsersKeys(readings) : [] };
  });
  return { application, diagnostics: report.diagnostics };
}
