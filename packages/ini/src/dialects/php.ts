import type { Path } from "@confshift/core";
import { gather, keepLast } from "@confshift/flat/internal";
import { isName, keyBefore, withListBrackets } from "../keys.js";
import type { Program } from "../program.js";
import { readSize } from "../sizes.js";
import type { Key } from "../syntax.js";
import { reviewKeywords } from "./php-keywords.js";
import { isForPhpItself, resolvePhpPath, reviewScope } from "./php-paths.js";
import { KEYWORD, readString, readValue, remarkOfPlain, spellRemarked, spellValue, unwritable } from "./php-values.js";

/** php.ini loads one extension for each plain repeat of these keys, and none for `key[]`. */
export function isExtension(name: string): boolean {
  return /^(?:zend_)?extension$/i.test(name);
}

export function collectsExtensions(path: Path): boolean {
  return isExtension(String(path.at(-1)));
}

function readKey(line: string): Key {
  const end = line.search(/[=;]/);
  return withListBrackets(line[end] === ";" ? keyBefore(line.slice(0, end).trimEnd(), -1) : keyBefore(line, end));
}

export const php: Program = {
  title: "PHP's INI",
  fileNames:
    /(?:^|[/.-])php(?:[\d._-][^/]*)?\.ini(?:[-.](?:development|production|dist)[^/]*)?$|(?:^|\/)(?:\.user\.ini|(?:php-fpm|www)\.conf(?:\.default)?|php[\d.]*(?:-fpm)?(?:\.d)?\/(?:.*\/)?(?:conf\.d|mods-available)\/[^/]+\.ini|php\.d\/[^/]+\.ini|(?:php-fpm|fpm\/pool)\.d\/[^/]+\.conf)$/,
  tellingLines: /^\[PHP\]|^(?:pm *= *(?:dynamic|static|ondemand)|pm\.max_children *=|php_(?:admin_)?(?:value|flag)\[)/m,

  // Since PHP 7, "#" starts a key like any other character, and a key without a value is ignored.
  comment: /^;|^#(?![^;]*=)/,
  header: /^\[([^\]]*)\]/,
  readKey,
  isKey: (name) => !KEYWORD.test(name) && isName(name.replace(/\[[^\];=$\n\r\0]+\]$/, ""), /[=;|&^$~(){}!"[\]\t]/),
  readValue,
  repeats: ({ name }) => (isExtension(name) ? gather : keepLast),

  commentMarker: ";",
  keepsMarker: (comment) => /^#[^=;|&^$~(){}!"[\t]*$/.test(comment),
  inlineComments: true,
  sections: { depth: 1, isName: (name) => isName(name, /[\];"'\\]|\$(?:\{|$)/), spell: ([name]) => `[${name}]` },
  spellValue,
  spellRemarked,
  unwritable,
  // php-fpm goes on in the last pool of the files that it includes.
  endsSection: (name) => name === "include",
  spellListKey: (name) => (isExtension(name) ? name : `${name}[]`),
  remarkOfPlain,
  review: (value) => reviewKeywords(value) ?? reviewScope(value),
  resolvePath: resolvePhpPath,
  expects: (name, isSection, root) => (isSection ? /^[A-Z]/.test(name) : isForPhpItself(root)),
  traits: {
    repeatsKeys: true,
    readString,
    collects: collectsExtensions,
    readings: {
      boolean: (text) =>
        /^(?:1|true|on|yes)$/i.test(text) ? true : /^0?$/.test(text) || KEYWORD.test(text) ? false : undefined,
      integer: readSize,
    },
  },
};
