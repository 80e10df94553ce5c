import {
  check,
  convert,
  detectFormat,
  dialectOfFile,
  type FormatName,
  formatNames,
  formats,
  read,
} from "@confshift/convert";
import { createSource, type Diagnostic, nodeAt, parsePath, type Source } from "@confshift/core";
import { type Links, linkTrees } from "../links.js";
import { isAboutTig, joinDiagnostics, listed } from "./findings.js";
import type { Job, JobOptions, JobResult, Output } from "./protocol.js";
import { previewOf, upgradeOf } from "./tig.js";

const TITLES: Record<string, string> = Object.fromEntries(formatNames().map((name) => [name, formats[name].title]));

/** `candidate` if it is a dialect of `format`, and otherwise `format`. */
function inDialect(format: FormatName, candidate: FormatName | undefined): FormatName {
  return candidate?.startsWith(`${format}:`) ? candidate : format;
}

function identify(source: Source, from: FormatName | undefined): { format?: FormatName; diagnostics: Diagnostic[] } {
  if (from) return { format: from, diagnostics: [] };
  const { format, dialect, diagnostics } = detectFormat(source);
  return { format: dialect ?? format, diagnostics };
}

function linksBetween(input: Source, output: Output, options: JobOptions & { from: FormatName }): Links | undefined {
  const left = read(input, options).document?.root;
  const right = read(output.text, { ...options, from: output.format }).document?.root;
  const unwrapped = right && options.wrap !== undefined ? nodeAt(right, parsePath(options.wrap)) : right;
  return left && unwrapped && linkTrees(left, unwrapped);
}

/** Does what the commands `convert`, `check`, `tig upgrade` and `tig colors` would do with the text. */
export function runJob({ text, name, from, to, ...chosen }: Job): JobResult {
  if (!from && text.trim() === "") return listed([]);
  const source = createSource(text, name);
  const identified = identify(source, from);
  if (!identified.format) return listed(identified.diagnostics, TITLES);

  const options = { ...chosen, from: identified.format };
  const readingOptions = { from: options.from, yamlVersion: chosen.yamlVersion, stream: chosen.stream };
  const converted = convert(source, { ...options, to });
  const checked = check(source, readingOptions);
  const format = inDialect(options.from, dialectOfFile(source.name));
  const output =
    converted.text === undefined
      ? undefined
      : { text: converted.text, format: inDialect(to, format), extension: formats[to].extension };
  return {
    format,
    output: output && { ...output, links: linksBetween(source, output, options) },
    ...listed(joinDiagnostics(converted.diagnostics, checked), TITLES),
    upgrade: checked.some(isAboutTig) ? upgradeOf(source, readingOptions) : undefined,
    preview: previewOf(source, options.from),
  };
}
