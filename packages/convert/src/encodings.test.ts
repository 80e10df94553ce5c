import { decode, encode } from "@confshift/core";
import { describe, expect, test } from "vitest";
import { FORMAT_NAMES } from "#support/formats.js";
import { convert, set } from "./index.js";

const SAMPLE = "# Größe €\nset tab-size = 4\nbind main x !echo café\n";
const SAVED_AS = {
  "UTF-8 with a byte-order mark": (text) => Buffer.from(`\ufeff${text}`),
  "UTF-16LE with CRLF": (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le"),
  "UTF-16BE": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  "UTF-16LE without a mark": (text) => Buffer.from(text, "utf16le"),
  CRLF: (text) => Buffer.from(text.replaceAll("\n", "\r\n")),
  "no final line break": (text) => Buffer.from(text.trimEnd()),
  "Windows-1252": (text) => Buffer.from(text.replaceAll("€", "\x80"), "latin1"),
};

describe.for(FORMAT_NAMES)("%s", (from) => {
  // A declared encoding would hold against the one that the text is saved in.
  const clean = convert(SAMPLE, { from: "tigrc", to: from }).text.replace(/^<\?xml.*\n/, "");

  test.for(Object.entries(SAVED_AS))("saved as %s converts the same, and is edited in that form", ([, save]) => {
    const { source } = decode(save(clean));
    expect(convert(source, { from, to: "pom" }).text).toBe(convert(clean, { from, to: "pom" }).text);
    const edited = set(source, `${from === "jsonl" ? "[0]." : ""}tig.tab-size`, "8", { from }).source;
    expect(Buffer.from(encode(edited))).toEqual(save(clean.replace("4", "8")));
  });
});

test.for([
  { from: "pom", expected: "{}" },
  { from: "gitconfig", expected: "{}" },
  { from: "toml", expected: "{}" },
  { from: "ini", expected: "{}" },
  { from: "jsonc", expected: "{}" },
  { from: "jsonl", expected: "[]" },
  { from: "yaml", expected: "null" },
  { from: "tigrc", expected: '{"tig":{}}' },
  { from: "json", expected: undefined },
])("an empty $from file is $expected", ({ from, expected }) => {
  expect(convert("", { from, to: "json", indent: 0 }).text?.trim()).toBe(expected);
});

test("a tigrc with CRLF is continued as its author meant, with a warning", () => {
  const { text, diagnostics } = convert("set log-options = -p \\\r\n  --stat\r\n", { from: "tigrc", to: "tigrc" });
  expect(text).toBe("set log-options = -p --stat\n");
  expect(diagnostics).toMatchObject([{ code: "tig-misspelled-line", severity: "warning" }]);
});
