import { highlightTree } from "@lezer/highlight";
import { expect, test } from "vitest";
import { highlighting, languageOf } from "./languages.js";

/** The highlighted pieces of `text`, by their kind. */
function tokensOf(format, text) {
  const tokens = {};
  highlightTree(languageOf(format).parser.parse(text), highlighting, (from, to, className) => {
    const kind = className.replace("token-", "");
    tokens[kind] = [...(tokens[kind] ?? []), text.slice(from, to).trim()];
  });
  return tokens;
}

test.each([
  { format: "toml", text: "mask = 0xFF00\nports = [80, 443]" },
  { format: "yaml", text: "mask: 0xFF00 # Hex\nports: [80, 443]" },
  { format: "pom", text: "mask = 0xFF00\nports = 80, 443" },
  { format: "ini", text: "mask = 0xFF00\nports = 80, 443" },
  { format: "gitconfig", text: "[a]\n\tmask = 0xFF00 ; Hex\n\tports = 80, 443" },
  { format: "env", text: "MASK=0xFF00\nPORTS=80,443" },
  { format: "properties", text: "mask 0xFF00\nports: 80, 443" },
  { format: "tigrc", text: "set mask = 0xFF00\ncolor date 80 443" },
])("each number is highlighted whole in $format", ({ format, text }) => {
  expect(tokensOf(format, text).literal).toEqual(["0xFF00", "80", "443"]);
});

test.each([
  {
    name: "digits within text are no number",
    format: "pom",
    text: "title = Route 66\nversion = 1.2.3",
    expected: { key: ["title", "version"] },
  },
  {
    name: "a quoted value of POM spans lines",
    format: "pom",
    text: 'a = "one\n# two"\nb = 1',
    expected: { key: ["a", "b"], string: ['"one', '# two"'], literal: ["1"] },
  },
  {
    name: "a key of JSON differs from a string",
    format: "jsonc",
    text: '{"a": "b", /* c */ "d": null}',
    expected: { key: ['"a"', '"d"'], string: ['"b"'], comment: ["/* c */"], literal: ["null"] },
  },
  {
    name: "JSON5 has keys without quotes, and strings in single ones",
    format: "json5",
    text: "{a: 'b // c', 'd': -Infinity}",
    expected: { key: ["a", "'d'"], string: ["'b // c'"], literal: ["-Infinity"] },
  },
  {
    name: "XML has tags, attributes, and comments that span lines",
    format: "xml",
    text: '<a b="c>">d<!-- <e>\nf --><![CDATA[<g>]]></a>',
    expected: {
      keyword: ["<a", ">", "</a>"],
      key: ["b"],
      string: ['"c>"', "<![CDATA[<g>]]>"],
      comment: ["<!-- <e>", "f -->"],
    },
  },
  {
    name: "a nested array of TOML is no header",
    format: "toml",
    text: "[[a]]\nb = [\n[2031-04-05],\n]\n[c]",
    expected: { keyword: ["[[a]]", "[c]"], key: ["b"], literal: ["2031-04-05"] },
  },
  {
    name: "a block of text in YAML ends with its indentation",
    format: "yaml",
    text: "- run: |\n    a: 1\n  name: it's 2",
    expected: { key: ["run", "name"], string: ["a: 1"] },
  },
  {
    name: ".env has export, and comments only after a space",
    format: "env",
    text: "export A=b#c # d",
    expected: { keyword: ["export"], key: ["A"], comment: ["# d"] },
  },
  {
    name: "a backslash continues a line of .properties",
    format: "properties",
    text: "! a\nb=c \\\n  d=e\nf=g",
    expected: { comment: ["! a"], key: ["b", "f"] },
  },
  {
    name: "an indented line continues a value of Python's INI",
    format: "ini:python",
    text: "needs:\n  click>=8\nb = c",
    expected: { key: ["needs", "b"] },
  },
  {
    name: "a semicolon after a value starts a comment for PHP",
    format: "ini:php",
    text: "a = b ; c",
    expected: { key: ["a"], comment: ["; c"] },
  },
  {
    name: "a semicolon after a value is text for systemd",
    format: "ini:systemd",
    text: "a=b ; c",
    expected: { key: ["a"] },
  },
])("$name", ({ format, text, expected }) => {
  expect(tokensOf(format, text)).toEqual(expected);
});
