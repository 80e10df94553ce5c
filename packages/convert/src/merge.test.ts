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
