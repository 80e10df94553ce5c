import type { Format } from "@confshift/core";
import { defineFormat } from "@confshift/core/format";
import { type Dialect, dottedKey, flatDefinition, splitAtCommas } from "@confshift/flat/internal";
import { FILE_NAMES, likeness } from "./detection.js";
import { spellKey, spellValue } from "./escapes.js";
import { grammar } from "./grammar.js";

const dialect: Dialect = {
  ...grammar,
  commentMarker: "#",
  keepsMarker: (comment) => comment[0] === "!",
  separator: "=",
  flatKey: dottedKey,
  spellKey,
  spellValue,
  needsStringHint: (_text, looksTyped) => looksTyped,
};

export const properties: Format = defineFormat(
  flatDefinition(dialect, {
    name: "properties",
    fileNames: FILE_NAMES,
    extension: "properties",
    traits: { likeness, readings: { list: splitAtCommas } },
  }),
);
