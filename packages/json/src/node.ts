import type { Format, Source } from "@confshift/core";
import { reportingDataLoss } from "@confshift/core/format";
import { type EditFile, fileEditor, fileParser, type ParseFile } from "@confshift/core/node";
import { JSON5_FILE_NAMES, JSONC_FILE_NAMES, JSONL_FILE_NAMES } from "./detection.js";
import { json, jsonc, jsonl } from "./format.js";
import { json5 } from "./json5/format.js";
import { readJson5 } from "./json5/read.js";
import { read, readLines } from "./read.js";

export type { EditFileOptions, FilePath, ParseFileOptions } from "@confshift/core/node";

function formatOf({ name }: Pick<Source, "name">): Format {
  return [jsonc, json5, jsonl].find(({ fileNames }) => fileNames.test(name)) ?? json;
}

/** The file's name tells JSON from JSONC, JSON5 and JSON Lines. */
export const parseFile: ParseFile = /* @__PURE__ */ fileParser<unknown>(
  /* @__PURE__ */ reportingDataLoss<unknown>((source, report, options) => {
    if (JSONL_FILE_NAMES.test(source.name)) return readLines(source, report);
    if (JSON5_FILE_NAMES.test(source.name)) return readJson5(source, report, options);
    return read(source, report, JSONC_FILE_NAMES.test(source.name), options);
  }),
);
export const editFile: EditFile = /* @__PURE__ */ fileEditor<unknown>((_, source) =>
  source ? formatOf(source) : json,
);
