import type { Format } from "@confshift/core";
import { defineFormat } from "@confshift/core/format";
import { FILE_NAMES, likeness } from "./detection.js";
import { readsBackAs } from "./editing/documents.js";
import { splice } from "./editing/editor.js";
import { readLiteral } from "./editing/literals.js";
import { knownMaps } from "./known-maps.js";
import { read } from "./read.js";
import { write } from "./write.js";

export const yaml: Format = defineFormat({
  name: "yaml",
  title: "YAML",
  fileNames: FILE_NAMES,
  traits: { likeness, commentMarker: "#", documentSeparator: "---\n", readLiteral, knownMaps },
  read,
  write,
  splice,
  readsBackAs,
});
