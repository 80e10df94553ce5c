import { hasLoneSurrogate } from "@confshift/core/internal";
import type { Dialect } from "@confshift/flat/internal";
import { grammar } from "./grammar.js";
import { spellValue } from "./values.js";

function canHold(text: string): boolean {
  return !text.includes("\0") && !hasLoneSurrogate(text);
}

export const dialect: Dialect = {
  ...grammar,
  commentMarker: "#",
  inlineComments: true,
  indent: "\t",
  sections: {
    depth: 2,
    isName: (name, depth) => (depth === 0 ? /^[a-zA-Z0-9-]+$/.test(name) : canHold(name) && !/[\r\n]/.test(name)),
    spell: ([section, subsection]) =>
      subsection === undefined ? `[${section}]` : `[${section} "${subsection.replace(/["\\]/g, "\\$&")}"]`,
    rootValueWarning: "this value is in no section: git lists it but cannot look it up",
  },
  spellValue,
  canHold,
};
