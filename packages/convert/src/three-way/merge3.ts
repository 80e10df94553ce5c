import type { Diagnostic, FormatOptions, Source } from "@confshift/core";
import { option, Report, refuse } from "@confshift/core/format";
import { asWritten, checkedOptions, toSource } from "@confshift/core/internal";
import type { DetectOptions } from "../detect.js";
import type { Input } from "../input.js";
import type { KeyOption } from "../merging/key-option.js";
import { type KeyMerge, mergeByKeys, type Task } from "./by-keys.js";
import { Doubt } from "./doubt.js";
import type { Finding } from "./findings.js";
import { identifySides, withOneLineBreak } from "./inputs.js";
import { type Chunk, conflictsBetween, mergeLines, textOfChunks, withHarmlessChanges } from "./line-merge.js";
import { placesIn, spanOfLine } from "./line-places.js";
import { CONFLICT_STYLES, type MarkerOptions, withMarkers } from "./markers.js";
import { linesOf } from "./match-lines.js";
import { Reader } from "./reader.js";
import { BRANCHES, changedSide, changedValue, eachSide, SIDES, type Three } from "./sides.js";

export interface Merge3Options extends DetectOptions, FormatOptions, KeyOption, MarkerOptions {
  /** The file's name, which shows the format of text and bytes. */
  name?: string;
  /** The name that the result will be saved under. Conflicts are then located in the result, and not in the inputs. */
  savedAs?: string;
}

export interface Merge3Result {
  /** The merged text, with markers where there are conflicts. Absent only if the inputs or options are unusable. */
  text?: string;
  /** The same text; `encode` gives its bytes in the files' encoding. */
  source?: Source;
  /** How many conflicts there are. Each is an error with the code `conflict`. */
  conflicts: number;
  diagnostics: Diagnostic[];
}

/** A text, or the chunks of one with conflicts. */
interface Outcome {
  readonly merged: string | readonly Chunk[];
  readonly conflicts: readonly Finding[];
}

/**
 * A tool must write these: two sets of versions that each fit together need not fit when they are mixed.
 * `git mergetool` puts `_BASE_` and a number into the name.
 */
const LOCK_FILE = /(?:[./\\-]|^)(?:lock|lockfile|shrinkwrap)(?:_[A-Z]+_\d+)?(?:\.\w+)?$|(?:^|[/\\])Package\.resolved$/;
const BOTH_CHANGED = "the changes of the two sides collide in these lines";
const LARGEST_MARKER = 1000;

function checkOptions({
  markerSize = 7,
  conflictStyle = "merge",
  key = [],
  labels = {},
  savedAs = "",
}: Merge3Options): void {
  if (!Number.isInteger(markerSize) || markerSize < 1 || markerSize > LARGEST_MARKER) {
    refuse("usage", `the size of a marker is a whole number from 1 to ${LARGEST_MARKER}`);
  }
  if (!CONFLICT_STYLES.includes(conflictStyle)) {
    refuse("usage", `the option conflictStyle takes one of "${CONFLICT_STYLES.join('", "')}"`);
  }
  const areTexts = (values: unknown): boolean =>
    Array.isArray(values) && values.every((each) => typeof each === "string");
  if (!areTexts([key].flat())) refuse("usage", "a key is the name of a field");
  if (!areTexts([savedAs, ...SIDES.map((side) => labels[side] ?? "")])) refuse("usage", "labels and savedAs take text");
}

function lineConflicts(chunks: readonly Chunk[], source: Source, message: string): Finding[] {
  return chunks.filter(({ from }) => !from).map(({ start }) => ({ message, span: spanOfLine(source, start) }));
}

function isLockFile({ sources }: Task): boolean {
  return SIDES.some((side) => LOCK_FILE.test(sources[side].name));
}

function tryByKeys(task: Task): KeyMerge | Doubt {
  try {
    return isLockFile(task) ? new Doubt("it is a lock file, which its own tool must write") : mergeByKeys(task);
  } catch (error) {
    if (error instanceof Doubt) return error;
    throw error;
  }
}

function outcomeOf({ textFor, conflicts }: KeyMerge, showsBase: boolean): Outcome {
  if (conflicts.length === 0) return { merged: textFor("ours"), conflicts };
  const merged = conflictsBetween(eachSide((side) => linesOf(textFor(side === "base" && !showsBase ? "ours" : side))));
  return { merged, conflicts };
}

function faultIn(text: string, { reader }: Task): string | undefined {
  return reader.faultOf(reader.result(text));
}

