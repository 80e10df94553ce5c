import {
  ConfigError,
  type Diagnostic,
  type Document,
  type EditResult,
  type Format,
  type ParseOptions,
  type Source,
} from "@confshift/core";
import { Report } from "@confshift/core/format";
import { asWritten, checkedOptions, isAboutConverting, toSource } from "@confshift/core/internal";
import { type DetectOptions, editWithoutGuessing, formatOf } from "./detect.js";

/** Text, bytes, or a source from `decode` or `createSource`, whose name goes into messages and shows the format. */
export type Input = string | Uint8Array | Source;

export interface ReadOptions extends ParseOptions, DetectOptions {}

export interface Opened {
  readonly source: Source;
  readonly format: Format;
}

export interface Loaded extends Opened {
  readonly document: Document;
}

/** `report` hears what decoding bytes finds, and that a format is only assumed. */
export function open(input: Input, given: ReadOptions, report?: Report): Opened {
  const options = checkedOptions(given);
  const source = toSource(input, report, options.name);
  return { source, format: formatOf(source, options, report) };
}

/** Adds a step's diagnostics to the report and gives its value. Throws if the step gave no value. */
export function valueOrStop<Value>(
  value: Value | undefined,
  diagnostics: readonly Diagnostic[],
  report: Report,
): Value {
  if (value === undefined) throw new ConfigError(diagnostics);
  report.addAll(diagnostics);
  return value;
}

export function load(input: Input, options: ReadOptions, report: Report): Loaded {
  const source = toSource(input, report, options.name);
  const detection = new Report();
  const format = formatOf(source, options, detection);
  const { document, diagnostics } = format.parse(source, options);
  return { source, format, document: valueOrStop(document, [...diagnostics, ...detection.diagnostics], report) };
}

/** The document that an edit works on. What it would lose in a conversion is of no concern. */
export function readAsWritten(format: Format, source: Source, options: ParseOptions): Document {
  const { document, diagnostics } = format.parse(source, asWritten(options));
  if (!document) throw new ConfigError(diagnostics);
  return document;
}

/** Opens an input and runs `edit` on it, as `editWithoutGuessing` does. Whatever is wrong becomes a diagnostic. */
export function editInput<Options extends ReadOptions>(
  input: Input,
  given: Options | undefined,
  edit: (opened: Opened, options: Options) => EditResult,
): EditResult {
  const report = new Report();
  const edited = report.attempt(() => {
    const options = checkedOptions(given);
    const source = toSource(input, report, options.name);
    const result = editWithoutGuessing(source, options, (format) => edit({ source, format }, options));
    return valueOrStop(result.source, result.diagnostics, report);
  });
  return { source: edited, diagnostics: report.diagnostics };
}

/** Leaves out the notes and warnings about other parts of the file, which do not matter when one value is looked up. */
export function aboutLookup(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return diagnostics.filter(
    (found) =>
      found.severity === "error" ||
      found.code === "assumed-format" ||
      found.code === "reads-differently" ||
      (found.severity !== "note" && !isAboutConverting(found)),
  );
}
