import { describe, expect, test } from "vitest";
import { need } from "../src/support/programs.js";
import { home } from "./home.js";

const repositoryAt = (folder) => ({ [`${folder}/.git/HEAD`]: "ref: refs/heads/main", [`${folder}/.git/refs/x`]: "" });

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
    expect(stderr).toMatch(/read .*\.tigrc, .*\.gitconfig.*tab-size is overridden by .*\.gitconfig:8:2/s);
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
      ...repositoryAt("."),
      ".git/config": "[tig]\npgrp = no",
    });
    expect(run("confshift tig migrate --tigrc other").stdout).not.toContain("pgrp");
    expect(run("confshift tig migrate --tigrc other --repo").stdout).toContain("pgrp = no");
  });

  test("gives the same result in every folder, and leaves conditional settings where they are", () => {
    const { run } = home({
      ".tigrc": "set mouse = yes\nsource -q .tigrc\n",
      ".gitconfig": '[includeIf "gitdir:~/office/"]\n\tpath = office.inc\n',
      "office.inc": "[tig]\n\ttab-size = 2\n",
      "office/app/.tigrc": "set pgrp = yes\n",
      ...repositoryAt("office/app"),
    });
    const atHome = run("confshift tig migrate");
    expect(atHome).toMatchObject({ status: 0, stdout: "[tig]\nmouse = yes\nsource = -q .tigrc\n" });
    expect(atHome.stderr).toMatch(
      /\.tigrc:2:8: warning: .*line is kept.*office\.inc:2:2: warning: tab-size applies only where gitdir/s,
    );
    expect(run("cd office/app && confshift tig migrate")).toEqual(atHome);
  });

  test("keeps source lines when asked, and in their order in a tigrc", () => {
    const { run } = home({ ".tigrc": "source ~/a\nset mouse = yes\nsource ~/b\n", a: "set pgrp = no\n", b: "" });
    expect(run("confshift tig migrate --keep-sources --to tigrc").stdout).toBe(
      "source ~/a\n\nset mouse = yes\n\nsource ~/b\n",
    );
    expect(run("confshift tig migrate --keep-sources").stderr).toMatch(/across this source line.*: mouse/);
  });

  test("reads git's system, worktree and environment settings", () => {
    const { run } = home({
      system: "[tig]\nmouse = yes\n",
      ...repositoryAt("."),
      ".git/config": "[extensions]\nworktreeConfig\n",
      ".git/config.worktree": "[tig]\npgrp = no\n",
    });
    const env = {
      ...{ TIGRC_SYSTEM: "", GIT_CONFIG_NOSYSTEM: "0", GIT_CONFIG_SYSTEM: "system" },
      ...{ GIT_CONFIG_COUNT: "1", GIT_CONFIG_KEY_0: "tig.tab-size", GIT_CONFIG_VALUE_0: "3" },
    };
    expect(run("confshift tig migrate", { env }).stdout).toBe("[tig]\ntab-size = 3\n");
    expect(run("confshift tig migrate --system --repo", { env }).stdout).toBe(
      "[tig]\nmouse = yes\n\npgrp = no\n\ntab-size = 3\n",
    );
  });

  test("follows an include out of a linked folder as git does", () => {
    const { run } = home({
      "dots/git/config": "[include]\npath = ../shared.inc\n",
      "dots/shared.inc": "[tig]\nmouse = yes\n",
    });
    expect(run("mkdir .config && ln -s ../dots/git .config/git && confshift tig migrate").stdout).toBe(
      "[tig]\nmouse = yes\n",
    );
  });

  test("ends by saying what to do next", () => {
    expect(home(files).run("confshift tig migrate -o 'my tig.pom'").stderr).toMatch(
      /next: run "confshift tig apply 'my tig\.pom' --take-over".*\n$/,
    );
    expect(home(files).run("confshift tig migrate -o tig.properties").stderr).toMatch(
      /apply" cannot read the flat keys/,
    );
  });

  test("says it in five lines for an ordinary home, and in full for a program", () => {
    const { run } = home({
      ".tigrc": "set show-id = yes\nset show-refs = no\nset tab-size = 2\nset mouse = no\n",
      ".gitconfig":
        '[tig]\ntab-size = 4\nmouse = yes\n[color "diff"]\nnew = cyan\n[include]\npath = .gitconfig.local\n',
    });
    const { stderr } = run("confshift tig migrate");
    expect(stderr.trimEnd().split("\n")).toHaveLength(5);
    expect(stderr).toMatch(/--with-git-colors carries them.*--upgrade rewrites it \(.* 1 more\)/s);
    expect(JSON.parse(run("confshift tig migrate --diagnostics json").stderr)).toHaveLength(7);
  });

  test("takes TIG_DIFF_OPTS, which wins over a tigrc and loses to git config", () => {
    const { run } = home({ ".tigrc": "set diff-options = -b\n", other: "[tig]\ndiff-options = -m\n" });
    const migrated = (flags) => run(`TIG_DIFF_OPTS='-w -S"#"' confshift tig migrate ${flags}`).stdout;
    expect(migrated("")).toMatch(/^diff-options = -w -S"#"$/m);
    expect(migrated("--gitconfig other")).toMatch(/^diff-options = -m$/m);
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

describe("a colour that tig takes from git", () => {
  const files = {
    ".gitconfig": '[color "diff"]\n\tnew = yellow\n\told = 208 ul\n[tig "color"]\n\tdiff-add = blue default\n',
  };

  test.for(["tig migrate", "tig check", "check .gitconfig", "tig migrate -q -o t.pom; confshift tig apply t.pom"])(
    "is named by %s",
    (command) => {
      expect(home(files).run(`confshift ${command}`).stderr).toMatch(
        /warning: color diff-add .* git's color\.diff\.new \(\S*gitconfig:2:2\)/,
      );
    },
  );

  test("is shown by tig colors where it is in effect", () => {
    expect(home(files).run("confshift tig colors").stdout).toBe(
      "diff-add  blue default\ndiff-del  208 default underline  (from git's color.diff.old)\n",
    );
  });
});

describe("tig check", () => {
  test("checks the tigrc and git's files together", () => {
    const { run } = home({
      ".tigrc": "set main-view = date commit-title\n",
      ".gitconfig": '[include]\npath = more\n[includeIf "onbranch:x"]\npath = other\n',
      more: "[tig]\nmain-view-id = yes\n",
      other: "[tig]\ntab-siz = 1\n",
    });
    const { status, stderr } = run("confshift tig check");
    expect(status).toBe(1);
    expect(stderr).toMatch(
      /more:2:1: error: the view's layout leaves.*main-view in \S*\.tigrc.*other:2:1: error: unknown option/s,
    );
    expect([
      run("confshift check .gitconfig").status,
      run("confshift check .gitconfig --follow-includes").status,
    ]).toEqual([0, 1]);
  });

  test("finds nothing in a sound home, where a project's tigrc is the user's own", () => {
    const { status, stderr } = home({ ".tigrc": "set tab-size = 2\nsource -q .tigrc\n" }).run(
      "confshift tig check --strict",
    );
    expect({ status, stderr }).toEqual({ status: 0, stderr: expect.stringMatching(/^nothing is wrong/) });
  });

  test("finds a none in generic that has no binding to erase, which a recent tig complains of", () => {
    const { run } = home({ system: "bind main G quit\n", ".tigrc": "bind generic G none\nbind generic G none\n" });
    expect(run("TIGRC_SYSTEM=system confshift tig check --tig-version 2.6.1 -q").stderr).toMatch(
      /^\S*\.tigrc:2:14: error: no keymap binds G here[^:]*help: remove this binding\n$/,
    );
  });

  test("checks for the tig that is installed, unless another is named", () => {
    const { run } = home({
      ".tigrc": "set log-options += -p\n",
      "bin/tig": "#!/bin/sh\necho tig version 2.5.8-3-gabc\n",
    });
    const check = (flags) => run(`chmod +x bin/tig; PATH=~/bin:$PATH confshift ${flags}`);
    expect(check("tig check").stderr).toMatch(/error: \+= needs tig 2\.6\.1, and tig 2\.5\.8 does not/);
    expect([check("tig check --tig-version 2.6.1").status, check("check .tigrc").status]).toEqual([0, 0]);
    expect(check("check .tigrc --tig-version 2.6.0").status).toBe(1);
  });
});

test("set warns of what check would newly find, and of nothing that it found before", () => {
  const { run } = home({ "t.pom": "[tig]\nbogus = 1\n" });
  expect(run("confshift set t.pom tig.mouse yes").stderr).toBe("");
  expect(run("confshift set t.pom tig.bind.generic.Ctrl-d quit")).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^t\.pom:\d+:\d+: warning: keys with Ctrl ignore case/),
  });
});

test("the key that a POM file shows for a quoted area works as a path", () => {
  const { run, read } = home({ tigrc: 'color "Author: " red blue\n' });
  run("confshift convert tigrc -o t.pom; confshift set t.pom tig.color.Author 'cyan default'");
  expect(read("t.pom")).toBe(`[tig.color]\n# confshift: key '"Author: "'\nAuthor = cyan default\n`);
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

test("tig upgrade --dry-run prints the change and writes nothing", () => {
  const { run, read } = home({ tigrc: "bind main space quit\n" });
  expect(run("confshift tig upgrade tigrc --in-place --dry-run").stdout).toContain("+bind main <Space> quit\n");
  expect(read("tigrc")).toBe("bind main space quit\n");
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
