import type { Span } from "@confshift/core";
import { textOf } from "@confshift/core/format";
import { respellPath } from "@confshift/core/internal";
import { keepLast } from "@confshift/flat/internal";
import { endsInBackslash } from "../continuation.js";
import { undoByteEscapes } from "../escapes.js";
import { isName, keyBeforeEquals } from "../keys.js";
import type { Program } from "../program.js";
import { reviewSpecials, type Special, specialsIn } from "../specials.js";
import type { Value } from "../syntax.js";
import { forbiddenCharacter, readVerbatim, whenTyped } from "../verbatim.js";

const TITLE = "KDE's configuration";
const ESCAPES = "stnr\\";
const ESCAPED = " \t\n\r\\";

/** `[$e]` has a value's variables replaced, `[$i]` locks a key or group, and `[$d]` deletes a key. */
const MARKS = /(?:\[\$[a-z]+\])+$/;

/** A backslash that starts no escape stays, as in the `\,` of a list, unless it is the last character. */
function readValue(rest: Span): Value {
  const spelling = textOf(rest);
  if (!spelling.includes("\\")) return readVerbatim(rest);
  const text = (endsInBackslash(spelling) ? spelling.slice(0, -1) : spelling).replace(
    /(?:\\x[\da-fA-F]{2})+|\\(.)/g,
    (whole, letter?: string) =>
      letter === undefined ? undoByteEscapes(whole, "\\x", 16) : (ESCAPED[ESCAPES.indexOf(letter)] ?? whole),
  );
  return { text, end: rest.end, form: "bare", spelling };
}

function spellValue(text: string): string {
  return text.replace(/^\s|\s$|[\\\x00-\x1f\x7f]/g, (character) => {
    const letter = ESCAPES[ESCAPED.indexOf(character)];
    return letter ? `\\${letter}` : encodeURIComponent(character).toLowerCase().replaceAll("%", "\\x");
  });
}

function splitList(text: string): string[] {
  const items = text === "" ? [] : Array.from(`${text},`.matchAll(/((?:[^,\\]|\\.)*),/gs), ([, item = ""]) => item);
  return items.map((item) => item.replace(/\\(.)/gs, "$1"));
}

function joinList(items: readonly string[]): string | undefined {
  return items.length === 1 && items[0] === ""
    ? undefined
    : items.map((item) => item.replace(/[,\\]/g, "\\$&")).join(",");
}

function findVariables(text: string): Special[] {
  return specialsIn(text, /\$(?:\$|\{[^}]*\}?|\w*)/g, ([written]) => ({
    kind: /^\$(?:\$|[A-Z_]+|\{\w+\})$/.test(written) ? "reference" : "change",
    effect: `this key is marked with [$e], so KDE replaces ${written}`,
    literal: written.replaceAll("$", "$$$$"),
  }));
}

function isSameName(found: string, wanted: string): boolean {
  return found.replace(MARKS, "") === wanted;
}

export const kde: Program = {
  title: TITLE,
  fileNames:
    /(?:^|\/)(?:kdeglobals|(?:konsole|dolphin|okular|gwenview|spectacle|yakuake|ark|breeze|baloofile|powerdevil|systemsettings|kate|kwrite|kwin(?:rules)?|kcminput|kglobalshortcuts|khotkeys|kio(?:slave)?|kded\d?|krunner|kscreenlocker|ksmserver|ksplash|kwallet|kxkb|kactivitymanagerd|klipper|kmail2?|konqueror|korganizer|kdenlive|kdevelop|krita|plasma[\w.-]*|powermanagementprofiles)rc|konsole\/[^/]+\.(?:profile|colorscheme)|color-schemes\/[^/]+\.colors)$|\.(?:notifyrc|kksrc)$/,
  tellingLines:
    /^(?:\[[^[\]\n]+\]){2,}\r?$|^\[(?:KDE|\$Version|\$i|MainWindow|Colors:\w+|KFileDialog Settings)\]|^\w[\w .-]*\[\$i?[ed]i?\](?:=|\r?$)/m,

  comment: /^#/,
  header: /^\[([^\]]+(?:\]\[[^\]]+)*)\]/,
  ignoresAfterHeader: true,
  headerNames: (written) => written.replace(/\]\[\$i$/, "[$$i]").split(/\]\[/),
  reopens: (depth) => depth > 0,
  readKey: keyBeforeEquals,
  isKey: (name) => isName(name.replace(MARKS, "").replace(/\[[\w.@-]+\]$/, ""), /^#|[=[\]]|\\(?!x[\da-f]{2})/i),
  isFlag: (name) => /\[\$i?di?\]$/.test(name),
  readValue,
  repeats: () => keepLast,
  splitList,

  commentMarker: "#",
  separator: "=",
  sections: {
    depth: Number.POSITIVE_INFINITY,
    isName: (name) => isName(name.replace(/\[\$i\]$/, ""), /\]|\\(?!x[\da-f]{2})/i),
    spell: (names) => `[${names.join("][")}]`.replace(/\[\$i\]\]$/, "][$$i]"),
  },
  takesNoValue: (name) => /\[\$i?di?\]$/.test(name),
  spellValue,
  needsStringHint: whenTyped,
  unwritable: (text) => forbiddenCharacter(text, TITLE),
  joinList,
  review: reviewSpecials((text, { key }) => (/\[\$i?ei?\]/.test(key) ? findVariables(text) : [])),
  resolvePath: (root, path) => respellPath(root, path, isSameName),
  traits: { listInValue: { split: splitList, join: joinList }, readings: { list: splitList } },
};
