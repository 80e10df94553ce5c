import type { Format } from "@confshift/core";
import { defineFormat, type PlainApi, plainApi } from "@confshift/core/internal";
import { splice } from "./edit.js";
import { read } from "./read.js";
import { write } from "./write.js";

/** Both read comments and trailing commas, as editors' settings files have them; only JSONC writes comments. */
function defineJson(name: "json" | "jsonc", fileNames: RegExp): Format {
  const hasComments = name === "jsonc";
  return defineFormat({
    name,
    title: name.toUpperCase(),
    fileNames,
    extension: name,
    untyped: false,
    read: (source, report) => read(source, report, hasComments),
    write: (document, report, options) => write(document, report, options, hasComments),
    splice: (plan, report) => splice(plan, report, hasComments),
  });
}

export const json: Format = defineJson("json", /\.json$/i);
export const jsonc: Format = defineJson("jsonc", /\.(?:jsonc|code-workspace)$/i);

export const { parse, stringify, edit }: PlainApi = plainApi(json);
