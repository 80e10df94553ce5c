import type { Format } from "@confshift/core";
import { defineFormat } from "@confshift/core/format";
import { JSONC_FILE_NAMES, JSONL_FILE_NAMES, likenessToJson, likenessToLines } from "./detection.js";
import { splice } from "./edit.js";
import { knownMaps } from "./known-maps.js";
import { allowsComments, lint } from "./lint.js";
import { read, readLines } from "./read.js";
import { write, writeLines } from "./write.js";

/** Both read comments and trailing commas, as editors' settings files have them; only JSONC writes comments. */
function defineJson(name: "json" | "jsonc", fileNames?: RegExp): Format {
  const hasComments = name === "jsonc";
  return defineFormat({
    name,
    title: name.toUpperCase(),
    fileNames,
    traits: hasComments
      ? { commentMarker: "//", knownMaps }
      : { commentedVariant: "jsonc", allowsComments, likeness: likenessToJson, lint, knownMaps },
    read: (source, report, options) => read(source, report, hasComments, options),
    readForEdit: (source, report, options) => read(source, report, true, options),
    write: (document, report, options) => write(document, report, options, hasComments),
    splice: (plan, report) => splice(plan, report, hasComments),
  });
}

export const json: Format = defineJson("json");
export const jsonc: Format = defineJson("jsonc", JSONC_FILE_NAMES);

/** JSON Lines: one value a line, read as a stream. */
export const jsonl: Format = defineFormat({
  name: "jsonl",
  title: "JSON Lines",
  fileNames: JSONL_FILE_NAMES,
  traits: { likeness: likenessToLines, lint },
  read: readLines,
  write: writeLines,
  splice: (plan, report) => splice(plan, report, false),
});
