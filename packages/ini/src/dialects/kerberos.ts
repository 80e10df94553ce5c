import type { Node, Path, Span } from "@confshift/core";
import { textOf } from "@confshift/core/format";
import { childAt, descend, respellPath } from "@confshift/core/internal";
import { gather } from "@confshift/flat/internal";
import { isName, keyBefore, keyBeforeEquals } from "../keys.js";
import { leadingKeys } from "../paths.js";
import { closingBrace } from "../plain-dialect/braces.js";
import type { Program } from "../program.js";
import type { Value } from "../syntax.js";
import { forbiddenCharacter, readVerbatim } from "../verbatim.js";

const TITLE = "Kerberos's configuration";
const ESCAPES = "ntb";
const ESCAPED = "\n\t\b";

function isDirective(name: string): boolean {
  return /^include(?:dir)?$/.test(name);
}

/** Kerberos takes no notice of what follows the closing quote, and knows no comment beside a bare value. */
function readValue(rest: Span): Value {
  const [written, inner] = /^"([^"\\]*(?:\\.[^"\\]*)*)"?/.exec(textOf(rest)) ?? [];
  if (written === undefined || inner === undefined) return readVerbatim(rest);
  const text = inner.replace(/\\(.)/g, (_, letter: string) => ESCAPED[ESCAPES.indexOf(letter)] ?? letter);
  return { text, end: rest.start + written.length, form: "quoted", spelling: written };
}

/** An empty value must have quotes, or Kerberos waits for a brace on the next line. */
function spellValue(text: string, mustQuote: boolean, like = ""): string {
  if (!mustQuote && like[0] !== '"' && text === text.trim() && /^[^"{\n\t\b][^\n\t\b]*$/.test(text)) return text;
  return `"${text.replace(/["\\\n\t\b]/g, (character) => `\\${ESCAPES[ESCAPED.indexOf(character)] ?? character}`)}"`;
}

/** How many of the next `keys` are one name: a key that `map` has, or else a realm, which is in capitals. */
function lengthOfName(map: Node | undefined, keys: readonly string[]): number {
  const known = keys.findLastIndex((_, last) => childAt(map, keys.slice(0, last + 1).join(".")));
  if (known >= 0) return known + 1;
  const realm = keys.findIndex((key) => /[a-z.]/.test(key));
  return Math.max(1, realm < 0 ? keys.length : realm);
}

/** Realms and domains have dots in their names. */
function resolvePath(root: Node, given: Path): Path {
  const path = respellPath(root, given);
  const [[section, ...keys], rest] = leadingKeys(path);
  if (section === undefined || keys.length < 2 || descend(root, path)) return path;
  if (section === "domain_realm") return [section, keys.join("."), ...rest];
  const names = [section];
  while (keys.length > 0) names.push(keys.splice(0, lengthOfName(descend(root, names), keys)).join("."));
  return [...names, ...rest];
}

export const kerberos: Program = {
  title: TITLE,
  fileNames: /(?:^|\/)(?:(?:krb5|kdc)\.conf|krb5\.ini|krb5\.conf\.d\/[\w-]+(?:\.conf)?)$/,
  tellingLines: /^\[(?:libdefaults|kdcdefaults|domain_realm|realms)\]/m,

  comment: /^[#;]/,
  header: /^\[([^\]]+)\]/,
  ignoresAfterHeader: true,
  blockEnd: (_names, line) => closingBrace(line),
  readKey: (line) =>
    /^include(?:dir)?\s+[^\s=]/.test(line) ? keyBefore(line, line.search(/\s/)) : keyBeforeEquals(line),
  isKey: (name) => isName(name, /^[#;[}]|[=\s]/),
  readValue,
  repeats: () => gather,

  commentMarker: "#",
  keepsMarker: (comment) => comment[0] === ";",
  sections: {
    depth: 1,
    isName: (name) => isName(name, /\]/),
    spell: ([name]) => `[${name}]`,
    rootValueWarning: "this value is in no section, so Kerberos will ignore it",
    blocks: { writes: (names) => names.length > 1, open: "{", close: "}" },
  },
  spellValue,
  spellTyped: (text) => text || '""',
  unwritable: (text) =>
    text.includes("\r") ? `${TITLE} has no escape for a carriage return` : forbiddenCharacter(text, TITLE),
  isDirective,
  resolvePath,
  traits: { repeatsKeys: true, collects: () => true, isInclude: (path) => isDirective(String(path[0])) },
};
