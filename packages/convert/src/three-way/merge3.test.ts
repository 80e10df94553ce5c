import { createSource, encode, formatDiagnostic, locate } from "@confshift/core";
import { describe, expect, test } from "vitest";
import { merge3 } from "./merge3.js";

/** In the tables, `¶` is a line break. */
const lines = (text: string) => text.replaceAll("¶", "\n");
const merged = (name: string, base: string, ours: string, theirs: string, options = {}) =>
  merge3(lines(base), lines(ours), lines(theirs), { name, ...options });
const marked = (ours: string, theirs: string) => `<<<<<<< ours¶${ours}=======¶${theirs}>>>>>>> theirs¶`;
const codesOf = ({ diagnostics }) => diagnostics.map(({ code }) => code);

// biome-ignore format: a row is what, file, base, ours, theirs, result
const CLEAN = [
  ["neighbours", "a.yaml", "a: 1¶b: 1¶", "a: 2¶b: 1¶", "a: 1¶b: 0x2¶", "a: 2¶b: 0x2¶"],
  ["a new key, in its place and with its comments", "a.toml", "a = 1¶z = 1¶", "a = 2¶z = 1¶", "a = 1¶# new¶m  =  'x' # why¶z = 1¶", "a = 2¶# new¶m  =  'x' # why¶z = 1¶"],
  ["a value and its comment", "a.yaml", "a: 1 # old¶", "a: 2 # old¶", "a: 1 # new¶", "a: 2 # new¶"],
  ["comments alone", "a.yaml", "# one¶a: 1¶# two¶b: 1¶", "# one¶a: 2¶# two¶b: 2¶", "# first¶a: 1¶b: 1¶# end¶", "# first¶a: 2¶b: 2¶# end¶"],
  ["a comment that we uncommented, beside one that they changed", "a.ini", "[s]¶;p=22¶;q=1¶", "[s]¶p=23¶;q=1¶", "[s]¶;p=22¶;q=2¶", "[s]¶p=23¶;q=2¶"],
  ["keys under one banner, and in two paragraphs", ".env", "# Db¶A=1¶¶B=1¶", "# Db¶O=1¶A=1¶¶N=1¶B=1¶", "# Db¶T=1¶A=1¶M=1¶¶B=1¶", "# Db¶O=1¶T=1¶A=1¶M=1¶¶N=1¶B=1¶"],
  ["commas", "a.json", '{¶  "a": 1,¶  "b": 1¶}¶', '{¶  "a": 1¶}¶', '{¶  "a": 1,¶  "b": 1,¶  "c": 1¶}¶', '{¶  "a": 1,¶  "c": 1¶}¶'],
  ["trailing commas", "a.json5", "{¶  a: 1,¶}¶", "{¶  a: 1,¶  o: 1,¶}¶", "{¶  a: 1,¶  /* t */¶  t: .5,¶}¶", "{¶  a: 1,¶  o: 1,¶  /* t */¶  t: .5,¶}¶"],
  ["sorted keys", "a.yaml", "a: 1¶z: 1¶", "a: 1¶m: 1¶z: 1¶", "a: 1¶c: 1¶x: 1¶z: 1¶", "a: 1¶c: 1¶m: 1¶x: 1¶z: 1¶"],
  ["one line", "a.json", '{"a":1,"b":[1]}', '{"a":2,"b":[1,2]}', '{"a":1,"n":1e3,"b":[0,1]}', '{"a":2,"n":1e3,"b":[0,1,2]}'],
  ["a list that they spread over lines", "a.yaml", "l: [a, b]¶", "l: [a, b, c]¶", "l:¶  - a # x¶  - b¶", "l:¶  - a # x¶  - b¶  - c¶"],
  ["our new indentation", "a.json", '{¶  "a": 1¶}¶', '{¶\t"a": 1¶}¶', '{¶  "a": 2,¶  "t": {¶    "y": 1¶  }¶}¶', '{¶\t"a": 2,¶\t"t": {¶\t\t"y": 1¶\t}¶}¶'],
  ["a new first key of an item", "a.yaml", "- uses: a@1¶  x: 1¶", "- uses: a@2¶  x: 1¶", "- name: A # n¶  uses: a@1¶  x: 1¶", "- name: A # n¶  uses: a@2¶  x: 1¶"],
  ["keys that they moved", "a.yaml", "a: 1¶# bee¶b: 2¶c: 3¶", "a: 1¶# bee¶b: 5¶c: 3¶", "c: 3¶# bee¶b: 2¶a: 1¶", "c: 3¶# bee¶b: 5¶a: 1¶"],
  ["documents that we swapped", "a.yaml", "kind: A¶v: 1¶---¶kind: B¶v: 1¶", "kind: B¶v: 1¶---¶kind: A¶v: 1¶", "kind: A¶v: 2¶---¶kind: B¶v: 3¶", "kind: B¶v: 3¶---¶kind: A¶v: 2¶"],
  ["one document that becomes two", "a.yaml", "kind: A¶", "kind: A¶---¶kind: B¶", "kind: A¶x: 1¶", "kind: A¶x: 1¶---¶kind: B¶"],
  ["the same new item", "a.yaml", "- a¶", "- a¶- n¶", "- a¶- n¶- t¶", "- a¶- n¶- t¶"],
  ["the two numbers of a pair", "a.yaml", "size: [1, 5]¶", "size: [4, 5]¶", "size: [1, 3]¶", "size: [4, 3]¶"],
  ["a key that must stay above our section", "a.toml", "x = 1¶", "x = 1¶[a]¶y = 1¶", "x = 1¶z = 1¶", "x = 1¶z = 1¶[a]¶y = 1¶"],
  ["an inline table that they made a section", "a.toml", '[d]¶t = { v = "1" }¶', '[d]¶t = { v = "2" }¶', '[d]¶[d.t]¶v = "1"¶f = 1¶', '[d]¶[d.t]¶v = "2"¶f = 1¶'],
  ["the keys under an anchor", "a.yaml", "d: &d¶  a: 1¶  b: 1¶e: *d¶", "d: &d¶  a: 2¶  b: 1¶e: *d¶", "d: &d¶  a: 1¶  b: 2¶e: *d¶", "d: &d¶  a: 2¶  b: 2¶e: *d¶"],
  ["a remote for another", "gitconfig", '[remote "a"]¶\turl = 1¶', "", '[remote "a"]¶\turl = 1¶[remote "b"]¶\turl = 2¶', '[remote "b"]¶\turl = 2¶'],
  ["an element that becomes one of two", "a.xml", '<p>¶ <d id="a" v="1"/>¶</p>¶', '<p>¶ <d id="a" v="2"/>¶</p>¶', '<p>¶ <d id="a" v="1"/>¶ <!-- t -->¶ <d id="t"/>¶</p>¶', '<p>¶ <d id="a" v="2"/>¶ <!-- t -->¶ <d id="t"/>¶</p>¶'],
  ["a file that both added", "a.json", "", '{¶  "a": 1¶}¶', '{¶  "b": 1¶}¶', '{¶  "a": 1,¶  "b": 1¶}¶'],
  ["no last line break", ".env", "A=1", "A=1¶B=1", "A=1¶C=1", "A=1¶B=1¶C=1"],
  ["our CRLF", "a.yaml", "a: 1¶b: 1¶", "a: 2\r¶b: 1\r¶", "a: 1¶n: 1¶b: 1¶", "a: 2\r¶n: 1\r¶b: 1\r¶"],
  ["a copy that a package manager left", "a.toml.dpkg-dist", "a = 1¶b = 1¶", "a = 2¶b = 1¶", "a = 1¶b = 2¶", "a = 2¶b = 2¶"],
  ["distant lines of one text, as git does", "a.yaml", "r: |¶  a¶  b¶  c¶", "r: |¶  A¶  b¶  c¶", "r: |¶  a¶  b¶  C¶", "r: |¶  A¶  b¶  C¶"],
  ["distant lines of a template", "a.yaml", "{{ if x }}¶a: 1¶{{ else }}¶a: 1¶", "{{ if x }}¶a: 2¶{{ else }}¶a: 1¶", "{{ if x }}¶a: 1¶{{ else }}¶a: 3¶", "{{ if x }}¶a: 2¶{{ else }}¶a: 3¶"],
];

