import { textOf } from "@confshift/core/format";
import { gather } from "@confshift/flat/internal";
import { isName, keyBeforeEquals } from "../keys.js";
import { dotsInKey, keysIgnoreCase } from "../paths.js";
import type { Program } from "../program.js";
import { readUntil, spellVerbatim, unfitForLine, whenTyped } from "../verbatim.js";

const TITLE = "WireGuard's configuration";

function isSectionList(name: string): boolean {
  return name !== "Interface";
}

export const wireguard: Program = {
  title: TITLE,
  fileNames: /(?:^|\/)(?:wireguard\/[^/]+|wg\d[\w-]*)\.conf$/,
  tellingLines: /^\[(?:Interface|Peer)\]/m,

  comment: /^#/,
  header: /^\[([^\]#]+)\]/,
  isSectionList,
  readKey: (line) => keyBeforeEquals(line.split("#", 1)[0]?.trimEnd() ?? ""),
  isKey: (name) => isName(name, /^\[|[#=]/),
  readValue: (rest) => readUntil(rest, textOf(rest).indexOf("#")),
  repeats: () => gather,

  commentMarker: "#",
  inlineComments: true,
  sections: {
    depth: 1,
    isName: (name) => isName(name, /[\]#]/),
    spell: ([name]) => `[${name}]`,
    rootValueWarning: "this value is in no section, so WireGuard will refuse the file",
    repeated: { writes: () => true, isList: isSectionList },
  },
  spellValue: spellVerbatim,
  needsStringHint: whenTyped,
  unwritable: (text) => (text.includes("#") ? 'WireGuard would end this value at its "#"' : unfitForLine(text, TITLE)),
  resolvePath: (root, path) => dotsInKey(root, path, keysIgnoreCase),
  traits: {
    repeatsKeys: true,
    repeatsSections: true,
    ignoresCase: (_path, isSection) => !isSection,
    collects: (path) => /^(?:Address|DNS|AllowedIPs|(?:Pre|Post)(?:Up|Down))$/i.test(String(path.at(-1))),
  },
};
