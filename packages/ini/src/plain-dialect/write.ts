import type { Document, Node, StringifyOptions } from "@confshift/core";
import { childrenOf, type Report, safeKindOf } from "@confshift/core/format";
import { childAt, descend, printableLines, spellingIn } from "@confshift/core/internal";
import { type Dialect, type FlatStyle, isScalarList, writeFlat } from "@confshift/flat/internal";
import { dialectOfContent } from "../detection.js";
import { isExtension } from "../dialects/php.js";
import type { DialectName } from "../programs.js";
import { type Doubt, Doubts } from "./doubts.js";
import { plainGrammar } from "./read.js";
import { isPlainName, isSectionList } from "./syntax.js";
import { spellValue } from "./values.js";

const QUOTES: Doubt = {
  message:
    "this value is written in JSON's quotes, as npm reads them; to Python and systemd they are part of the value",
  dialects: ["npm", "python", "systemd", "php"],
};
const NO_QUOTES: Doubt = {
  message: "this value is written without quotes, which PHP would need",
  dialects: ["php", "npm", "python"],
  isMinor: true,
};
const BRACKETS: Doubt = {
  message:
    "this list is written as key[], as npm and PHP read it; systemd repeats the key, and Python indents the items",
  dialects: ["npm", "php", "systemd", "python"],
};
const REPEATS: Doubt = {
  message: "this list is written as a repeated key, as systemd and MySQL read it; npm and PHP need key[]",
  dialects: ["systemd", "mysql", "npm", "php"],
};
const NUMBERED: Doubt = {
  message: "this list is written as numbered sections; systemd repeats a section",
  dialects: ["systemd", "npm"],
  isMinor: true,
};

/** What the names of a tree's sections say about its program. */
function likelyDialect(root: Node): DialectName | undefined {
  const names = root.kind === "map" ? root.entries.map(({ key }) => key) : [];
  return dialectOfContent(names.map((name) => `[${name}]`).join("\n"));
}

/** A value that starts below its key reads back from indented lines, and Python needs those. */
function spellIndented(text: string, mustQuote: boolean, like?: string): string {
  const fits = !like && /^(?:\n[^\s#;[](?:.*\S)?)+$/.test(text) && printableLines(text) === text;
  return fits ? text.replaceAll("\n", "\n    ") : spellValue(text, mustQuote, like);
}

function formOf(node: Node | undefined): FlatStyle["form"] {
  return (node?.style as FlatStyle | undefined)?.form;
}

/** Whether the map at `names` is new, and stands beside or within braces. */
function isAmongBlocks(root: Node, names: readonly string[]): boolean {
  const section = childAt(root, names[0] ?? "");
  return section !== undefined && !descend(root, names) && childrenOf(section).some((node) => formOf(node) === "block");
}

/** How `root` is written when nothing names a dialect. What it was read from, or plainly is, keeps its form. */
export function plainDialect(root: Node, isFromIni: boolean): Dialect {
  const dialect = likelyDialect(root);
  const isKerberos = dialect === "kerberos";
  const isWireGuard = dialect === "wireguard";
  const repeatsKeys = dialect === "systemd" || dialect === "mysql" || isWireGuard;
  const knowsOnlyHash = dialect === "openssl" || dialect === "desktop" || dialect === "kde" || isWireGuard;
  return {
    ...plainGrammar(),
    commentMarker: knowsOnlyHash ? "#" : ";",
    keepsMarker: (comment) => (isFromIni || isKerberos) && /^[#;]/.test(comment),
    sections: {
      depth: 1,
      isName: (name) => isPlainName(name) && !name.replace(/\[[^[\]=]*\]|\]\[/g, "").includes("]"),
      spell: ([name]) => `[${name}]`,
      repeated: {
        writes: (_name, list) => repeatsKeys || formOf(childrenOf(list)[0]) === "item",
        isList: isSectionList,
      },
      blocks: {
        writes: (names, map) =>
          formOf(map) === "block" || (names.length > 1 && (isKerberos || isAmongBlocks(root, names))),
        open: "{",
        close: "}",
      },
    },
    spellValue: dialect === "python" || dialect === "pylint" ? spellIndented : spellValue,
    spellListKey: (name, list) =>
      repeatsKeys || isKerberos || isExtension(name) || (list.style?.format === "ini" && list.style.repeated)
        ? name
        : `${name}[]`,
  };
}

function doubtAbout(node: Node, key: string, dialect: Dialect): Doubt | undefined {
  if (node.kind === "string" && spellingIn("ini", node) === undefined) {
    if (dialect.spellValue(node.text, safeKindOf(node.text) !== "string")[0] === '"') return QUOTES;
    return /[=!"()|&^~]/.test(node.text) ? NO_QUOTES : undefined;
  }
  if (node.kind !== "list" || node.items.length === 0 || node.style?.format === "ini" || isExtension(key))
    return undefined;
  if (isScalarList(node)) return dialect.spellListKey?.(key, node) === key ? REPEATS : BRACKETS;
  return dialect.sections?.repeated?.writes(key, node) ? undefined : NUMBERED;
}

/** Writes a file whose dialect is not known, and warns where that matters. */
export function writeUnknown(
  document: Document,
  isFromIni: boolean,
  report: Report,
  options: StringifyOptions,
): string {
  const dialect = plainDialect(document.root, isFromIni);
  const text = writeFlat(document, dialect, report, options);
  const doubts = new Doubts();
  const visit = (node: Node, key: string): void => {
    const doubt = doubtAbout(node, key, dialect);
    if (doubt) doubts.add(doubt, node.span);
    if (node.kind === "map") for (const entry of node.entries) visit(entry.value, entry.key);
    if (node.kind === "list") for (const item of node.items) visit(item, key);
  };
  visit(document.root, "");
  doubts.report(text, "to", report, dialectOfContent);
  return text;
}
