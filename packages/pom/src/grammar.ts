import type { Node } from "@confshift/core";
import { listNode, safeKindOf, scalarNode } from "@confshift/core/format";
import { floatText } from "@confshift/core/internal";
import { forbidRepeat, type Grammar } from "@confshift/flat/internal";
import { readBool, readFloat, readInt, readList } from "./interpret.js";
import { isWritableName } from "./keys.js";
import { scanHinted } from "./scan-hinted.js";
import { readTypedList } from "./typed-list.js";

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

export const grammar: Grammar = {
  format: "pom",
  title: "POM",
  scan: scanHinted,
  isKey: isWritableName,
  reopens: () => true,
  repeats: () => forbidRepeat,
  splitList: readList,
  readTypedList,
  readFully,
};