test.each(CLEAN)("merges %s", (_, name, base, ours, theirs, result) => {
  expect(merged(name, base, ours, theirs)).toMatchObject({ text: lines(result), conflicts: 0, diagnostics: [] });
});

// biome-ignore format: a row is the message, file, base, ours, theirs, result
const CONFLICTS = [
  ["b: both sides changed this", "a.yaml", "a: 1¶b: 1¶c: 1¶", "a: 2¶b: 2¶c: 1¶", "a: 1¶b: 3¶c: 3¶", `a: 2¶${marked("b: 2¶", "b: 3¶")}c: 3¶`],
  ["v: both sides changed this", "a.yaml", "v: 1.10¶", "v: 1.1¶", "v: 1.20¶", marked("v: 1.1¶", "v: 1.20¶")],
  ["[0].v: both sides changed this", "a.yaml", "- name: a¶  v: 1¶", "- name: a¶  v: 2¶", "- name: a¶  v: 3¶", `- name: a¶${marked("  v: 2¶", "  v: 3¶")}`],
  ["b: theirs changed this, and ours removed it", "a.json", '{¶ "a": 1,¶ "b": 2¶}¶', '{¶ "a": 1¶}¶', '{¶ "a": 1,¶ "b": 3¶}¶', `{¶${marked(' "a": 1¶', ' "a": 1,¶ "b": 3¶')}}¶`],
  ["s: ours changed this, and theirs removed it", "a.toml", "a = 1¶# on s¶[s]¶x = 1¶", "a = 1¶# on s¶[s]¶x = 1¶y = 1¶", "a = 1¶", `a = 1¶${marked("# on s¶[s]¶x = 1¶y = 1¶", "")}`],
  ["b: ours commented on this, and theirs removed it", "a.yaml", "a: 1¶b: 1¶", "a: 1¶b: 1 # needed¶", "a: 1¶", `a: 1¶${marked("b: 1 # needed¶", "")}`],
  ["both sides changed this comment", "a.yaml", "# x¶a: 1¶", "# o¶a: 1¶", "# t¶a: 2¶", `${marked("# o¶", "# t¶")}a: 2¶`],
  ["[0]: the two sides have different items", "a.yaml", "- x¶", "- one¶", "- two¶", marked("- one¶", "- two¶")],
  ["[1]: the two sides have different items", "a.yaml", "- A=1¶", "- A=1¶- B=1¶", "- A=1¶- B=2¶", `- A=1¶${marked("- B=1¶", "- B=2¶")}`],
  ["[0]: the two sides have different items", "a.yaml", "[]¶", "- repo: r¶  rev: 1¶", "- repo: r¶  rev: 2¶", `- repo: r¶${marked("  rev: 1¶", "  rev: 2¶")}`],
  ["[0]: the two sides have different items", "a.yaml", "- {name: a, p: 1, x: 1, y: 1}¶", "- {name: z, p: 1, x: 1, y: 1}¶", "- {name: a, p: 2, x: 1, y: 1}¶", marked("- {name: z, p: 1, x: 1, y: 1}¶", "- {name: a, p: 2, x: 1, y: 1}¶")],
  ["l: the two sides put these items in different orders", "a.yaml", "l: [a, b, c]¶", "l: [b, a, c]¶", "l: [a, c, b]¶", marked("l: [b, a, c]¶", "l: [a, c, b]¶")],
  ["l: the two sides put these items in different orders", "a.yaml", "l: [a, b]¶", "l: [b, a]¶", "l: [a, x, b]¶", marked("l: [b, a, x]¶", "l: [a, x, b]¶")],
  ["c: both sides changed this", "a.yaml", "c: [run]¶", "c: [run, -v, a]¶", "c: [run, -v, b]¶", marked("c: [run, -v, a]¶", "c: [run, -v, b]¶")],
  ["s.k: both sides changed this", "a.ini", "[s]¶k=1¶", "[s]¶k=1¶k=2¶", "[s]¶k=1¶k=3¶", `[s]¶k=1¶${marked("k=2¶", "k=3¶")}`],
  ["n: both sides added this, with different values", "a.yaml", "a: 1¶b: 1¶", "n: 1¶a: 1¶b: 1¶", "a: 1¶b: 1¶n: 2¶", `${marked("n: 1¶", "n: 2¶")}a: 1¶b: 1¶`],
  ["s.n: both sides added this, with different values", "a.ini", "[s]¶a=1¶", "[s]¶n=1¶a=1¶", "[s]¶a=1¶n=2¶", `[s]¶${marked("n=1¶", "n=2¶")}a=1¶`],
  ['with the changes of both sides, the file has a duplicate key "N"', ".env", "A=1¶B=1¶C=1¶", "N=1¶A=1¶B=1¶C=1¶", "A=1¶B=2¶C=1¶N=1¶", `${marked("N=1¶", "")}A=1¶B=2¶C=1¶${marked("", "N=1¶")}`],
  ["with the changes of both sides, the file is not valid YAML", "a.yaml", "d: &d 1¶x: 1¶", "d: 1¶x: 1¶", "d: &d 1¶x: 1¶e: *d¶", `${marked("d: 1¶", "d: &d 1¶")}x: 1¶${marked("", "e: *d¶")}`],
];

