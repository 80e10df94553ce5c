import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { merge3 } from "@confshift/convert";
import fc from "fast-check";
import { beforeEach, expect, onTestFinished, test } from "vitest";
import { CLI, shell } from "#support/cli.js";
import { need } from "#support/programs.js";
import { cleanEnvironment, createFolder, removeFolder } from "#support/scratch.js";

beforeEach((context) => need(context, "git"));

/** A home with a repository in `work`, in which commands run. */
function repository() {
  const home = createFolder({ ".gitconfig": "# mine\n[user]\n\tname = Test\n\temail = test@example.org\n" });
  onTestFinished(() => removeFolder(home));
  const run = (command: string) => shell(home, `cd work && ${command}`);
  const read = (name: string) => readFileSync(join(home, "work", name), "utf8");
  const write = (files: Record<string, string | Buffer>) => {
    for (const [name, content] of Object.entries(files)) writeFileSync(join(home, "work", name), content);
  };
  const commit = (files: Record<string, string | Buffer>, before = ":") => {
    expect(run(before).status).toBe(0);
    write(files);
    expect(run("git add -A && git commit -qm change").status).toBe(0);
  };
  /** Commits three versions, and leaves `main` checked out. */
  const diverge = (base, ours, theirs) => {
    commit(base);
    commit(theirs, "git checkout -qb topic");
    commit(ours, "git checkout -q main");
  };
  shell(home, "git init -qb main work");
  return { home, run, read, write, commit, diverge };
}

test("setup shows, makes and explains its changes, once", () => {
  const { run, read } = repository();
  const before = read(".git/config");
  expect(run("confshift git setup --dry-run").stdout).toMatch(
    /^\+\[merge "confshift"\]$.*^\+\*\.yml merge=confshift/ms,
  );
  expect(read(".git/config")).toBe(before);

  const { stdout } = run("confshift git setup");
  const files = [read(".git/config"), read(".git/info/attributes")];
  expect(run("confshift git setup").stdout).toContain("Nothing had to change.");
  expect([read(".git/config"), read(".git/info/attributes")]).toEqual(files);
  expect(run("git status --short; git check-attr merge a.toml .env package-lock.json a.c").stdout).toBe(
    "a.toml: merge: confshift\n.env: merge: confshift\npackage-lock.json: merge: unspecified\na.c: merge: unspecified\n",
  );

  expect(run(/^ {2}(confshift unset .*)/m.exec(stdout)[1]).status).toBe(0);
  expect(read(".git/config").trim()).toBe(before.trim());
});

