import type { Format } from "@confshift/core";
import { defineFormat } from "@confshift/core/format";
import { JSON5_FILE_NAMES, likenessToJson5 } from "../detection.js";
import { splice } from "../edit.js";
import { knownMaps } from "../known-maps.js";
import { write } from "../write.js";
import { JSON5_NOTATION, notationIn } from "./notation.js";
import { readJson5, readLiteral } from "./read.js";

export const json5: Format = /* @__PURE__ */ defineFormat({
  name: "json5",
  title: "JSON5",
  fileNames: JSON5_FILE_NAMES,
  traits: { commentMarker: "//", likeness: likenessToJson5, readLiteral, knownMaps },
  read: readJson5,
  readForEdit: (source, report, options) => readJson5(source, report, options, true),
  write: (document, report, options) => write(document, report, options, true, JSON5_NOTATION),
  splice: (plan, report) => splice(plan, report, true, notationIn(plan)),
});
