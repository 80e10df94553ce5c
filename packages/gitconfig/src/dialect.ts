import type { Node } from "@confshift/core";
import { type Dialect, hasLoneSurrogate, scalarNode } from "@confshift/core/internal";
import { readBoolWord, readInt } from "./interpret.js";
import { scan } from "./scan.js";
import { spellValue } from "./values.js";

function readFully(text: string): Node | undefined {
  const flag = readBoolWord(text);
  if (flag !== undefined) return scalarNode("boolean", String(flag));
  const integer = readInt(text);
  return integer === undefined ? undefined : scalarNode("integer", String(integer));
}

function canHold(text: string): boolean {
  return !text.includes("\0") && !hasLoneSurrogate(text);
}

export const dialect: Dialect = {
  format: "gitconfig",
  title: "git config",
  commentMarker: "#",
  inlineComments: true,
  indent: "\t",
  headerDepth: 2,
  dottedKeys: false,
  ignoresCase: true,
  keepsEmptySections: false,
  word: /[a-zA-Z0-9]+/g,
  rootValueWarning: "this value is in no section: git lists it but cannot look it up",
  scan,
  readFully,
  isKey: (name) => /^[a-zA-Z][a-zA-Z0-9-]*$/.test(name),
  isSection: (name, depth) => (depth === 0 ? /^[a-zA-Z0-9-]+$/.test(name) : canHold(name) && !/[\r\n]/.test(name)),
  reopens: (depth) => depth > 0,
  canHold,
  spellHeader: ([section, subsection]) =>
    subsection === undefined ? `[${section}]` : `[${section} "${subsection.replace(/["\\]/g, "\\$&")}"]`,
  spellValue,
};
