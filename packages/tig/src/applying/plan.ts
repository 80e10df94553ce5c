import type { Diagnostic, EditResult, FormatOptions, IncludeHost, Source } from "@confshift/core";
import { option, Report, refuse } from "@confshift/core/format";
import type { Definition } from "@confshift/gitconfig/internal";
import type { CheckOptions } from "@confshift/tigrc";
import { describeSetting, isStatement, type SourcedFile } from "@confshift/tigrc/internal";
import { checkSettings, knownAmong } from "../check.js";
import { commentOutTigKeys } from "../git/comment-out.js";
import { isTigKey, statementOfDefinition } from "../git/definitions.js";
import { type Reading, type ReadingOptions, readAll, type SettingsFile } from "../loading/read.js";
import { describeRival, effectOf, findRivalries, reportRivalry } from "../loading/rivals.js";
import { isConditional, type LoadedLine, linesOf, type Step, stepsInEffect, stepsOf } from "../loading/steps.js";
import { findCommentInValue } from "../loading/tree.js";
import { reportLostSettings } from "./lost.js";
import { isUnchangedOutput } from "./stamp.js";
import { findUnfit, tigrcTextOf, type Unfit } from "./tigrc-text.js";

export interface ApplyOptions extends CheckOptions, FormatOptions {
  /** The path of the tigrc that is to be written. */
  readonly target: string;
  /** The files that tig loads now outside every repository, in its order. */
  readonly loaded: readonly SettingsFile[];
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
  readonly takeOvers: readonly { readonly path: string; edit(source: Source): EditResult }[];
}

function isOldTigrc({ scope, format }: SettingsFile): boolean {
  return scope === "user" && format.name === "tigrc";
}

/** A relative `source` means another file in each folder, so it is never followed. */
function optionsForLoaded({ includes, tigVersion }: ApplyOptions): ReadingOptions {
  return { includes, tigVersion, sources: includes, sourceRules: { follows: ({ isRelative }) => !isRelative } };
}

function optionsForFile(options: ApplyOptions): ReadingOptions {
  const { includes, target } = options;
  const follows = ({ path, span, isRelative }: SourcedFile): boolean => {
    if (!isRelative && includes.realPath(path) === includes.realPath(target)) {
      refuse("include-cycle", `this line would make ${target} read itself; nothing is written`, span);
    }
    return !isRelative;
  };
  return { ...options, sources: includes, sourceRules: { follows } };
}

function isComplaint({ code, severity }: Diagnostic): boolean {
  return severity === "error" && (code.startsWith("tig-") || code === "include-missing");
}

/** Refuses what would give tig something new to complain of. */
function reportFindings(file: SettingsFile, unfit: readonly Unfit[], options: ApplyOptions, report: Report): void {
  // These get an error of their own when the tigrc is written.
  const comments = new Set(unfit.flatMap(({ statement }) => findCommentInValue(statement)?.start ?? []));
  const findings = checkSettings([file], optionsForFile(options)).filter(
    ({ code, span }) => code !== "tig-trap" || !span || !comments.has(span.start),
  );
  const isOld = knownAmong(findings.some(isComplaint) ? checkSettings(options.loaded, optionsForLoaded(options)) : []);
  for (const finding of findings) {
    // Settings are often shared between machines, so one that only the tig here lacks stops nothing.
    const passes = isComplaint(finding) && (options.force || finding.code === "tig-too-new" || isOld(finding));
    report.add({ ...finding, loss: undefined, severity: passes ? "warning" : finding.severity });
  }
  const errors = report.diagnostics.filter(({ severity }) => severity === "error");
  if (errors.length === 0 || !errors.every(isComplaint) || comments.size > 0) return;
  refuse("edit-refused", "tig would complain of these settings; nothing is written", undefined, [
    option("force"),
    " writes them all the same",
  ]);
}

