import type { Node, Path, Span } from "@confshift/core";
import { childrenOf, textOf } from "@confshift/core/format";
import { childAt, quote, respellPath } from "@confshift/core/internal";
import { keepLast } from "@confshift/flat/internal";
import { unsafe } from "ini";
import { isName, keyBeforeEquals, withListBrackets } from "../keys.js";
import { leadingKeys } from "../paths.js";
import { isQuoted, unquotedLength } from "../plain-dialect/values.js";
import type { Program } from "../program.js";
import type { Key, Value } from "../syntax.js";

/** The `ini` package reads what stands in single quotes as JSON, and so gives any type. */
function readText(written: string): string {
  const read: unknown = unsafe(written);
  return typeof read === "string" ? read : JSON.stringify(read);
}

function readKey(line: string): Key {
  const key = keyBeforeEquals(line);
  const length = isQuoted(key.name) ? key.length : unquotedLength(key.name);
  return withListBrackets({
    ...key,
    name: readText(key.name),
    length: key.valueAt === undefined ? length : key.length,
  });
}

function readValue(rest: Span): Value {
  const whole = textOf(rest);
  const written = isQuoted(whole) ? whole : whole.slice(0, unquotedLength(whole));
  // Quotes count only around all that follows the equals sign, so before a comment they are text.
  const text = readText(whole);
  const keepsType = /^(?:true|false|null)$/.test(text) || !isQuoted(whole);
  const spelling = written !== text && written === whole ? written : undefined;
  return { text, end: rest.start + written.length, form: keepsType ? "bare" : "quoted", spelling };
}

function spellValue(text: string, mustQuote: boolean, like = ""): string {
  const readsBare =
    text === text.trim() && !/^["']|[;#]|\\\\/.test(text) && quote(text.replace(/["\\]/g, "")).indexOf("\\") < 0;
  return readsBare && !mustQuote && !isQuoted(like) ? text : quote(text);
}

/**
 * npm itself knows no sections, and its keys have dots: `init.author.name`, `//registry.example.org/:_authToken`. Other
 * programs read sections with the same package, so a path nests where the file has some, or has nothing to go by.
 */
function resolvePath(root: Node, path: Path): Path {
  const [keys, rest] = leadingKeys(path);
  const [first = ""] = keys;
  const values = childrenOf(root);
  const isNpms = root.span?.source.name.toLowerCase().endsWith("npmrc") || /^(?:[/@]|init$)/.test(first);
  const isFlat = isNpms || (values.length > 0 && values.every(({ kind }) => kind !== "map"));
  const joins = keys.length > 1 && isFlat && childAt(root, first)?.kind !== "map";
  return respellPath(root, joins ? [keys.join("."), ...rest] : path);
}

export const npm: Program = {
  title: "npm's INI",
  fileNames: /(?:^|[/.])npmrc$/,

  comment: /^[#;]/,
  header: /^\[([^\]]*)\]$/,
  headerNames: (written) =>
    readText(written)
      .split(/(?<!\\)\./)
      .map((name) => name.replaceAll("\\.", ".")),
  readKey,
  isKey: (name) => isName(name, /^["'[]|[;#=]|\\\\|\\$|\[\]$|^__proto__$/),
  isFlag: () => true,
  readValue,
  repeats: () => keepLast,
  nullText: "null",

  commentMarker: ";",
  keepsMarker: (comment) => comment[0] === "#",
  separator: "=",
  sections: {
    depth: Number.POSITIVE_INFINITY,
    isName: (name) => isName(name, /^["']|[;#\]\\]|^__proto__$/),
    spell: (names) => `[${names.map((name) => name.replaceAll(".", "\\.")).join(".")}]`,
  },
  spellValue,
  needsStringHint: (text) => /^(?:true|false|null)$/.test(text),
  spellListKey: (name) => `${name}[]`,
  resolvePath,
  expects: (_name, isSection) => !isSection,
  traits: { repeatsKeys: true },
};
