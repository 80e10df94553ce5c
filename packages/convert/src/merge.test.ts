import { createSource } from "@confshift/core";
import { expect, test } from "vitest";
import { merge, mergeInto } from "./index.js";

const base = createSource("# on db\ndb:\n    port: 1 # dev\n    hosts: [a]\n", "base.yaml");
const local = createSource('[db]\nport = 2\nhosts = ["b"]\n# on user\nuser = "x"\n', "local.toml");

test("later files win, deeply, with the comments of both", () => {
  expect(merge([base, local]).text).toBe("# on db\ndb:\n  port: 2 # dev\n  hosts: [b]\n  # on user\n  user: x\n");
});

test("lists can be appended, in place too", () => {
  expect(mergeInto(base, [local], { lists: "append" }).source.text).toBe(
    "# on db\ndb:\n    port: 2 # dev\n    hosts: [a, b]\n    # on user\n    user: x\n",
  );
});

test("git's keys match without case, and a value stays beside a section", () => {
  const files = ["[Color]\n\tUI = 1\n\tdiff = auto\n", '[color]\nui = 2\n[color "diff"]\nold = red\n'];
  expect(merge(files, { from: "gitconfig" }).text).toBe(
    '[Color]\n\tUI = 2\n\tdiff = auto\n\n[Color "diff"]\n\told = red\n',
  );
});

test("tig's settings go into a git config, and the rest of it stays", () => {
  const git = createSource("[user]\n  name  = A ; me\n[tig]\n  main-view-id = no\n", ".gitconfig");
  const tigrc = createSource(
    "set main-view = id commit-title\nset main-view-id = yes\n# Keys\nbind main x quit\n",
    ".tigrc",
  );
  expect(mergeInto(git, [tigrc]).source.text).toBe(
    '[user]\n  name  = A ; me\n[tig]\n  main-view = id commit-title\n  main-view-id = yes\n[tig "bind"]\n  # Keys\n  main = x quit\n',
  );
});

test.for([
  [
    "a key that git collects is appended to",
    "gitconfig",
    '[remote "o"]\nfetch = a\nurl = a',
    '[remote "o"]\nfetch = b\nurl = b',
    '[remote "o"]\n\tfetch = a\n\tfetch = b\n\turl = b\n',
  ],
  [
    "a later layout discards column settings",
    "tigrc",
    "set log-view-text = no",
    "set log-view = text",
    "set log-view = text\n",
  ],
  ["a later tag wins", "yaml", "a: !Ref x", "a: !Sub x", "a: !Sub x\n"],
  ["the comments of a replaced map stay", "yaml", "db:\n  host: x # why", "db: null", "# why\ndb: null\n"],
  ["commented JSON stays commented", "json", '// why\n{"a": 1}', '{"a": 2}', '// why\n{\n  "a": 2\n}\n'],
])("%s", ([, from, first, second, expected]) => {
  expect(merge([first, second], { from, lists: "append" }).text).toBe(expected);
});

test.for([
  ["a: 1\n---\nb: 2\n", "a: 5", /nothing of that one would stay/],
  ["a: !Ref x\n", "a: plain", /tag of a/],
])("%j is not edited to take %j", ([first, second, cause]) => {
  expect(mergeInto(first, [second], { from: "yaml" })).toMatchObject({
    source: undefined,
    diagnostics: [{ message: expect.stringMatching(cause) }],
  });
});

test("a lossy merge in place leaves out what the file cannot hold", () => {
  const layer = createSource('{"db": {"x": null, "y": 1}}', "b.json");
  expect(mergeInto(createSource("[db]\nk = 1\n", "a.toml"), [layer], { loss: "lossy" }).source.text).toBe(
    "[db]\nk = 1\ny = 1\n",
  );
});

test("a lossy merge into git config leaves out what tig cannot read there", () => {
  const tigrc = createSource('set mouse = yes\nsource a\ncolor "x" red blue\n', ".tigrc");
  expect(mergeInto(createSource("", ".gitconfig"), [tigrc], { loss: "lossy" }).source.text).toBe(
    "[tig]\n\tmouse = yes\n",
  );
});
