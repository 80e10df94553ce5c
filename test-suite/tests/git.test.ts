import { execFileSync } from "node:child_process";
import { convert, set, unset } from "@confshift/convert";
import { ConfigError, GitConfig } from "@confshift/gitconfig";
import { loadGitConfig } from "@confshift/gitconfig/node";
import fc from "fast-check";
import { beforeEach, describe, expect, test } from "vitest";
import { damaged, gitConfigs } from "../src/generators/texts.js";
import { shell } from "../src/support/cli.js";
import { askGit, gitList, gitListIn, gitValues } from "../src/support/judges.js";
import { need } from "../src/support/programs.js";
import { cleanEnvironment, inFolder } from "../src/support/scratch.js";

const seed = 20261218;
const from = "gitconfig";

beforeEach((context) => need(context, "git"));

function attempt(read) {
  try {
    return read();
  } catch (error) {
    if (error instanceof ConfigError) return undefined;
    throw error;
  }
}

function ourList(config) {
  return attempt(() => GitConfig.load(config).list())?.map(({ key, value }) => [key, value]);
}

test("generated files are listed as git lists them", () => {
  fc.assert(
    fc.property(gitConfigs, (config) => void expect(ourList(config)).toEqual(gitList(config))),
    { seed, numRuns: 300 },
  );
});

test("damaged files are accepted exactly when git accepts them", () => {
  // git reads past a NUL, and confshift takes a file with only CR line ends as it was meant.
  const texts = damaged(gitConfigs).filter(
    (text) => text.isWellFormed() && !text.includes("\0") && text.includes("\n"),
  );
  fc.assert(
    fc.property(texts, (config) => void expect(ourList(config) === undefined).toBe(gitList(config) === undefined)),
    { seed, numRuns: 300 },
  );
});

test("git finds the same values after a trip through any format", () => {
  fc.assert(
    fc.property(gitConfigs, fc.constantFrom("pom", "json", "yaml", "toml", "ini", from), (config, via) => {
      const back = convert(convert(config, { from, to: via }).text, { from: via, to: from }).text;
      expect(gitValues(back)).toEqual(gitValues(config));
    }),
    { seed, numRuns: 200 },
  );
});

test.for(["yes", "Off", "", "2", "0", "1k", "-3M", "0x1g", "010", "08", "9000000g", "1.5", "word"])(
  "%j is typed as git types it",
  (value) => {
    const config = `[a]\nk = ${value}\n`;
    const loaded = GitConfig.load(config);
    expect(attempt(() => `${loaded.getBool("A.K")}\n`)).toBe(askGit(config, "--type=bool", "a.k"));
    expect(attempt(() => `${loaded.getInt("a.k")}\n`)).toBe(askGit(config, "--type=int", "a.k"));
  },
);

test("git reads back an edit, and nothing else has changed", () => {
  const values = fc.constantFrom(
    "x",
    " padded ",
    "a;b # c",
    'say "hi"',
    "back\\slash\\",
    "two\nlines",
    "tab\there",
    "",
  );
  const paths = fc.constantFrom(["core", "k"], ["a", "b", "name"], ["new", "sub.dot", "key"], ["color", "diff"]);
  fc.assert(
    fc.property(gitConfigs, paths, values, (config, path, value) => {
      const edited = set(config, path, value, { from }).source.text;
      const expected = gitValues(config).set(path.join("."), [value]);
      expect(gitValues(edited)).toEqual(expected);
      expected.delete(path.join("."));
      expect(gitValues(unset(edited, path, { from }).source.text)).toEqual(expected);
    }),
    { seed, numRuns: 150 },
  );
});

