import type { Node, Path, Span } from "@confshift/core";
import { lineEnd } from "@confshift/core/format";
import { childAt } from "@confshift/core/internal";
import { keepLast } from "@confshift/flat/internal";
import { isName, keyBeforeEquals } from "../keys.js";
import { dotsInKey, leadingKeys } from "../paths.js";
import type { Program } from "../program.js";
import type { NewValue } from "../review.js";
import { reviewSpecials, type Special, specialsIn, spellIfVerbatim } from "../specials.js";
import type { Value } from "../syntax.js";
import { forbiddenCharacter, readVerbatim, spellVerbatim, whenTyped } from "../verbatim.js";

const TITLE = "a desktop entry";
const MAIN_GROUP = "Desktop Entry";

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

/** GLib keeps the white space at the end of a value. */
function readValue(rest: Span): Value {
  const value = readVerbatim(rest.start < rest.end ? { ...rest, end: lineEnd(rest.source.text, rest.end) } : rest);
  return /\\[^;]/.test(value.text) ? { ...value, remark: "verbatim" } : value;
}

function findSpecials(text: string, { key }: NewValue): Special[] {
  const isList =
    text.endsWith(";") || /^(?:Categories|Keywords|MimeType|Actions|Implements|(?:Only|Not)ShowIn)\b/.test(key);
  return specialsIn(text, key === "Exec" ? /\\.?|%.?/g : /\\.?/g, ([written]) => {
    if (written[0] === "%") {
      const effect = "a launcher takes a % for the start of a field code, and this is none; %% is a percent sign";
      return /^%[%fFuUickdDnNvm]$/.test(written)
        ? undefined
        : { kind: "fault", effect, literal: `%${written.replaceAll("\\", "\\\\")}` };
    }
    if (written === "\\;" && isList) return undefined;
    const literal = written.replaceAll("\\", "\\\\");
    return /^\\[sntr\\]/.test(written)
      ? { kind: "change", effect: `GLib reads ${written} as an escape`, literal }
      : { kind: "fault", effect: "GLib cannot read a value with a backslash that starts no escape", literal };
  });
}

/** A key that stands alone, and names no group, is one of the main group's. */
function resolvePath(root: Node, path: Path): Path {
  const [[key = "", other]] = leadingKeys(path);
  const isKeyAlone = other === undefined && /^[^ ]+$/.test(key) && !childAt(root, key);
  return dotsInKey(root, isKeyAlone && childAt(root, MAIN_GROUP) ? [MAIN_GROUP, ...path] : path);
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
  isKey: (name) => isName(name.replace(/(?:\[[\w.@-]+\])?(?:\[\$[a-z]+\])?$/, ""), /^#|[=[\]]/),
  readValue,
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
  spellRemarked: spellIfVerbatim(unwritable),
  review: reviewSpecials(findSpecials),
  joinList,
  resolvePath,
  traits: {
    listInValue: { split: splitList, join: joinList },
    readings: {
      boolean: (text) => (/^(?:true|1)$/.test(text) ? true : /^(?:false|0)$/.test(text) ? false : undefined),
      list: splitList,
    },
  },
};
