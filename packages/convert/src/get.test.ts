import { formatDiagnostic } from "@confshift/core";
import { expect, test } from "vitest";
import { convert, get } from "./index.js";

const STREAM =
  "kind: A\nmeta: {name: web}\nports: [80, 443]\n---\nkind: B\nmeta: {name: 'a,b'}\n---\nkind: B\nports: []\n";
const GIT = '[remote "up"]\nfetch = one\nfetch = two\nurl = u\n[remote "rel-4.2"]\nurl = v\n';

test.for([
  { name: "the last item", path: "[0].ports[-1]", expect: "443\n" },
  { name: "every match, one a line", path: "[*].kind", expect: "A\nB\nB\n" },
  { name: "maps, each on one line", path: "[*].meta", expect: '{"name":"web"}\n{"name":"a,b"}\n' },
  { name: "every value of a map", path: "[0].meta[*]", expect: "web\n" },
  { name: "a document by two fields", path: "[kind=A,meta.name=web].ports[0]", expect: "80\n" },
  { name: "a field whose text has a comma", path: '[meta.name="a,b"].kind', expect: "B\n" },
  { name: "documents as a stream", path: "[*].meta", to: "yaml", expect: '{name: web}\n---\n{name: "a,b"}\n' },
  { name: "nothing for an empty list", path: "[2].ports[*]", expect: "" },
  { name: "the keys of a map", path: "[0]", keys: true, expect: "kind\nmeta\nports\n" },
  { name: "a default for a missing key", path: "[kind=Z].x", default: "none", expect: "none\n" },
  {
    name: "git's answer for a repeated key",
    from: "gitconfig",
    given: GIT,
    path: "remote.up.fetch",
    last: true,
    expect: "two\n",
  },
  {
    name: "a key of every subsection, in any case",
    from: "gitconfig",
    given: GIT,
    path: "Remote[*].URL",
    expect: "u\nv\n",
  },
  { name: "a lone value as a list of one", from: "gitconfig", given: GIT, path: "remote.up.url[-1]", expect: "u\n" },
  { name: "an item of a plain comma list", from: "pom", given: "p = 80, 443", path: "p[1]", expect: "443\n" },
  {
    name: "a key with a star or an equals sign",
    from: "json",
    given: '{"*": {"a=b": 1}}',
    path: "*.a=b",
    expect: "1\n",
  },
])("get gives $name", ({ name: _, given = STREAM, path, expect: text, ...options }) => {
  expect(get(given, path, { from: "yaml", ...options })).toMatchObject({ text, diagnostics: [] });
});

test.for([
  { name: "a selector without a match", path: "[kind=Z]", says: /nothing matches.*kind is A, B/ },
  { name: "an index before the first item", path: "[0].ports[-3]", says: /no key/ },
  { name: "the place of a new item", path: "[0].ports[]", says: /holds no value/ },
  { name: "an index that is no whole number", path: [0, "ports", 1.5], says: /whole number/ },
  { name: "a selector that is never closed", path: "[kind=A", says: /not a path/ },
])("get refuses $name", ({ path, says }) => {
  const { text, diagnostics } = get(STREAM, path, { from: "yaml" });
  expect(text).toBeUndefined();
  expect(`${diagnostics[0].message} ${diagnostics[0].suggestion}`).toMatch(says);
});

test("POM gets a warning for a repeated key of which git takes the last, and none for one that git gathers", () => {
  const given = "[color]\nstatus = true\nstatus = auto\n[safe]\ndirectory = a\ndirectory = b\n";
  expect(convert(given, { from: "gitconfig", to: "pom" }).diagnostics).toMatchObject([
    { code: "reads-differently", severity: "warning", path: ["color", "status"] },
  ]);
});

test.for([
  ["[**].k", "1\n2\n3\n"],
  ["[**][**].k", "1\n2\n3\n"],
  ["a[**]", "1\nx\n2\n"],
  ["[**][n=x].k", "2\n"],
  ["[**].l[n^=x].k", "2\n"],
  ["[**].e.f", "4\n"],
])("%s finds each value once, in the file's order", ([path, text]) => {
  const given = "a: {k: 1, l: [{n: x, k: 2}]}\nk: 3\nb: {e.f: 4}\n";
  expect(get(given, path, { from: "yaml" })).toMatchObject({ text, diagnostics: [] });
});

test.for([
  { from: "env", given: "A=b#c\nB=1\n", doubted: "A", other: "B" },
  { from: "json", given: '{"a": {"k": 1}, "b": 2, "a": {"k": 3}}', doubted: "a.k", other: "b" },
  { from: "yaml", given: "a:\n  k: 1\n  k: 2\nb: 3\n", doubted: "a", other: "b" },
])("get warns only about what it printed, in $from", ({ from, given, doubted, other }) => {
  const codesOf = (path) => get(given, path, { from }).diagnostics.map(({ severity }) => severity);
  expect([codesOf(doubted), codesOf(other), codesOf("nope")]).toEqual([["warning"], [], ["error"]]);
});

test.for([
  ["env", "DB=hunter2\n", "NOPE"],
  ["env", "DB=hunter2\n", "[.=x]"],
  ["json", '{"a": "hunter2"}', "[.=x]"],
  ["yaml", "users: [{password: hunter2}]\n", "users[password=x]"],
])("the error for a missing key shows no other value: %s %j %s", ([from, given, path]) => {
  const { diagnostics } = get(given, path, { from });
  expect(diagnostics).toMatchObject([{ code: "key-not-found" }]);
  expect(formatDiagnostic(diagnostics[0])).not.toContain("hunter2");
});

test("get names the other reading of a value that confshift may have written as plain INI, and of no other", () => {
  const notesFor = (path) => get('[metadata]\nname = a\nversion = "1"\n', path, { name: "setup.cfg" }).diagnostics;
  expect(notesFor("metadata.version")).toMatchObject([{ suggestion: expect.stringContaining("ini:plain") }]);
  expect(notesFor("metadata.name")).toEqual([]);
});

test("a selector's field that no item has is answered with the nearest one", () => {
  const [found] = get('<P><R Include="S"/></P>', "P.R[Include=S]", { from: "xml" }).diagnostics;
  expect(found.suggestion).toBe("no item has Include; did you mean +@Include?");
});