test("includes and their conditions are followed as git follows them", () => {
  const conditions = [
    "gitdir:~/work/",
    "gitdir:~/other/",
    "gitdir/i:~/WORK/",
    "gitdir:app/.git",
    "gitdir:./work/*/",
    "onbranch:topic/",
    "onbranch:main",
    "hasconfig:remote.*.url:https://example.org/**",
    "hasconfig:remote.*.url:ssh://**",
  ];
  const files = {
    ".gitconfig": `[seen]\nk = first\n[include]\npath = inc/plain\npath = absent\n${conditions.map((condition, index) => `[includeIf "${condition}"]\npath = ~/inc/${index}\n`).join("")}[seen]\nk = last\n`,
    "inc/plain": "[seen]\nk = plain\n[include]\npath = nested\n",
    "inc/nested": "[seen]\nk = nested\n",
    "work/app/file": "",
    ...Object.fromEntries(conditions.map((_, index) => [`inc/${index}`, `[seen]\nk = c${index}\n`])),
  };
  inFolder(files, (home) => {
    const git = (...words) =>
      execFileSync("git", words, { cwd: `${home}/work/app`, env: cleanEnvironment(home), encoding: "utf8" });
    git("init", "-q", "-b", "topic/one");
    git("remote", "add", "origin", "https://example.org/a/b.git");
    const ours = shell(home, "cd work/app && confshift get ~/.gitconfig seen.k --follow-includes");
    expect(JSON.parse(ours.stdout)).toEqual(git("config", "--get-all", "seen.k").trim().split("\n"));
    expect(JSON.parse(ours.stdout)).toHaveLength(10);
    expect(shell(home, "confshift convert .gitconfig --to pom --follow-includes").stderr).not.toContain(
      "appears again",
    );
    expect(ours.stderr).toMatch(/\.gitconfig:5:8: warning: .*"absent" does not exist/);
  });
});

const HOME_WITH_ALL_SCOPES = {
  system: "[a]\nk = system\n",
  ".config/git/config": "[a]\nk = xdg\n",
  ".gitconfig": `[a]\nk = global\n[includeIf "gitdir:~/work/"]\npath = work.inc\n[includeIf "hasconfig:remote.*.url:ex:*"]\npath = ex.inc\n`,
  "work.inc": "[a]\nk = work\n",
  "ex.inc": "[a]\nk = ex\n",
  "work/app/deep/file": "",
  "elsewhere/file": "",
};

test.for(["work/app/deep", "tree", "elsewhere"])("the configuration for the folder %s is git's own", (folder) => {
  inFolder(HOME_WITH_ALL_SCOPES, (home) => {
    const made = shell(
      home,
      `cd work/app && git init -q && git remote add up ex:app && git config extensions.worktreeConfig true &&
       git -c user.name=A -c user.email=a@example.org commit -q --allow-empty -m A && git worktree add -q ~/tree &&
       git config --worktree a.k main && git -C ~/tree config --worktree a.k linked`,
    );
    expect(made.stderr).toBe("");
    const variables = {
      ...{ GIT_CONFIG_NOSYSTEM: "0", GIT_CONFIG_SYSTEM: `${home}/system`, GIT_CEILING_DIRECTORIES: home },
      ...{ GIT_CONFIG_COUNT: "1", GIT_CONFIG_KEY_0: "A.Sub.dot.K", GIT_CONFIG_VALUE_0: ' "x" ; y\\' },
      GIT_CONFIG_PARAMETERS: "'a.k'='it'\\''s' 'a.old=1=2' 'a.bare'=",
    };
    const config = loadGitConfig({ cwd: `${home}/${folder}`, env: { ...cleanEnvironment(home), ...variables } });
    expect(config.list().map(({ key, value }) => [key, value])).toEqual(gitListIn(home, folder, variables));
    expect(config.getAll("a.k").includes("work")).toBe(folder !== "elsewhere");
  });
});

describe("following includes, where an included file has an includeIf", () => {
  const files = {
    ".gitconfig": "[include]\npath = git/base\n",
    "git/base": '[user]\nemail = home\n[includeIf "gitdir:./office/"]\npath = office.inc\n',
    "git/office.inc": "[user]\nemail = office\n",
    "git/office/app/file": "",
  };
  const flatten = "confshift convert ~/.gitconfig --to gitconfig --follow-includes";

  test("each repository keeps its identity", () => {
    const { stdout, stderr } = inFolder(files, (home) =>
      shell(
        home,
        `${flatten} -o flat && mv flat .gitconfig && git config user.email && cd git/office/app && git init -q && git config user.email`,
      ),
    );
    expect({ stdout, stderr }).toEqual({ stdout: "home\noffice\n", stderr: "" });
  });

  test("a setting that moves across it gives a warning", () => {
    const later = { ...files, ".gitconfig": `${files[".gitconfig"]}[user]\nname = A\n` };
    expect(inFolder(later, (home) => shell(home, flatten)).stderr).toMatch(/base:4:8: warning: .*across this include/);
  });

  test("a condition that holds in the working directory gives a warning", () => {
    const { stderr } = inFolder(files, (home) => shell(home, `cd git/office/app && git init -q && ${flatten}`));
    expect(stderr).toMatch(/base:4:8: warning: .*will then apply in every repository/);
  });
});
