import { dottedKey, keepLast } from "@confshift/flat/internal";
import { isName, keyBeforeEquals } from "../keys.js";
import type { Program } from "../program.js";
import { readVerbatim, spellVerbatim, unfitForLine } from "../verbatim.js";

const TITLE = "sysctl.conf";

export const sysctl: Program = {
  title: TITLE,
  fileNames: /(?:^|[/-])sysctl(?:\.d\/[^/]+)?\.conf$/,

  comment: /^[#;]/,
  readKey: keyBeforeEquals,
  isKey: (name) => isName(name, /^[#;[]|=|\[\]$/),
  // Such a line keeps a key out of a pattern like net.ipv4.conf.*.rp_filter.
  isFlag: (name) => name.startsWith("-"),
  readValue: readVerbatim,
  repeats: () => keepLast,

  commentMarker: "#",
  keepsMarker: (comment) => comment[0] === ";",
  flatKey: dottedKey,
  standsAlone: (name) => name.startsWith("-"),
  spellValue: spellVerbatim,
  needsStringHint: (_text, looksTyped) => looksTyped,
  unwritable: (text) => unfitForLine(text, TITLE),
};
