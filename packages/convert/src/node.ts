import type { Format, Source } from "@confshift/core";
import { type Reader, reportingDataLoss } from "@confshift/core/format";
import { type EditFile, fileEditor, fileParser, type ParseFile } from "@confshift/core/node";
import { formatForEdit } from "./detect.js";
import { load, open, type ReadOptions } from "./input.js";
import { lockSuffixOfFile } from "./lock-suffix.js";

export {
  type EditFileOptions,
  type FilePath,
  type ParseFileOptions,
  readSource,
  updateFile,
} from "@confshift/core/node";
export {
  type ConfigLayer,
  dataLayer,
  fileLayer,
  type LoadLayersOptions,
  loadLayers,
  loadLayersAsync,
} from "./load-layers.js";
export { type ValidateFileOptions, validateFile, validateFileAsync } from "./validate-file.js";

type FormatOption = Pick<ReadOptions, "from" | "plugins">;

const readData: Reader<FormatOption> = /* @__PURE__ */ reportingDataLoss<FormatOption>(
  (source, report, options) => load(source, options, report).document,
);

function formatToEdit(options: FormatOption, source: Source | undefined): Format {
  return source ? formatForEdit(source, options) : open("", options).format;
}

/** The format is `from`, or else is detected from the file's name or text. */
export const parseFile: ParseFile<FormatOption> = /* @__PURE__ */ fileParser(readData);
export const editFile: EditFile<FormatOption> = /* @__PURE__ */ fileEditor(formatToEdit, lockSuffixOfFile);
export type { YamlVersion } from "./list.js";
