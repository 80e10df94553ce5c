import type { MapNode, Span } from "@confshift/core";
import { isScalar, textOf } from "@confshift/core/format";
import { respellPath } from "@confshift/core/internal";
import { keepLast } from "@confshift/flat/internal";
import { indentedLines, joinIndented } from "../continuation.js";
import { isName, keyBefore } from "../keys.js";
import { dotsInSection, keysIgnoreCase, leadingKeys } from "../paths.js";
import type { Program } from "../program.js";
import { reviewSpecials } from "../specials.js";
import { forbiddenCharacter, readVerbatim } from "../verbatim.js";
import { findInterpolations } from "./python-references.js";

const TITLE = "Python's INI";

/** AWS reads the indented lines under such a key as settings of their own. To other programs they are text. */
function isAwsBlock([section = "", key, deeper]: readonly string[]): boolean {
  return (
    deeper === undefined && key !== undefined && (/^(?:default$|profile |services )/.test(section) || key === "s3")
  );
}

function awsBlockEnd(names: readonly string[], line: Span): number | undefined {
  const block = isAwsBlock(names) && /[=:]$/.test(textOf(line)) ? indentedLines(line) : undefined;
  const indents = new Set(block?.lines.filter(Boolean).map((text) => /^(\s+)[\w.-]+\s*=/.exec(text)?.[1]));
  return indents.size === 1 && !indents.has(undefined) ? block?.end : undefined;
}

function splitLines(text: string): string[] {
  return text.split("\n").filter(Boolean);
}

function unwritable(text: string): string | undefined {
  if (/^[^\S\n]|\s$|[^\S\n]\n|\n[^\S\n]|\r/.test(text))
    return `${TITLE} cannot keep white space at the ends of a line or value`;
  if (/\n[#;]/.test(text)) return `${TITLE} would take a line of this value for a comment`;
  return forbiddenCharacter(text, TITLE);
}

function joinLines(items: readonly string[]): string | undefined {
  return items.every((item) => /^[^\n]+$/.test(item)) ? items.map((item) => `\n${item}`).join("") : undefined;
}

/** setuptools and flake8 read a value of several lines by its lines, and any other by its commas. */
function itemsIn(text: string): string[] {
  return text
    .split(text.includes("\n") ? "\n" : ",")
    .map((item) => item.trim())
    .filter(Boolean);
}

function joinLike(items: readonly string[], like: string): string | undefined {
  const fitsCommas = items.every((item) => /^[^,\n]+$/.test(item));
  if (like.includes(",") && !like.includes("\n") && fitsCommas) return items.join(/,\S/.test(like) ? "," : ", ");
  const lines = joinLines(items);
  const startsBeside = /^[^\n]+\n/.test(like) && items.length > 1;
  return startsBeside ? lines?.slice(1) : lines;
}

function holdsSettings({ entries }: MapNode): boolean {
  const isSetting = ({ key, value }: MapNode["entries"][0]): boolean =>
    /^[\w.-]+$/.test(key) && isScalar(value) && !value.text.includes("\n");
  return entries.length > 0 && entries.every(isSetting);
}

export const python: Program = {
  title: TITLE,
  fileNames:
    /(?:^|\/)(?:setup\.cfg|\.?(?:tox|pytest|mypy|pip|alembic)\.ini|pip\.conf|\.(?:isort|bumpversion)\.cfg|\.?(?:flake8|coveragerc|pypirc|pycodestyle)|\.?aws\/(?:config|credentials))$/,
  tellingLines:
    /^\[(?:tox|testenv(?::.*)?|flake8|mypy|tool:pytest|pytest|bdist_wheel|options\.\w+|coverage:\w+|profile [^"\]]+)\]|^(?:aws_access_key_id|install_requires) *=|^s3 *=\s*$/m,

  comment: /^[#;]/,
  header: /^\[(.+)\]/s,
  ignoresAfterHeader: true,
  blockEnd: awsBlockEnd,
  readKey: (line) => keyBefore(line, line.search(/[=:]/)),
  isKey: (name) => isName(name, /^[#;[]|[=:]|\[\]$/),
  readValue(rest, line) {
    const continuation = indentedLines(line);
    return continuation ? joinIndented(rest, continuation) : readVerbatim(rest);
  },
  repeats: () => keepLast,
  splitList: splitLines,

  commentMarker: "#",
  keepsMarker: (comment) => comment[0] === ";",
  sections: {
    depth: 1,
    isName: (name) => isName(name, /\n/),
    spell: ([name]) => `[${name}]`,
    rootValueWarning: "this value is in no section, so configparser will refuse the file",
    blocks: { writes: (names, map) => isAwsBlock(names) && holdsSettings(map), open: "" },
  },
  spellValue: (text, _mustQuote, like) =>
    text.replace(/\n(?=.)/g, `\n${/\n([ \t]+)[^\s#;]/.exec(like ?? "")?.[1] ?? "    "}`),
  needsStringHint: (_text, looksTyped) => looksTyped,
  unwritable,
  joinList: joinLines,
  review: reviewSpecials(findInterpolations),
  resolvePath(root, path) {
    const [keys] = leadingKeys(path);
    const isInBlock = keys.length === 3 && isAwsBlock(keys.slice(0, 2));
    return (isInBlock ? respellPath : dotsInSection)(root, path, keysIgnoreCase);
  },
  expects: (name, isSection) => isSection && name.startsWith("options."),
  traits: {
    ignoresCase: (_path, isSection) => !isSection,
    listInValue: { split: itemsIn, join: joinLike },
    readings: { list: itemsIn },
  },
};
