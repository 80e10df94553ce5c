import { lstatSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { home } from "./home.js";

const modeOf = (folder, name) => statSync(join(folder, name)).mode & 0o777;

test("an edit keeps the mode and goes through a link", () => {
  const { run, read, folder } = home({ "dotfiles/a.toml": "k = 1\n" });
  run("chmod 750 dotfiles/a.toml && ln -s dotfiles/a.toml a.toml && confshift set a.toml k 2");
  expect(read("dotfiles/a.toml")).toBe("k = 2\n");
  expect(lstatSync(join(folder, "a.toml")).isSymbolicLink()).toBe(true);
  expect(modeOf(folder, "a.toml")).toBe(0o750);
});

test("an output goes through a link whose target does not exist yet", () => {
  const { run, read } = home({ "a.toml": "k = 1\n" });
  run("ln -s real.yaml out.yaml && confshift convert a.toml -o out.yaml");
  expect(read("real.yaml")).toBe("k: 1\n");
});

test("what comes from a private file is private", () => {
  const { run, folder } = home({ "secret.toml": "k = 1\n", "open.toml": "j = 1\n", "old.json": "{}" });
  run(`umask 022; chmod 600 secret.toml; chmod 644 open.toml old.json
    confshift convert secret.toml open.toml --to yaml --out-dir out
    confshift merge open.toml secret.toml -o old.json --force`);
  expect(["out/secret.yaml", "out/open.yaml", "old.json"].map((name) => modeOf(folder, name))).toEqual([
    0o600, 0o644, 0o600,
  ]);
});

test("a write that fails half way leaves the original whole, and nothing else", () => {
  const original = `k = 1\n${"# padding\n".repeat(1000)}`;
  const { run, read } = home({ "a.toml": original });
  const { status, stderr } = run("trap '' XFSZ; ulimit -f 2; confshift set a.toml k 2");
  expect([status, stderr]).toEqual([2, "error: cannot write a.toml: the file would be too large [io]\n"]);
  expect(read("a.toml")).toBe(original);
  expect(run("ls -A").stdout).toBe("a.toml\n");
});

test("git's lock is respected, and left to its owner", () => {
  const { run, read } = home({ ".gitconfig": "[a]\nk = 1\n", ".gitconfig.lock": "theirs" });
  expect(run("confshift set .gitconfig a.k 2")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(".gitconfig.lock"),
  });
  expect([read(".gitconfig"), read(".gitconfig.lock")]).toEqual(["[a]\nk = 1\n", "theirs"]);
  expect(run("rm .gitconfig.lock; confshift set .gitconfig a.k 2; ls -A; cat .gitconfig").stdout).toBe(
    ".gitconfig\n[a]\nk = 2\n",
  );
});

test("setting a value to itself does not write the file", () => {
  const { run, folder } = home({ "a.yaml": "k:   0x10\n" });
  const before = statSync(join(folder, "a.yaml")).ino;
  expect(run("confshift set a.yaml k 16").status).toBe(0);
  expect(statSync(join(folder, "a.yaml")).ino).toBe(before);
});
