import type { Node } from "@confshift/core";
import { type Dialect, hasLoneSurrogate, printable, scalarNode } from "@confshift/core/internal";
import { scan } from "./scan.js";
import { spellValue } from "./values.js";

/** php.ini loads one extension for each plain repeat of these keys, and none for `key[]`. */
const ALWAYS_REPEATED: ReadonlySet<string> = new Set(["extension", "zend_extension"]);

function readFully(text: string): Node | undefined {
  if (/^(?:true|yes|on)$/i.test(text)) return scalarNode("boolean", "true");
  if (/^(?:false|no|off)$/i.test(text)) return scalarNode("boolean", "false");
  return text === "null" ? scalarNode("null", "null") : undefined;
}

function isPlainName(name: string): boolean {
  return (
    name !== "" &&
    name === name.trim() &&
    printable(name) === name &&
    !hasLoneSurrogate(name) &&
    !/^["']|[;#]|\\\\|\\$/.test(name)
  );
}

export const dialect: Dialect = {
  format: "ini",
  title: "INI",
  commentMarker: ";",
  // EditorConfig and Python's configparser take a same-line comment for part of the value.
  inlineComments: false,
  indent: "",
  headerDepth: 1,
  dottedKeys: false,
  ignoresCase: false,
  keepsEmptySections: true,
  word: /[\p{L}\p{N}_]+/gu,
  scan,
  readFully,
  isKey: (name) => isPlainName(name) && !/^\[|=|\[\]$/.test(name),
  isSection: (name) => isPlainName(name) && !name.replace(/\[[^[\]=]*\]/g, "").includes("]"),
  reopens: () => false,
  canHold: () => true,
  spellHeader: ([name]) => `[${name}]`,
  spellValue,
  spellListKey: (name, list) =>
    ALWAYS_REPEATED.has(name) || (list.style?.format === "ini" && list.style.repeated) ? name : `${name}[]`,
};
