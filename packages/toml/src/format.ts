import type { Format } from "@confshift/core";
import { defineFormat, type PlainApi, plainApi } from "@confshift/core/internal";
import { splice } from "./edit.js";
import { read } from "./read.js";
import { write } from "./write.js";

export const toml: Format = defineFormat({
  name: "toml",
  title: "TOML",
  fileNames: /\.toml$|(?:^|\/)(?:Pipfile|(?:Cargo|poetry|uv)\.lock)$/i,
  extension: "toml",
  untyped: false,
  read,
  write,
  splice,
});

export const { parse, stringify, edit }: PlainApi = plainApi(toml);
