import type { Span } from "@confshift/core";
import { textOf } from "@confshift/core/format";
import { gather, joinWithCommas, keepLast, splitAtCommas } from "@confshift/flat/internal";
import { endsInBackslash, joinAtBackslashes } from "../continuation.js";
import { isName, keyBefore, keyBeforeEquals } from "../keys.js";
import { dotsInKey } from "../paths.js";
import type { Program } from "../program.js";
import { reviewSpecials, spellIfVerbatim } from "../specials.js";
import type { Value } from "../syntax.js";
import { readUntil, spellVerbatim, unfitForLine } from "../verbatim.js";
import { findSpecials } from "./openssl-values.js";

const TITLE = "OpenSSL's configuration";

/** The offset of the first `#` that is neither quoted nor escaped, or -1. */
function commentIn(text: string): number {
  let quote = "";
  for (let at = 0; at < text.length; at++) {
    const character = text.charAt(at);
    if (character === "\\") at++;
    else if (quote) quote = character === quote ? "" : quote;
    else if (character === "#") return at;
    else if ("\"'`".includes(character)) quote = character;
  }
  return -1;
}

/** Lines are joined first, so a comment can start in any of them. */
function readLines(rest: Span): Value {
  const joined = joinAtBackslashes(rest, "");
  if (!joined) return readUntil(rest, commentIn(textOf(rest)));
  const comment = commentIn(joined.text);
  if (comment < 0) return joined;
  const text = joined.text.slice(0, comment).trimEnd();
  return {
    text,
    end: joined.end,
    form: "bare",
    isOpen: joined.isOpen,
    comments: [{ text: joined.text.slice(comment + 1) }],
  };
}

function readValue(rest: Span): Value {
  const value = readLines(rest);
  return /["'`\\]/.test(value.text) ? { ...value, remark: "verbatim" } : value;
}

function isDirective(name: string): boolean {
  return name.startsWith(".");
}

function unwritable(text: string): string | undefined {
  if (commentIn(text) >= 0)
    return 'OpenSSL would end this value at its "#"; put a backslash before that, or quotes around it';
  return endsInBackslash(text) ? "OpenSSL would join the next line to this value" : unfitForLine(text, TITLE);
}

// A value is kept as it is written, since its quotes and backslashes decide which $variables OpenSSL replaces.
export const openssl: Program = {
  title: TITLE,
  fileNames: /(?:^|\/)openssl[^/]*\.(?:cnf|conf|cfg)$/,
  tellingLines: /^\[ *(?:req|v3_ca|CA_default) *\]/m,

  comment: /^#/,
  header: /^\[([^\]]*)\]/,
  headerNames: (written) => [written.trim()],
  readKey: (line) =>
    /^\.(?:include|pragma)\s+[^\s=]/.test(line) ? keyBefore(line, line.search(/\s/)) : keyBeforeEquals(line),
  isKey: (name) => isName(name, /[^\w!.%&*+,/;?@^~|:-]/),
  readValue,
  repeats: ({ name }) => (isDirective(name) ? gather : keepLast),
  isRepeatable: isDirective,
  splitList: splitAtCommas,

  commentMarker: "#",
  sections: { depth: 1, isName: (name) => isName(name, /[^\w!.%&*+,/;?@^~| -]/), spell: ([name]) => `[${name}]` },
  spellValue: spellVerbatim,
  needsStringHint: (_text, looksTyped) => looksTyped,
  unwritable,
  spellRemarked: spellIfVerbatim(unwritable),
  review: reviewSpecials(findSpecials),
  endsSection: (name) => name === ".include",
  joinList: joinWithCommas,
  resolvePath: dotsInKey,
  expects: (name, isSection) => isSection || isDirective(name) || name === "openssl_conf",
  traits: { readings: { list: splitAtCommas } },
  // Without a space behind it, the last backslash of a comment would take in the next line.
  finish: (text) => text.replace(/^#.*\\$/gm, "$& "),
};