/** Whether a line is a `tig.*` key that the user's git config gives in every repository. */
function isUsersKey({ file, definition }: Pick<LoadedLine, "file" | "definition">): boolean {
  return (
    file.scope === "user" && definition !== undefined && isTigKey(definition) && definition.unmetCondition === undefined
  );
}

/** Comments out the user's keys, but for those with one of the `staying` effects. */
function takingOver(readings: readonly Reading[], staying: ReadonlySet<string>): Application["takeOvers"] {
  const ends = (definition: Definition): boolean => {
    const statement = statementOfDefinition(definition);
    return !statement || !staying.has(effectOf(statement));
  };
  const paths = readings.flatMap(({ file, definitions = [] }) =>
    definitions.flatMap((each) =>
      isUsersKey({ file, definition: each }) && ends(each) ? each.keySpan.source.name : [],
    ),
  );
  return [...new Set(paths)].map((path) => ({ path, edit: (source) => commentOutTigKeys(source, ends) }));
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

/** A fault in the old tigrc stops nothing, since that file is replaced. */
function readLoaded(options: ApplyOptions, report: Report): Reading[] {
  return options.loaded.flatMap((file) => {
    const reading = new Report();
    const readings = readAll([file], reading, optionsForLoaded(options));
    if (!isOldTigrc(file)) report.addAll(reading.diagnostics.filter(({ severity }) => severity === "error"));
    return readings;
  });
}

function plan(file: SettingsFile, options: ApplyOptions, report: Report): Application {
  const { takeOver = false, tigVersion } = options;
  const readings = readLoaded(options, report);
  const lines = linesOf(readings);
  const own = readAll([file], new Report(), { ...optionsForFile(options), includes: undefined });
  const statements = own.flatMap(({ script }) => script.filter(isStatement));
  const settings = statements.map((statement): Step => ({ statement, file }));
  const inGit = stepsInEffect(stepsOf(lines)).filter((step) => step.definition && !isConditional(step));
  const effectsInGit = new Set(inGit.map(({ statement }) => effectOf(statement)));
  const unfit = findUnfit(statements, (statement) => effectsInGit.has(effectOf(statement)));
  reportFindings(file, unfit, options, report);
  const mayBeComment = unfit.some(({ statement }) => findCommentInValue(statement));
  const text = report.failed && !mayBeComment ? "" : tigrcTextOf(file, unfit, options, report);
  if (report.failed) return { text, takeOvers: [] };

  const staying = new Set(unfit.map(({ statement }) => effectOf(statement)));
  const stays = ({ statement }: LoadedLine): boolean => statement !== undefined && staying.has(effectOf(statement));
  const ends = (line: LoadedLine): boolean => isOldTigrc(line.file) || (takeOver && isUsersKey(line) && !stays(line));
  const left = lines.filter((line) => !ends(line) && !stays(line));
  const after = [
    ...left.filter(({ definition }) => !definition),
    ...settings,
    ...left.filter(({ definition }) => definition),
  ];
  const rivals = stepsOf(after, tigVersion).filter(({ definition }) => definition);
  reportStayingKeys(settings, rivals, report);

  const isOwnOutput = options.loaded.some((each) => isOldTigrc(each) && isUnchangedOutput(each.source.text));
  const isLostUnlessKept = (step: Step): boolean => ends(step) && !(isOwnOutput && isOldTigrc(step.file));
  reportLostSettings(stepsOf(lines, tigVersion), isLostUnlessKept, file, settings, report);
  return { text, takeOvers: takeOver ? takingOver(readings, staying) : [] };
}

/** Works out what it takes for tig to load the settings of `file`, what that ends, and what will stand in their way. */
export function planApplication(
  file: SettingsFile,
  options: ApplyOptions,
): { application?: Application; diagnostics: Diagnostic[] } {
  const report = new Report();
  const application = report.attempt(() => plan(file, options, report));
  return { application, diagnostics: report.diagnostics };
}
