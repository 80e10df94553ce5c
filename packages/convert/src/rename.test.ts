import { expect, test, vi } from "vitest";
import { formats } from "./registry.js";
import { rename } from "./rename.js";

test.for([
  ["yaml", "# up\ndb:\n  host: a # why\n  port: 1\n", "db.host", "name", "# up\ndb:\n  name: a # why\n  port: 1\n"],
  ["yaml", "'a': 1\n", "a", "b", "'b': 1\n"],
  ["yaml", "a: 1\n", "a", "no", '"no": 1\n'],
  ["yaml", "a: 1\n", "a", "x: y", '"x: y": 1\n'],
  ["yaml", "s:\n- a: 1\n- b: 2\n- a: 3\n", "s[*].a", "c", "s:\n- c: 1\n- b: 2\n- c: 3\n"],
  ["yaml", "a: &x {k: 1}\nb: *x\n", "a", "c", "c: &x {k: 1}\nb: *x\n"],
  ["json", '{\r\n  // why\r\n  "a": 1, "z": 2\r\n}', "a", 'b"c', '{\r\n  // why\r\n  "b\\"c": 1, "z": 2\r\n}'],
  ["toml", "a.a = 1\na.b = 2\n", "a", "c", "c.a = 1\nc.b = 2\n"],
  ["toml", "a.a = 1\na.b = 2\n", "a.a", "c", "a.c = 1\na.b = 2\n"],
  ["toml", "[t.a]\nk = 1\n[t.a.s]\n", "t.a", "b c", '[t."b c"]\nk = 1\n[t."b c".s]\n'],
  ["toml", "[[a]]\n[a.c]\n[[a]]\n[a.c]\n", "a", "b", "[[b]]\n[b.c]\n[[b]]\n[b.c]\n"],
  ["pom", "a.x = 1\nb = 2\n[a]\ny = 3\n[a.z]\nk = 4\n", "a", "c", "c.x = 1\nb = 2\n[c]\ny = 3\n[c.z]\nk = 4\n"],
  ["pom", "# confshift: list\nports = 80, 443\n", "ports", "open", "# confshift: list\nopen = 80, 443\n"],
  ["gitconfig", '[remote "origin"]\n\turl = u\n', "remote.origin", "up.1", '[remote "up.1"]\n\turl = u\n'],
  ["gitconfig", "[a]\n\tk = 1\n\tk = 2\n[A]\n\tj\n", "a", "b", "[b]\n\tk = 1\n\tk = 2\n[b]\n\tj\n"],
  ["gitconfig", "[a]\n\tk = 1\n\tK = 2\n", "a.k", "name", "[a]\n\tname = 1\n\tname = 2\n"],
  ["gitconfig", "[core]\n\tautocrlf = 1\n", "core.autocrlf", "autoCrlf", "[core]\n\tautoCrlf = 1\n"],
  ["ini:systemd", "[Unit]\nAfter=a\nAfter=b\n", "Unit.After", "Wants", "[Unit]\nWants=a\nWants=b\n"],
  ["ini", "[old one] ; why\nk = 1\n", "old one", "new", "[new] ; why\nk = 1\n"],
  ["env", "export A=1 # why\nB=2\nA=3\n", "A", "C", "export C=1 # why\nB=2\nC=3\n"],
  ["properties", "a.b : 1\n", "a.b", "a c", "a\\ c : 1\n"],
  ["tigrc", "bind main g quit # go\n", "tig.bind.main.g", "Ctrl-g", "bind main <Ctrl-g> quit # go\n"],
  ["tigrc", "bind main g quit\nbind main h quit\n", "tig.bind.main", "diff", "bind diff g quit\nbind diff h quit\n"],
])("in %s, %j has %s renamed to %s", ([from, given, path, name, expected]) => {
  const { source, diagnostics } = rename(given, path, name, { from });
  expect([source?.text, diagnostics]).toEqual([expected, []]);
});

test.for([
  ["yaml", "a: 1\nb: 2\n", "a", "b", /already/],
  ["gitconfig", "[s]\na = 1\nb = 2\n", "s.a", "B", /already/],
  ["gitconfig", "[s]\na = 1\n", "s.a", "b_c", /cannot become/],
  ["env", "A=1\n", "A", "B=2\nC", /cannot become/],
  ["yaml", "a: &x {k: 1}\nb: *x\n", "b.k", "j", /cannot become/],
  ["yaml", "a: {b: 1}\n", "a.b", "a.c", /one key, not a path/],
  ["yaml", "a: 1\n", "a", "", /not empty/],
  ["yaml", "a: [1]\n", "a[0]", "b", /no key/],
  ["yaml", "a: 1\n", "b", "c", /no key b/],
])("in %s, %j cannot have %s renamed to %j", ([from, given, path, name, message]) => {
  expect(rename(given, path, name, { from })).toMatchObject({
    source: undefined,
    diagnostics: [{ message: expect.stringMatching(message) }],
  });
});

test("a second run changes nothing, with ifPresent", () => {
  expect(rename("b: 1\n", "a", "b", { from: "yaml", ifPresent: true }).source.text).toBe("b: 1\n");
});

test.for([
  ["a: &x {k: 1}\nb: *x\nc: {<<: *x}\n", "a.k", "j", /also renames b.k and 1 more/],
  ["a: {k: 1}\n", "a.k", "b.j", /becomes one key/],
])("%j has %s renamed to %s, and is told what that does", ([given, path, name, message]) => {
  expect(rename(given, path, name, { from: "yaml" })).toMatchObject({
    source: { text: given.replace("k:", `${name}:`) },
    diagnostics: [{ message: expect.stringMatching(message) }],
  });
});

test("a name that takes the place of a whole flat key gets a note, where others share its start", () => {
  expect(rename("db.host=a\ndb.port=1\n", "db.host", "server", { from: "properties" })).toMatchObject({
    source: { text: "server=a\ndb.port=1\n" },
    diagnostics: [{ suggestion: expect.stringContaining("db.server") }],
  });
});

test.for([
  ["pom", (n) => `a.k${n} = x\n`, "a"],
  ["gitconfig", (n) => `[a "s${n}"]\n\tk = 1\n`, "a"],
  ["toml", (n) => `[[s]]\na = ${n}\n`, "s[*].a"],
  ["yaml", (n) => `- a: ${n}\n`, "[*].a"],
])("in %s, many lines or matches take only a few readings", ([name, line, path]) => {
  const format = formats[name];
  const parse = vi.fn(format.parse);
  const text = Array.from({ length: 50 }, (_, n) => line(n)).join("");
  expect(rename(text, path, "b", { from: { ...format, parse } }).source.text).toBe(text.replaceAll("a", "b"));
  expect(parse.mock.calls.length).toBeGreaterThan(0);
  expect(parse.mock.calls.length).toBeLessThan(10);
});

test.for([
  ["yaml", "a: {a: 1, A: a}\nb: {'a': 2}\n", "[*].a", "a: {c: 1, A: a}\nb: {'c': 2}\n"],
  ["json", '[{"\\u0061": 1}, {"a": "a"}]', "[*].a", '[{"c": 1}, {"c": "a"}]'],
  ["pom", "a.x = a # a\nA.x = 1\na.y = 2\n", "a", "c.x = a # a\nA.x = 1\nc.y = 2\n"],
])("in %s, only the keys of %j that %s finds are renamed", ([from, given, path, expected]) => {
  expect(rename(given, path, "c", { from }).source.text).toBe(expected);
});
