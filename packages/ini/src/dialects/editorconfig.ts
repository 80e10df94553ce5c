import { textOf } from "@confshift/core/format";
import { joinWithCommas, keepLast, splitAtCommas } from "@confshift/flat/internal";
import { isName, keyBefore } from "../keys.js";
import { dotsInSection, keysIgnoreCase } from "../paths.js";
import type { Program } from "../program.js";
import { readUntil, spellVerbatim, unfitForLine } from "../verbatim.js";

const TITLE = "EditorConfig";

/** The specification has no same-line comments, but the C library, which most editors use, ends a line here. */
const COMMENT = /\s[#;]/;

export const editorconfig: Program = {
  title: TITLE,
  fileNames: /\.editorconfig$/,
  tellingLines: /^\[\*(?:\..+)?\]/m,

  comment: /^[#;]/,
  header: /^\[((?:(?!\s[#;]).)*)\]/s,
  ignoresAfterHeader: true,
  readKey(line) {
    const [code = ""] = line.split(COMMENT, 1);
    return keyBefore(code.trimEnd(), code.includes("=") ? code.indexOf("=") : code.indexOf(":"));
  },
  isKey: (name) => isName(name, /^[#;[]|=|\s[#;]|\[\]$/),
  readValue: (rest) => readUntil(rest, textOf(rest).search(COMMENT)),
  repeats: () => keepLast,
  splitList: splitAtCommas,

  commentMarker: "#",
  keepsMarker: (comment) => comment[0] === ";",
  sections: { depth: 1, isName: (name) => isName(name, COMMENT), spell: ([name]) => `[${name}]` },
  spellValue: spellVerbatim,
  needsStringHint: (_text, looksTyped) => looksTyped,
  unwritable: (text) =>
    COMMENT.test(text) ? `${TITLE} would end this value at its comment marker` : unfitForLine(text, TITLE),
  joinList: joinWithCommas,
  resolvePath: (root, path) => dotsInSection(root, path, keysIgnoreCase),
  expects: (name, isSection) => isSection || name === "root",
  traits: { ignoresCase: (_path, isSection) => !isSection, readings: { list: splitAtCommas } },
};
