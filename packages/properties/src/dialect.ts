import type { Dialect } from "@confshift/flat/internal";
import { spellKey, spellValue } from "./escapes.js";
import { grammar } from "./grammar.js";
import { flatKey } from "./keys.js";

export const dialect: Dialect = {
  ...grammar,
  commentMarker: "#",
  keepsMarker: (comment) => comment[0] === "!",
  separator: "=",
  flatKey,
  spellKey,
  spellValue,
  needsStringHint: (_text, looksTyped) => looksTyped,
};
