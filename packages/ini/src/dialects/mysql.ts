import type { Span } from "@confshift/core";
import { textOf } from "@confshift/core/format";
import { gatherInOrder } from "@confshift/flat/internal";
import { isName, keyBefore } from "../keys.js";
import { dotsInKey } from "../paths.js";
import type { Program } from "../program.js";
import { readSize } from "../sizes.js";
import type { Key, Value } from "../syntax.js";
import { forbiddenCharacter, readUntil, readVerbatim } from "../verbatim.js";

const TITLE = "a MySQL option file";
const ESCAPES = "ntrbs\"'\\";
const ESCAPED = "\n\t\r\b \"'\\";

function isDirective(name: string): boolean {
  return name === "!include" || name === "!includedir";
}

/** The offset of the first `#` outside quotes, or -1. A backslash protects a quote only inside quotes. */
function commentIn(text: string): number {
  let quote = "";
  for (let at = 0; at < text.length; at++) {
    const character = text.charAt(at);
    if (quote && character === "\\") at++;
    else if (quote) quote = character === quote ? "" : quote;
    else if (character === "#") return at;
    else if (character === '"' || character === "'") quote = character;
  }
  return -1;
}

function readKey(line: string): Key {
  if (/^!include(?:dir)?\s/.test(line)) return keyBefore(line, line.search(/\s/));
  const comment = commentIn(line);
  const code = comment < 0 ? line : line.slice(0, comment).trimEnd();
  return keyBefore(code, code.indexOf("="));
}

function readValue(rest: Span, line: Span): Value {
  if (line.source.text[line.start] === "!") return readVerbatim(rest);
  const { text: written, end } = readUntil(rest, commentIn(textOf(rest)));
  // A conversion writes true as the key alone, which MySQL passes on without a value.
  if (written === "true") return { text: written, end, form: "bare", remark: "verbatim" };
  if (!/["'\\]/.test(written)) return { text: written, end, form: "bare" };
  const isQuoted = /^(["']).*\1$/s.test(written);
  const inner = isQuoted ? written.slice(1, -1) : written;
  const text = inner.replace(/\\(.)/gs, (whole, letter: string) => ESCAPED[ESCAPES.indexOf(letter)] ?? whole);
  return { text, end, form: isQuoted ? "quoted" : "bare", spelling: written };
}

function isSameOption(found: string, wanted: string, depth: number): boolean {
  return depth > 0 && found.replaceAll("-", "_") === wanted.replaceAll("-", "_");
}

function spellValue(text: string, mustQuote: boolean, like = ""): string {
  const readsBare = text === text.trim() && !/[#"'\n\r\t\b]|\\[ntrbs\\]/.test(text);
  if (readsBare && !mustQuote && !/^["']/.test(like)) return text;
  const quote = like[0] === "'" && !text.includes("'") ? "'" : '"';
  const special = quote === '"' ? /[\n\t\r\b"\\]/g : /[\n\t\r\b\\]/g;
  return quote + text.replace(special, (character) => `\\${ESCAPES[ESCAPED.indexOf(character)]}`) + quote;
}

export const mysql: Program = {
  title: TITLE,
  fileNames: /(?:^|[/._-])my(?:[._-][^/]*)?\.cnf$|(?:^|\/)my\.ini$|(?:mysql|mariadb|my\.cnf\.d).*\.cnf$/,
  tellingLines: /^\[(?:mysql(?:d|d_safe|dump)|mariadbd?|client-server)\]/m,

  comment: /^[#;]/,
  header: /^\[([^\]]*)\]/,
  headerNames: (written) => [written.trimEnd()],
  ignoresAfterHeader: true,
  readKey,
  isKey: (name) => isDirective(name) || isName(name, /^[;[!]|[=#"']|\[\]$/),
  isFlag: () => true,
  readValue,
  // Options act in turn, and one can undo another: skip-ssl and ssl, or an included file.
  repeats: () => gatherInOrder,

  commentMarker: "#",
  keepsMarker: (comment) => comment[0] === ";",
  inlineComments: true,
  sections: {
    depth: 1,
    isName: (name) => isName(name, /\]/),
    spell: ([name]) => `[${name}]`,
    rootValueWarning: "this option is in no group, so MySQL will refuse the file",
  },
  isDirective,
  standsAlone: (name) => !isDirective(name),
  spellValue,
  spellRemarked: (text, remark) => (remark === "verbatim" && text === "true" ? text : undefined),
  remarkOfPlain: (written) => (written === "true" ? "verbatim" : undefined),
  unwritable: (text) => forbiddenCharacter(text, TITLE),
  resolvePath: (root, path) => dotsInKey(root, path, isSameOption),
  traits: {
    repeatsKeys: true,
    collects: (path) =>
      /^(?:!include|(?:replicate|binlog)[-_].*(?:db|table)$|plugin[-_]load[-_]add$)/.test(String(path.at(-1))),
    isInclude: (path) => isDirective(String(path.at(-1))),
    readings: { integer: readSize },
  },
};
