import { execFileSync } from "node:child_process";
import { convert, set, unset } from "@confshift/convert";
import { ConfigError, GitConfig } from "@confshift/gitconfig";
import fc from "fast-check";
import { beforeEach, expect, test } from "vitest";
import { damaged, gitConfigs } from "../src/generators/texts.js";
import { shell } from "../src/support/cli.js";
import { askGit, gitList, gitValues } from "../src/support/judges.js";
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
      expect(gitValues(edited)).toEqual(gitValues(config).set(path.join("."), [value]));
      const removed = gitValues(config);
      removed.delete(path.join("."));
      expect(gitValues(unset(edited, path, { from }).source.text)).toEqual(removed);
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
