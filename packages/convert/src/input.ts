import {
  ConfigError,
  type Diagnostic,
  type Document,
  type Format,
  type ParseOptions,
  type Source,
} from "@confshift/core";
import { type Report, toSource } from "@confshift/core/internal";
import { formatOf } from "./detect.js";
import { type FormatName, formatNamed } from "./registry.js";

/** Text, or a source from `decode` or `createSource`, whose name goes into messages and shows the format. */
export type Input = string | Source;

export interface ReadOptions extends ParseOptions {
  /** Detected where it is not given. */
  from?: FormatName;
}

export interface Opened {
  readonly source: Source;
  readonly format: Format;
}

export interface Loaded extends Opened {
  readonly document: Document;
}

export function open(input: Input, from: FormatName | undefined): Opened {
  const source = toSource(input);
  return { source, format: from === undefined ? formatOf(source) : formatNamed(from) };
}

/** The value of a step that gave one. Its diagnostics go on record; without a value, they stop the work. */
export function outcome<Value>(value: Value | undefined, diagnostics: readonly Diagnostic[], report: Report): Value {
  if (value === undefined) throw new ConfigError(diagnostics);
  report.addAll(diagnostics);
  return value;
}

export function load(input: Input, options: ReadOptions, report: Report): Loaded {
  const { source, format } = open(input, options.from);
  const { document, diagnostics } = format.parse(source, options);
  return { source, format, document: outcome(document, diagnostics, report) };
}

/** Notes and regrouping speak of what a conversion does to the rest of a file, which is of no concern to a lookup. */
export function aboutLookup(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return diagnostics.filter(
    ({ severity, code }) => severity === "error" || (severity !== "note" && code !== "order-changed"),
  );
}
