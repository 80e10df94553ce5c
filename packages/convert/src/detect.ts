import type { Diagnostic, EditResult, Format, Input, Source } from "@confshift/core";
import { lineEnd, option, Report, refuse } from "@confshift/core/format";
import { compareTrees, skipBlanks, toSource } from "@confshift/core/internal";
import { choiceBetween, type Guess, guessFormat } from "./detect-content.js";
import { dialectByName, formatByName, isTemplateName, originalName } from "./detect-name.js";
import { refuseUnlessSimple } from "./guessed-edits.js";
import type { BaseFormatName, DialectFormatName } from "./list.js";
import { baseFormats, type FormatChoice, formatNamed, type PluginOptions } from "./registry.js";

export interface DetectOptions extends PluginOptions {
  /** Detected where it is not given. */
  from?: FormatChoice;
}

const STATEMENT = /^[ \t]*(?:\{%|\{#|\{\{-?\s*(?:if|range|with|define|include|end|\/\*)|<%[^=])/m;

/** Some formats would read a template's statements as keys. Where no name says template, only an opening one counts. */
function refuseTemplate(source: Source): void {
  const { name, text } = source;
  const statement = STATEMENT.exec(text);
  if (
    !statement ||
    (!isTemplateName(name) &&
      text
        .slice(0, statement.index)
        .replace(/^\s*#.*/gm, "")
        .trim())
  )
    return;
  const start = skipBlanks(text, statement.index);
  const span = { source, start, end: lineEnd(text, start) };
  refuse("template", "this is an unrendered template, not a config file", span, "render the file first");
}

function inDialect(format: Format, source: Source): Guess {
  const dialect = format.traits.dialectFor ? format.traits.dialectFor(source) : dialectByName(source.name, format);
  return { format: dialect ?? format, alternatives: () => [] };
}

function borrowsName({ traits }: Format, { name, text }: Source): boolean | undefined {
  return traits.borrowedNames?.some(({ fileNames, opening }) => fileNames.test(name) && opening.test(text));
}

function identify(source: Source, options: DetectOptions): Guess {
  const { from, plugins } = options;
  const byOwnName = formatByName(source.name, plugins);
  const original = byOwnName ? source : { ...source, name: originalName(source.name) };
  if (from !== undefined) return inDialect(formatNamed(from, options), original);
  if (!byOwnName) refuseTemplate(source);
  const named = byOwnName ?? formatByName(original.name, plugins);
  if (!named || named.traits.doubtsName?.(original)) return guessFormat(source, plugins);
  return inDialect(baseFormats(plugins).find((format) => borrowsName(format, source)) ?? named, original);
}

function noteAssumed({ title }: Format, source: Source, report: Report): void {
  const message = `no name shows the format, so this is read as ${title}`;
  const suggestion = ["name the format with ", option("from")];
  report.note("assumed-format", message, { source, start: 0, end: 0 }, { suggestion });
}

/** The format `from`, or else that of the source's name or content, in the dialect that these choose. */
export function formatOf(source: Source, options: DetectOptions, report?: Report): Format {
  const { format, isAssumed } = identify(source, options);
  if (isAssumed && report) noteAssumed(format, source, report);
  return format;
}

function onAssumption(format: Format, original: Source, result: EditResult): EditResult {
  if (result.source && result.source.text !== original.text) refuseUnlessSimple(format, original, result.source);
  const report = new Report();
  noteAssumed(format, original, report);
  return { ...result, diagnostics: [...result.diagnostics, ...report.diagnostics] };
}

/** As `formatOf`. Where the format is only assumed, its edits are held to what `editWithoutGuessing` allows. */
export function formatForEdit(source: Source, options: DetectOptions): Format {
  const { format, isAssumed } = identify(source, options);
  if (!isAssumed) return format;
  return { ...format, apply: (...given) => onAssumption(format, source, format.apply(...given)) };
}

/** Whether `format` takes the same data from `text` as from the text of its own edit. */
function suits(format: Format, text: Source, own: Source | undefined): boolean {
  if (!own || own.text === text.text) return own !== undefined;
  const [found, wanted] = [text, own].map((source) => format.parse(source).document?.root);
  return found !== undefined && wanted !== undefined && compareTrees(wanted, found).length === 0;
}

/**
 * Runs `edit` in the source's format. Where that is only a guess, it runs in every format that fits, and is refused
 * unless one result is right in them all, and is simple. `edit` reports nothing but what it returns.
 */
export function editWithoutGuessing(
  source: Source,
  options: DetectOptions,
  edit: (format: Format) => EditResult,
): EditResult {
  const { format, isAssumed, alternatives } = identify(source, options);
  const attempts = [format, ...alternatives()].map((each) => ({ format: each, result: edit(each) }));
  const objector = (text: Source | undefined): Format | undefined =>
    attempts.find(({ format, result }) => (text ? !suits(format, text, result.source) : result.source))?.format;
  const agreed = attempts.find(({ result }) => !objector(result.source));
  if (agreed) return isAssumed ? onAssumption(agreed.format, source, agreed.result) : agreed.result;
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
