import { lineEnd } from "@confshift/core/format";
import { keepLast } from "@confshift/flat/internal";
import { isName, keyBeforeEquals } from "../keys.js";
import { sectionAndKey } from "../paths.js";
import type { Program } from "../program.js";
import { forbiddenCharacter, readVerbatim, spellVerbatim, whenTyped } from "../verbatim.js";

const TITLE = "a desktop entry";

/** Each item ends in a semicolon, which the last one may lack. */
function splitList(text: string): string[] {
  const items = text.split(/(?<!\\);/).map((item) => item.replaceAll("\\;", ";"));
  return items.at(-1) === "" ? items.slice(0, -1) : items;
}

function joinList(items: readonly string[]): string | undefined {
  return items.some((item) => item.endsWith("\\"))
    ? undefined
    : items.map((item) => `${item.replaceAll(";", "\\;")};`).join("");
}

function unwritable(text: string): string | undefined {
  if (/[\r\n]/.test(text)) return `${TITLE} cannot hold a line break; its programs read \\n as one`;
  if (/^\s/.test(text)) return `${TITLE} cannot start a value with white space; its programs read \\s as a space`;
  return forbiddenCharacter(text, TITLE);
}

export const desktop: Program = {
  title: TITLE,
  fileNames: /\.(?:desktop|directory)$|(?:^|[/-])mimeapps\.list$/,
  tellingLines: /^\[(?:Desktop Entry|Default Applications|Added Associations)\]/m,

  comment: /^#/,
  header: /^\[([^[\]]+)\]$/,
  readKey: keyBeforeEquals,
  isKey: (name) => isName(name.replace(/\[[\w.@-]+\]$/, ""), /^#|[=[\]]/),
  // GLib keeps the white space at the end of a value.
  readValue: (rest) =>
    readVerbatim(rest.start < rest.end ? { ...rest, end: lineEnd(rest.source.text, rest.end) } : rest),
  repeats: () => keepLast,
  splitList,

  commentMarker: "#",
  separator: "=",
  sections: {
    depth: 1,
    isName: (name) => isName(name, /[[\]\t]/),
    spell: ([name]) => `[${name}]`,
    rootValueWarning: "this value is in no group, so GLib will refuse the file",
  },
  spellValue: spellVerbatim,
  needsStringHint: whenTyped,
  unwritable,
  joinList,
  resolvePath: sectionAndKey,
  traits: {
    listInValue: { split: splitList, join: joinList },
    readings: {
      boolean: (text) => (/^(?:true|1)$/.test(text) ? true : /^(?:false|0)$/.test(text) ? false : undefined),
      list: splitList,
    },
  },
};