test.each(CONFLICTS)("conflict: %s", (message, name, base, ours, theirs, result) => {
  const { text, diagnostics } = merged(name, base, ours, theirs);
  expect(text).toBe(lines(result));
  expect(diagnostics[0].code).toBe("conflict");
  expect(formatDiagnostic(diagnostics[0])).toContain(`error: ${message}`);
});

// biome-ignore format: a row is the reason, file, base, ours, theirs
const BY_LINES = [
  ["a lock file", "package-lock.json", '{¶"a": 1,¶"b": 1¶}¶', '{¶"a": 2,¶"b": 1¶}¶', '{¶"a": 1,¶"b": 2¶}¶'],
  ["a lock file", "Cargo.lock", "a = 1¶b = 1¶", "a = 2¶b = 1¶", "a = 1¶b = 2¶"],
  ["a template", "a.yaml", "a: {{ x }}¶b: 1¶", "a: {{ y }}¶b: 1¶", "a: {{ x }}¶b: 2¶"],
  ["their version is not valid TOML", "a.toml", "a = 1¶b = 1¶", "a = 2¶b = 1¶", "a = 1¶b = ¶"],
  ["through an alias", "a.yaml", "d: &d¶  a: 1¶", "d: &d¶  a: 2¶", "d: &d¶  a: 1¶e: *d¶"],
  ["the order of the changed settings", "gitconfig", "[a]¶x = 1¶", "[a]¶x = 1¶[include]¶path = o¶", "[a]¶x = 1¶[b]¶y = 1¶"],
  ["do not make a sound file", "gitconfig", "[core]¶x = 1¶", "[core]¶x = 1¶Editor = a¶", "[core]¶x = 1¶editor = b¶"],
  ["no name shows its format", "daemon", "[s]¶a = x¶", "[s]¶a = x¶b = x¶", "[s]¶a = x¶c = x¶"],
];

