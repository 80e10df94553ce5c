import { describe, expect, test } from "vitest";
import { need } from "../src/support/programs.js";
import { home } from "./home.js";

describe("tig migrate", () => {
  const files = {
    ".tigrc": "# Tabs\nset tab-size = 2\nset show-refs = no\n",
    ".gitconfig":
      "[github]\n\ttoken = secret\n\n# token = old secret\n\n# For tig\n[tig]\n\ttab-size = 4\n# Secret too\n[user]\n\tname = secret\n",
    other: "set mouse = yes\n",
  };

  test("names what it read and what overrode what, and takes only tig's settings", () => {
    const { status, stdout, stderr } = home(files).run("confshift tig migrate --upgrade");
    expect(status).toBe(0);
    expect(stdout).toBe(
      "[tig]\n# Tabs\n# set tab-size = 2\nmain-view-commit-title-refs = no\n\n# For tig\ntab-size = 4\n",
    );
    expect(stderr).toMatch(/read .*\.tigrc.*read .*\.gitconfig.*tab-size is overridden by .*\.gitconfig:8:2/s);
  });

  test("follows tig's and git's variables, and its own options", () => {
    const { run } = home(files);
    expect(run("TIGRC_USER=other GIT_CONFIG_GLOBAL= confshift tig migrate").stdout).toBe("[tig]\nmouse = yes\n");
    expect(run("TIGRC_SYSTEM=other TIGRC_USER= confshift tig migrate --system --gitconfig /dev/null").stdout).toBe(
      "[tig]\nmouse = yes\n",
    );
  });

  test("adds the repository's settings only when asked", () => {
    const { run } = home({
      other: files.other,
      ".git/HEAD": "ref: refs/heads/main",
      ".git/refs/x": "",
      ".git/config": "[tig]\npgrp = no",
    });
    expect(run("confshift tig migrate --tigrc other").stdout).not.toContain("pgrp");
    expect(run("confshift tig migrate --tigrc other --repo").stdout).toContain("pgrp = no");
  });

  test("says where it looked", () => {
    expect(home().run("confshift tig migrate")).toEqual({
      status: 1,
      stdout: "",
      stderr: expect.stringMatching(/looked in .*tig\/config, .*\.tigrc, .*\.gitconfig/),
    });
  });

  test("never writes over a file that it read", () => {
    const { run, read } = home(files);
    expect(run("confshift tig migrate -o .gitconfig --force").status).toBe(2);
    expect(read(".gitconfig")).toBe(files[".gitconfig"]);
  });
});

test("check finds tig's settings in any format, and --strict fails on warnings", () => {
  const { run } = home({
    "a.yaml": "tig:\n  tab-siz: 4\n",
    "b.gitconfig": '[tig "color"]\ncursor = "#fff" red\n',
    "c.pom": "tig.bind.main.s/p/a/c/e = quit",
  });
  expect(run("confshift check a.yaml b.gitconfig")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/a\.yaml:2:3: error.*b\.gitconfig:2:\d+: error.*#rrggbb/s),
  });
  expect([run("confshift check c.pom").status, run("confshift check c.pom --strict").status]).toEqual([0, 1]);
});

test("tig upgrade edits git config and POM in place", () => {
  const { run, read } = home({
    "a.gitconfig": "[tig]\n\tshow-refs = no\n\tcmdline-args = -p\n[user]\n\tname  = A\n",
    "b.pom": "[tig.bind.main]\nx   = toggle-id\n",
  });
  run("confshift tig upgrade a.gitconfig --in-place; confshift tig upgrade b.pom --in-place");
  expect(read("a.gitconfig")).toBe(
    "[tig]\n\tmain-view-commit-title-refs = no\n\t# cmdline-args = -p\n[user]\n\tname  = A\n",
  );
  expect(read("b.pom")).toBe("[tig.bind.main]\nx   = :toggle id\n");
});

describe("tig colors", () => {
  const files = { "t.tigrc": 'color default white color236\ncolor "+" 10 default bold\ncolor main.date red blue\n' };
  const list = 'default    white color236\n"+"        10 default bold\nmain.date  red blue\n';
  const onTerminal = (setup) =>
    home(files).run(`script -qec '${setup} "$NODE" "$CLI" tig colors t.tigrc' /dev/null`).stdout.replaceAll("\r", "");

  test("prints the plain list to a pipe", () => {
    expect(home(files).run("confshift tig colors t.tigrc").stdout).toBe(list);
  });

  test("paints views on a wide terminal with colour, and on no other", (context) => {
    need(context, "script");
    if (process.platform !== "linux") context.skip("this needs Linux's script(1)");
    const painted = onTerminal("stty cols 80;");
    expect(painted).toContain("\x1b[1;92;48;5;236m+ports = 80, 443");
    expect(painted).toContain("\x1b[31;44m2031-04-06");
    expect([onTerminal("stty cols 40;"), onTerminal("stty cols 80; NO_COLOR=1")]).toEqual([list, list]);
  });
});
