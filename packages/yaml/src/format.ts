import type { Format } from "@confshift/core";
import { defineFormat, type PlainApi, plainApi } from "@confshift/core/internal";
import { splice } from "./edit.js";
import { read } from "./read.js";
import { write } from "./write.js";

export const yaml: Format = defineFormat({
  name: "yaml",
  title: "YAML",
  fileNames: /\.ya?ml$/i,
  extension: "yaml",
  untyped: false,
  read,
  write,
  splice,
});

export const { parse, stringify, edit }: PlainApi = plainApi(yaml);
