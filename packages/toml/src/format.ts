import type { Format } from "@confshift/core";
import { defineFormat } from "@confshift/core/format";
import { FILE_NAMES, likeness } from "./detection.js";
import { splice } from "./editing/editor.js";
import { readLiteral } from "./editing/literals.js";
import { knownMaps } from "./known-maps.js";
import { placesOfKey, read } from "./read.js";
import { lint } from "./version10.js";
import { write } from "./write.js";

export const toml: Format = defineFormat({
  name: "toml",
  title: "TOML",
  fileNames: FILE_NAMES,
  traits: { likeness, commentMarker: "#", readLiteral, placesOfKey, lint, knownMaps },
  read,
  write,
  splice,
});
