import { hasLoneSurrogate } from "@confshift/core/internal";
import type { Dialect } from "@confshift/flat/internal";
import { grammar } from "./grammar.js";
import { escapeListEntry, joinList } from "./interpret.js";
import { isWritableName } from "./keys.js";
import { escapeText, spellValue } from "./strings.js";

export const dialect: Dialect = {
  ...grammar,
  commentMarker: "#",
  dottedKeys: true,
  sections: { depth: Number.POSITIVE_INFINITY, isName: isWritableName, spell: (names) => `[${names.join(".")}]` },
  spellValue,
  canHold: (text) => !text.includes("\0") && !hasLoneSurrogate(text),
  joinList,
  spreadList: (items) => `"\n${items.map((item) => `  ${escapeText(escapeListEntry(item), '"')},\n`).join("")}"`,
};
