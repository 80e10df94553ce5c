import { ConfigError, type Diagnostic } from "../diagnostics/diagnostic.js";
import { Report } from "../diagnostics/report.js";
import type { ParseOptions } from "../format-types.js";
import { type Data, toJS } from "../model/plain-data.js";
import { childrenOf, type Document, isDate, type Node } from "../model/tree.js";
import { type Input, toSource } from "../reading/input.js";
import { checkedOptions } from "../reading/options.js";
import type { Source } from "../text/source.js";

export interface Listener {
  /** Hears the warnings and notes of a call that succeeds. Errors are thrown. */
  onDiagnostic?: (diagnostic: Diagnostic) => void;
}

export interface Parse<Options = unknown> {
  /**
   * Reads text, bytes or a source as plain data. `Value` is taken on trust; `@confshift/schema` checks it.
   * @throws ConfigError
   */
  <Value = Data>(input: Input, options?: ParseOptions & Listener & Options): Value;
  (input: Input, options?: ParseOptions & Listener & Options): Data;
}

export type Reader<Options = unknown> = (source: Source, report: Report, options: ParseOptions & Options) => Document;

/** The value of a result, whose warnings go to the listener. Without a value, its errors are thrown. */
export function unwrap<Value>(value: Value | undefined, diagnostics: Diagnostic[], listener: Listener): Value {
  if (value === undefined) throw new ConfigError(diagnostics);
  for (const diagnostic of diagnostics) listener.onDiagnostic?.(diagnostic);
  return value;
}

function firstDate(node: Node): Node | undefined {
  if (isDate(node)) return node;
  for (const child of childrenOf(node)) {
    const found = firstDate(child);
    if (found) return found;
  }
  return undefined;
}

/** The plain data of what was read. A listener hears, once, that dates are text there. */
export function dataOf(document: Document | undefined, report: Report, listener: Listener): Data {
  const date = document && listener.onDiagnostic && firstDate(document.root);
  if (date) {
    const message = "plain data has each date or time as text, which stringify would write as a string";
    report.note("value-changed", message, date.span, { suggestion: "edit changes a file and keeps its dates" });
  }
  return toJS(unwrap(document, report.diagnostics, listener).root);
}

/** A package's `parse`. It takes the reader, not the format, so that a bundle of it holds no writer or editor. */
export function plainParser<Options = unknown>(read: Reader<Options>): Parse<Options> {
  return (input: Input, given?: ParseOptions & Listener & Options): Data => {
    const options = checkedOptions(given);
    const report = new Report(options);
    const document = report.attempt(() => read(toSource(input, report, options.name), report, options));
    return dataOf(document, report, options);
  };
}
