import type { Format } from "@confshift/core";
import { defineFormat } from "@confshift/core/format";
import { JSON_FILE_NAMES, JSONC_FILE_NAMES, JSONL_FILE_NAMES } from "./detection.js";
import { splice } from "./edit.js";
import { read, readLines } from "./read.js";
import { write, writeLines } from "./write.js";

/** Both read comments and trailing commas, as editors' settings files have them; only JSONC writes comments. */
function defineJson(name: "json" | "jsonc", fileNames: RegExp): Format {
  const hasComments = name === "jsonc";
  return defineFormat({
    name,
    title: name.toUpperCase(),
    fileNames,
    extension: name,
    untyped: false,
    traits: {
      commentMarker: hasComments ? "//" : undefined,
      commentedVariant: hasComments ? undefined : "jsonc",
    },
    read: (source, report, options) => read(source, report, hasComments, options),
    readForEdit: (source, report, options) => read(source, report, true, options),
    write: (document, report, options) => write(document, report, options, hasComments),
    splice: (plan, report) => splice(plan, report, hasComments),
  });
}

export const json: Format = defineJson("json", JSON_FILE_NAMES);
export const jsonc: Format = defineJson("jsonc", JSONC_FILE_NAMES);

/** JSON Lines: one value a line, read as a stream. */
export const jsonl: Format = defineFormat({
  name: "jsonl",
  title: "JSON Lines",
  fileNames: JSONL_FILE_NAMES,
  extension: "jsonl",
  untyped: false,
  traits: {},
  read: readLines,
  write: writeLines,
  splice: (plan, report) => splice(plan, report, false),
});