/** For a merge by lines that has a fault outside its conflicts. The changes that cause it go between markers too. */
function withFaultMarked(chunks: readonly Chunk[], message: string, task: Task): Outcome {
  const { base, ours } = task.sources;
  const texts = eachSide((side) =>
    side === "base" ? base.text : withHarmlessChanges(chunks, side, (text) => !faultIn(text, task)),
  );
  const merged = conflictsBetween(eachSide((side) => linesOf(texts[side])));
  const inOurs = placesIn(ours);
  const conflicts = lineConflicts(merged, { ...ours, text: texts.ours }, message);
  return { merged, conflicts: conflicts.map(({ span }) => ({ message, span: inOurs(span) })) };
}

function mergeSources(sources: Three<Source>, task: Task | undefined, showsBase: boolean, report: Report): Outcome {
  const only = changedSide(eachSide((side) => sources[side].text));
  if (only) return { merged: sources[only].text, conflicts: [] };
  const chunks = mergeLines(eachSide((side) => linesOf(sources[side].text)));
  const conflicts = lineConflicts(chunks, sources.ours, BOTH_CHANGED);
  if (conflicts.length === 0) {
    const merged = textOfChunks(chunks);
    const fault = task && faultIn(merged, task);
    if (!fault) return { merged, conflicts };
    const byKeys = tryByKeys(task);
    if (!(byKeys instanceof Doubt) && byKeys.conflicts.length > 0) return outcomeOf(byKeys, showsBase);
    return withFaultMarked(chunks, `with the changes of both sides, the file ${fault}`, task);
  }
  const byKeys = task ? tryByKeys(task) : new Doubt("its format is not known");
  if (!(byKeys instanceof Doubt)) {
    for (const { message, span, path } of byKeys.guesses) report.note("assumed", message, span, { path });
    return outcomeOf(byKeys, showsBase);
  }
  const suggestion = !task || task.isAssumed ? ["name the format with ", option("from")] : undefined;
  const message = `${sources.ours.name} is merged line by line, because ${byKeys.message}`;
  report.note("line-merge", message, undefined, { suggestion });
  const hasFault = task && !isLockFile(task) && BRANCHES.some((side) => faultIn(textOfChunks(chunks, side), task));
  return hasFault ? withFaultMarked(chunks, BOTH_CHANGED, task) : { merged: chunks, conflicts };
}

/**
 * Gives OURS with the changes that lead from BASE to THEIRS. Where git's merge by lines is clean and sound, that is
 * the result. Otherwise the files are merged key by key and item by item, and what clashes even so gets git's markers.
 */
export function merge3(base: Input, ours: Input, theirs: Input, given?: Merge3Options): Merge3Result {
  const report = new Report();
  const merged = report.attempt(() => {
    const options = checkedOptions(given);
    checkOptions(options);
    const inputs = eachSide((side) => toSource({ base, ours, theirs }[side], report, options.name ?? side));
    const { sources, lineBreak } = withOneLineBreak(inputs);
    const identified = identifySides(sources, options);
    const reading = asWritten(options);
    const task = identified && {
      ...identified,
      sources,
      reader: new Reader(sources, identified.format, reading),
      lineBreak,
      options: reading,
      key: [options.key ?? []].flat(),
    };
    const { merged, conflicts } = mergeSources(sources, task, (options.conflictStyle ?? "merge") !== "merge", report);
    const areNamed = inputs.ours.name !== inputs.theirs.name;
    const labels = eachSide((side) => options.labels?.[side] ?? (areNamed ? inputs[side].name : side));
    const source: Source = {
      name: options.savedAs ?? inputs.ours.name,
      text: typeof merged === "string" ? merged : withMarkers(merged, labels, lineBreak, options),
      encoding: changedValue(eachSide((side) => inputs[side].encoding)),
      byteOrderMark: changedValue(eachSide((side) => inputs[side].byteOrderMark)),
      carriageReturns: changedValue(eachSide((side) => inputs[side].carriageReturns)),
    };
    return { source, conflicts, place: options.savedAs === undefined ? undefined : placesIn(source) };
  });
  if (!merged) return { conflicts: 0, diagnostics: report.diagnostics };
  const { source, conflicts, place } = merged;
  for (const { message, span, path } of conflicts) report.error("conflict", message, place?.(span) ?? span, { path });
  return { text: source.text, source, conflicts: conflicts.length, diagnostics: report.diagnostics };
}
