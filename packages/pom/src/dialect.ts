import type { Node } from "@confshift/core";
import { type Dialect, floatText, hasLoneSurrogate, listNode, safeKindOf, scalarNode } from "@confshift/core/internal";
import { escapeListEntry, joinList, readBool, readFloat, readInt, readList } from "./interpret.js";
import { isWritableName } from "./keys.js";
import { scan } from "./scan.js";
import { escapeText, spellValue } from "./strings.js";

function readScalar(text: string): Node | undefined {
  const flag = readBool(text);
  if (flag !== undefined) return scalarNode("boolean", String(flag));
  const integer = readInt(text);
  if (integer !== undefined) return scalarNode("integer", String(integer));
  // Digits that are no int, such as 007, are more likely a code than a float.
  return readFloat(text) !== undefined && /[.eE]/.test(text) ? scalarNode("float", floatText(text)) : undefined;
}

function readFully(text: string): Node | undefined {
  if (!text.includes(",")) return readScalar(text);
  return listNode(readList(text).map((entry) => readScalar(entry) ?? scalarNode(safeKindOf(entry), entry)));
}

export const dialect: Dialect = {
  format: "pom",
  title: "POM",
  commentMarker: "#",
  inlineComments: false,
  indent: "",
  headerDepth: Number.POSITIVE_INFINITY,
  dottedKeys: true,
  ignoresCase: false,
  keepsEmptySections: false,
  word: /[\p{L}\p{N}_]+/gu,
  commaLists: {
    split: readList,
    join: joinList,
    spread: (items) => `"\n${items.map((item) => `  ${escapeText(escapeListEntry(item), '"')},\n`).join("")}"`,
  },
  scan,
  readFully,
  isKey: isWritableName,
  isSection: isWritableName,
  reopens: () => true,
  canHold: (text) => !text.includes("\0") && !hasLoneSurrogate(text),
  spellHeader: (names) => `[${names.join(".")}]`,
  spellValue,
};
