import type { Diagnostic, EditResult, Format, Input, Source } from "@confshift/core";
import { Report, refuse } from "@confshift/core/format";
import { compareTrees, toSource } from "@confshift/core/internal";
import { choiceBetween, type Guess, guessFormat } from "./detect-content.js";
import { dialectByName, formatByName } from "./detect-name.js";
import type { BaseFormatName, DialectFormatName } from "./list.js";
import { allFormats, type FormatChoice, formatNamed, type PluginOptions } from "./registry.js";

export interface DetectOptions extends PluginOptions {
  /** Detected where it is not given. */
  from?: FormatChoice;
}

function formatOfNamed(source: Source, plugins: PluginOptions["plugins"]): Format | undefined {
  const named = formatByName(source.name, plugins);
  return named && (allFormats(plugins).find(({ traits }) => traits.overridesName?.(source)) ?? named);
}

function identify(source: Source, options: DetectOptions): Guess {
  const { from, plugins } = options;
  const format = from === undefined ? formatOfNamed(source, plugins) : formatNamed(from, options);
  if (!format) return guessFormat(source, plugins);
  const dialect = format.traits.dialectFor ? format.traits.dialectFor(source) : dialectByName(source.name, format);
  return { format: dialect ?? format, alternatives: () => [] };
}

/** The format `from`, or else that of the source's name or content, in the dialect that these choose. */
export function formatOf(source: Source, options: DetectOptions): Format {
  return identify(source, options).format;
}

/** Whether `format` takes the same data from `text` as from the text of its own edit. */
function suits(format: Format, text: Source, own: Source | undefined): boolean {
  if (!own || own.text === text.text) return own !== undefined;
  const [found, wanted] = [text, own].map((source) => format.parse(source).document?.root);
  return found !== undefined && wanted !== undefined && compareTrees(wanted, found).length === 0;
}

/**
 * Runs `edit` in the source's format. Where that is only a guess, it runs in every format that fits, and is refused
 * unless one result is right in them all. `edit` reports nothing but what it returns.
 */
export function editWithoutGuessing(
  source: Source,
  options: DetectOptions,
  edit: (format: Format) => EditResult,
): EditResult {
  const { format, alternatives } = identify(source, options);
  const attempts = [format, ...alternatives()].map((each) => ({ format: each, result: edit(each) }));
  const objector = (text: Source | undefined): Format | undefined =>
    attempts.find(({ format, result }) => (text ? !suits(format, text, result.source) : result.source))?.format;
  const agreed = attempts.find(({ result }) => !objector(result.source));
  if (agreed) return agreed.result;
  const other = objector(attempts[0]?.result.source) ?? format;
  const message = `this could be ${format.title} or ${other.title}, in which the edit is not the same; nothing is changed`;
  return refuse("edit-refused", message, { source, start: 0, end: 0 }, choiceBetween(format, other));
}

export interface Detection {
  format?: BaseFormatName;
  /** Where the input is in a dialect of its format. */
  dialect?: DialectFormatName;
  diagnostics: Diagnostic[];
}

/** The format of an input, by its name or else its content. Content that two formats read differently has none. */
export function detectFormat(input: Input, options?: PluginOptions): Detection {
  const report = new Report();
  const name = report.attempt(() => formatOf(toSource(input, report), { plugins: options?.plugins }).name);
  const [format, dialect] = name?.split(":") ?? [];
  const found = { format: format as BaseFormatName | undefined, diagnostics: report.diagnostics };
  return dialect ? { ...found, dialect: name as DialectFormatName } : found;
}