test("setup --global uses the user's files and the installed name, and leaves their own rules the last word", () => {
  const { home, run, read } = repository();
  mkdirSync(join(home, "bin"));
  symlinkSync(CLI, join(home, "bin/confshift"));
  writeFileSync(join(home, "attributes"), "own.json merge=union\n");
  run("git config --global core.attributesFile '~/attributes'");
  expect(run('PATH="$HOME/bin:$PATH"; cd .. && confshift git setup --global').status).toBe(0);
  expect(read("../.gitconfig")).toMatch(/^# mine\n.*then confshift git merge/s);
  expect(run("git check-attr merge a.json own.json").stdout).toBe("a.json: merge: confshift\nown.json: merge: union\n");
  expect(run("cd .. && confshift git setup")).toMatchObject({ status: 2, stderr: expect.stringContaining("--global") });
});

test("a project's own choice of a driver holds", () => {
  const { run, write } = repository();
  write({ ".gitattributes": "secret.yaml filter=vault diff=vault merge=vault\n" });
  run("confshift git setup");
  expect(run("git check-attr merge secret.yaml").stdout).toBe("secret.yaml: merge: vault\n");
});

test.for(["git merge topic", "git rebase topic", "git cherry-pick topic"])("%s merges by keys", (command) => {
  const { run, read, diverge } = repository();
  const odd = "-it's a.toml";
  diverge(
    { "a.yaml": "a: 1\r\nb: 1\r\n", [odd]: "a = 1\nb = 1\n", "gone.json": "{}\n" },
    { "a.yaml": "a: 2\r\nb: 1\r\n", [odd]: "a = 2\nb = 1\n", "new.env": "A=1\nB=1\n" },
    { "a.yaml": "a: 1\r\n# why\r\nb: 3\r\n", [odd]: "a = 1\nb = 2\n", "new.env": "A=1\nB=1\nC=1\n" },
  );
  run("git rm -q gone.json && git commit -qm remove && confshift git setup");
  expect(run(command).status).toBe(0);
  expect([read("a.yaml"), read(odd), read("new.env")]).toEqual([
    "a: 2\r\n# why\r\nb: 3\r\n",
    "a = 2\nb = 2\n",
    "A=1\nB=1\nC=1\n",
  ]);
});

test("a conflict has the markers that git asks for, and names the real file", () => {
  const { run, read, diverge } = repository();
  diverge(
    { "a.yaml": "a: 1\nb: 1\n", ".gitattributes": "*.yaml conflict-marker-size=9\n" },
    { "a.yaml": "a: 2\nb: 2\n" },
    { "a.yaml": "a: 1\nb: 3\n" },
  );
  const { status, stderr } = run("confshift git setup && git -c merge.conflictStyle=diff3 merge topic");
  expect([status, stderr]).toEqual([1, expect.stringContaining("a.yaml:3:1: error: b: both sides changed")]);
  expect(read("a.yaml")).toMatch(/^a: 2\n<{9} .+\nb: 2\n\|{9} .+\nb: 1\n={9}\nb: 3\n>{9} .+\n$/);
  expect(run("git diff --cached")).toMatchObject({ status: 0, stdout: "* Unmerged path a.yaml\n" });
});

test("git's own merge takes over for bytes that are no text, and where confshift is gone", () => {
  const { run, read, diverge } = repository();
  const bytes = (a: number, c: number) => Buffer.from(`a=${a}\nb=\xc3\xa9\xc3\xa9\x81\nc=${c}\n`, "latin1");
  diverge(
    { "a.ini": bytes(1, 1), "b.yaml": "a: 1\nb: 1\n" },
    { "a.ini": bytes(2, 1), "b.yaml": "a: 2\nb: 1\n" },
    { "a.ini": bytes(1, 2), "b.yaml": "a: 1\nb: 2\n" },
  );
  expect(run("confshift git setup && git merge topic").status).toBe(0);
  expect(read("a.ini")).toBe(bytes(2, 2).toString());

  run("git reset -q --hard HEAD^ && sed -i s/confshift.cjs/gone.cjs/g .git/config");
  expect(run("git merge topic").status).toBe(1);
  expect(read("b.yaml")).toContain("=======\na: 1\nb: 2\n");
  expect(run("git diff main topic")).toMatchObject({ status: 0, stdout: expect.stringContaining("+b: 2\n") });
});

test("git diff shows changes by meaning, and the lines wherever that is not all", () => {
  const { run, write, commit } = repository();
  const text = "a: 1 # one\nb: 1\n";
  const names = ["binary", "broken", "comment", "gone", "mode", "order", "quotes", "value"].map(
    (name) => `${name}.yaml`,
  );
  commit(Object.fromEntries(names.map((name) => [name, text])));
  write({
    "binary.yaml": "\0\x01",
    "broken.yaml": "a: [\nb: 1\n",
    "comment.yaml": "a: 2 # two\nb: 1\n",
    "new.yaml": "n: 1\n",
    "order.yaml": "b: 1\na: 1 # one\n",
    "quotes.yaml": 'a: 1 # one\n"b": 2\n',
    "value.yaml": "a: 1 # one\nb: 2\n",
  });
  const { status, stdout } = run(
    "rm gone.yaml; chmod +x mode.yaml; git add -N new.yaml; confshift git setup -q; git diff --no-renames",
  );
  const shown = Object.fromEntries(
    Array.from(stdout.matchAll(/^diff --confshift a\/(\w+).*\n((?:(?!diff).*\n)*)/gm), ([, name, body]) => [
      name,
      body,
    ]),
  );
  expect(status).toBe(0);
  expect(shown).toEqual({
    binary: "Binary files differ\n",
    broken: "@@ -1,2 +1,2 @@\n-a: 1 # one\n+a: [\n b: 1\n",
    comment: expect.stringMatching(/^changed a\n.*^\+a: 2 # two$/ms),
    gone: expect.stringMatching(/^deleted file mode 100644\n.*^-b: 1$/ms),
    mode: "old mode 100644\nnew mode 100755\n",
    new: expect.stringMatching(/^new file mode 100644\n.*^\+n: 1$/ms),
    order: expect.stringMatching(/^\+a: 1 # one$/m),
    quotes: expect.stringMatching(/^\+"b": 2$/m),
    value: "changed b\n    - 1  a/value.yaml:2:4\n    + 2  b/value.yaml:2:4\n",
  });
});

test("git diff follows a renamed file", () => {
  const { run, commit } = repository();
  const text = (value: number) => `first = "${"long ".repeat(20)}"\nsecond = ${value}\n`;
  commit({ "old.toml": text(1) });
  commit({ "new.toml": text(2) }, "git rm -q old.toml");
  expect(run("confshift git setup -q && git diff -M HEAD^").stdout).toMatch(
    /^diff --confshift a\/old.toml b\/new.toml\nchanged second\n/,
  );
});

test("merge --base prints, saves or edits in place, and exits 1 on a conflict", () => {
  const { run, read, write } = repository();
  write({ "base.toml": "a = 1\nb = 1\n", "ours.toml": "a = 2\nb = 1\n", "theirs.toml": "a = 3\nb = 3\n" });
  const result = "<<<<<<< ours.toml\na = 2\n=======\na = 3\n>>>>>>> theirs.toml\nb = 3\n";
  const command = "confshift merge --base base.toml ours.toml theirs.toml";
  expect(run(command)).toMatchObject({ status: 1, stdout: result, stderr: expect.stringContaining("ours.toml:1:1") });
  expect([run(`${command} -o out.toml`).status, read("out.toml")]).toEqual([1, result]);
  expect(run(`${command} out.toml`).status).toBe(2);
  expect(run(`${command} -o out.json`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("out.json is JSON"),
  });
  expect([run(`${command} --in-place`).status, read("ours.toml")]).toEqual([1, result]);
});

test("the merge by lines is clean where git's is, with the same result", () => {
  const { home } = repository();
  const base = Array.from({ length: 6 }, (_, index) => ["begin", `line ${index}`, "end", ""]).flat();
  const splices = fc.array(fc.tuple(fc.nat(base.length), fc.nat(4), fc.nat(base.length), fc.nat(4), fc.nat(99)), {
    minLength: 1,
    maxLength: 2,
  });
  const edited = splices.map((each) =>
    each.reduce((lines, [at, removed, from, added, mark]) => {
      const copies = base.slice(from, from + added).map((line) => line.replace(/\d+/, `new ${mark}`));
      return lines.toSpliced(at, removed, ...copies);
    }, base),
  );
  const property = fc.property(edited, edited, (ours, theirs) => {
    const texts = Object.entries({ ours, base, theirs }).map(([name, lines]) => {
      const text = `{% template %}\n${lines.join("\n")}\n`;
      writeFileSync(join(home, name), text);
      return text;
    });
    const git = spawnSync("git", ["merge-file", "-p", "ours", "base", "theirs"], {
      cwd: home,
      env: cleanEnvironment(home),
      encoding: "utf8",
    });
    const { text, conflicts } = merge3(texts[1], texts[0], texts[2]);
    expect(conflicts === 0 && text).toBe(git.status === 0 && git.stdout);
  });
  fc.assert(property, { seed: 21, numRuns: 100 });
});