test.each(BY_LINES)("goes by lines: %s", (reason, name, base, ours, theirs) => {
  const result = merged(name, base, ours, theirs);
  expect(codesOf(result)).toEqual(["line-merge", "conflict"]);
  expect(result.diagnostics[0].message).toContain(reason);
  expect(result.text).toMatch(/^<{7} ours$/m);
});

describe("a guess gets a note", () => {
  test("items that both append", () => {
    const result = merged("a.yaml", "- x¶", "- x¶- o¶", "- x¶- b¶");
    expect([result.text, codesOf(result)]).toEqual([lines("- x¶- o¶- b¶"), ["assumed"]]);
  });

  test("a comment that one side rewrote and the other removed", () => {
    const result = merged("a.yaml", "# old¶a: 1¶", "a: 2¶", "# new¶a: 1¶");
    expect([result.text, codesOf(result)]).toEqual([lines("# new¶a: 2¶"), ["assumed"]]);
  });
});

test("a key tells items apart", () => {
  const sides = ["- {v: 1, h: a}¶", "- {v: 1, h: a}¶- {v: 2, h: b}¶", "- {v: 1, h: a}¶- {v: 3, h: b}¶"];
  expect(merged("a.yaml", ...sides).conflicts).toBe(0);
  expect(merged("a.yaml", ...sides, { key: "h" }).diagnostics[0].path).toEqual([1, "v"]);
});

test("markers take git's size, style and labels, and the file's line breaks", () => {
  const options = { markerSize: 3, conflictStyle: "diff3", labels: { ours: "HEAD" } };
  const { text } = merged("a.yaml", "a: 1\r¶b: 1\r¶", "a: 2\r¶b: 1\r¶", "a: 3\r¶b: 3\r¶", options);
  expect(text).toBe("<<< HEAD\r\na: 2\r\n||| base\r\na: 1\r\n===\r\na: 3\r\n>>> theirs\r\nb: 3\r\n");
});

test("a conflict is located in our file, or in the result that is to be saved", () => {
  const sides = ["a: 1¶", "a: 2¶", "n: 1¶a: 3¶"];
  const placeOf = (options) => locate(merged("a.yaml", ...sides, options).diagnostics[0].span);
  expect(placeOf({})).toEqual({ file: "a.yaml", line: 1, column: 1 });
  expect(placeOf({ savedAs: "out.yaml" })).toEqual({ file: "out.yaml", line: 3, column: 1 });
});

test("the result keeps our encoding", () => {
  const utf16 = (text: string) => Buffer.from(`\ufeff${lines(text)}`, "utf16le");
  const { source } = merge3(lines("a: 1¶b: 1¶"), utf16("a: é¶b: 1¶"), lines("a: 1¶b: ü¶"), { from: "yaml" });
  expect(Buffer.from(encode(source))).toEqual(utf16("a: é¶b: ü¶"));
});

test("unusable inputs and options give an error and no text", () => {
  const results = [
    merge3("", createSource("", "a.yaml"), createSource("", "b.toml")),
    merge3("", "", 5),
    merge3("", "", "", { markerSize: 0 }),
    merge3("", "", "", { conflictStyle: "wide" }),
  ];
  for (const result of results) expect([result.text, codesOf(result)]).toEqual([undefined, ["usage"]]);
});
