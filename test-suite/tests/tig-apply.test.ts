import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { tigStateIn } from "../src/support/judges.js";
import { need } from "../src/support/programs.js";
import { home } from "./home.js";

const files = {
  "tig.pom": "[tig]\ntab-size = 3\nmouse = yes\n",
  ".config/tig/config": "set tab-size = 1\n",
  ".tigrc": "set tab-size = 2\n",
  ".gitconfig":
    "[user]\n\tname = A\n[tig] tab-size = 5 ; old\n\tlog-options = -m \\\n\t\t-p\n[include]\n\tpath = more\n",
  more: "[tig]\n\tmouse = yes\n",
};

const withoutStamp = (text) => text.replace(/^# Written by .* from ~\/\w+\.pom;.*\n\n/, "");

test("it writes the tigrc that tig loads, keeps a backup, and names the git keys that override it", () => {
  const { run, read } = home(files);
  const { status, stderr } = run("confshift tig apply tig.pom");
  expect(status).toBe(0);
  expect(read(".config/tig/config")).toMatch(
    /^# Written by .* ~\/tig\.pom;.*\n\nset tab-size = 3\nset mouse {4}= yes\n$/,
  );
  expect(read(".config/tig/config.bak")).toBe(files[".config/tig/config"]);
  expect([read(".tigrc"), read(".gitconfig")]).toEqual([files[".tigrc"], files[".gitconfig"]]);
  expect(stderr).toMatch(/warning: tab-size loses to git's tig\.tab-size \(\S*\.gitconfig:3:7\).*--take-over/s);
  expect(stderr).toMatch(/note: git's tig\.mouse \(\S*more:2:2\) repeats mouse/);
});

test("--take-over comments out tig's keys in the global git config and its includes, so that tig obeys the file", (context) => {
  need(context, "tig", "git", "script");
  const { run, read, folder } = home(files);
  const { status, stderr } = run("chmod 600 .gitconfig; confshift tig apply tig.pom --take-over");
  expect(status).toBe(0);
  expect(read(".gitconfig")).toBe(
    "[user]\n\tname = A\n[tig] # tab-size = 5 ; old\n\t# log-options = -m \\\n# \t\t-p\n[include]\n\tpath = more\n",
  );
  expect([read(".gitconfig.bak"), read("more.bak")]).toEqual([files[".gitconfig"], files.more]);
  expect(statSync(join(folder, ".gitconfig.bak")).mode & 0o777).toBe(0o600);
  expect(stderr).toMatch(/warning: tig\.log-options is commented out, and tig\.pom does not have log-options/);
  expect(tigStateIn(folder).settings).toEqual(expect.arrayContaining(["set tab-size = 3", "set mouse = yes"]));
});

test("--take-over leaves a conditional include alone, even where its condition holds", () => {
  const office = "[tig]\n\ttab-size = 2\n";
  const { run, read } = home({
    "tig.pom": "tig.mouse = yes",
    ".gitconfig": '[includeIf "gitdir:~/office/"]\n\tpath = office.inc\n',
    "office.inc": office,
    "office/app/.git/HEAD": "ref: refs/heads/main",
    "office/app/.git/refs/x": "",
  });
  expect(run("cd office/app && confshift tig apply ~/tig.pom --take-over").status).toBe(0);
  expect(read("office.inc")).toBe(office);
});

test("a link to a read-only file is named as one, and no backup is left", (context) => {
  const isRoot = process.getuid?.() === 0;
  if (isRoot) need(context, "setpriv");
  const { run, folder } = home({ "tig.pom": "tig.mouse = yes", "store/tigrc": "# old\n" });
  // root may write any file, unless it gives that right up.
  const as = isRoot ? "setpriv --bounding-set -dac_override" : "";
  expect(run(`chmod 444 store/tigrc; ln -s store/tigrc .tigrc; ${as} "$NODE" "$CLI" tig apply tig.pom`)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/\.tigrc: it is a link to \S*store\/tigrc, which is read-only/),
  });
  expect(readdirSync(folder, { recursive: true }).filter((name) => name.includes(".bak"))).toEqual([]);
});

test("--dry-run prints every change and writes nothing", () => {
  const { run, folder } = home(files);
  const { stdout } = run("confshift tig apply tig.pom --take-over --dry-run");
  expect(stdout).toMatch(/\+set tab-size = 3\n.*\+\[tig\] # tab-size = 5.*\+\t# mouse = yes/s);
  expect(run("cat .config/tig/config .gitconfig").stdout).toBe(files[".config/tig/config"] + files[".gitconfig"]);
  expect(readdirSync(folder, { recursive: true }).filter((name) => name.includes(".bak"))).toEqual([]);
});

test("no earlier backup is lost, and none is made of its own unchanged output", () => {
  const { run, read, folder } = home({ ".tigrc": "# first\n", "a.pom": "tig.mouse = yes", "b.pom": "tig.mouse = no" });
  run("for file in a b; do confshift tig apply $file.pom; done; echo '# mine' >> .tigrc; confshift tig apply b.pom");
  expect(
    readdirSync(folder)
      .filter((name) => name.includes(".bak"))
      .sort(),
  ).toEqual([".tigrc.bak", ".tigrc.bak.2"]);
  expect([read(".tigrc.bak"), withoutStamp(read(".tigrc.bak.2"))]).toEqual(["# first\n", "set mouse = no\n# mine\n"]);
});

test("it creates ~/.tigrc where there is none, and obeys TIGRC_USER", () => {
  const { run, read } = home({ "tig.pom": "tig.mouse = yes" });
  run("confshift tig apply tig.pom; TIGRC_USER=mine confshift tig apply tig.pom");
  expect([read(".tigrc"), read("mine")].map(withoutStamp)).toEqual(["set mouse = yes\n", "set mouse = yes\n"]);
  expect(run("TIGRC_USER= confshift tig apply tig.pom")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("TIGRC_USER is empty"),
  });
});

test("settings that tig rejects are refused, unless forced", () => {
  const { run, read } = home({ "tig.pom": "tig.tab-siz = 3", ".tigrc": "# old\n" });
  expect(run("confshift tig apply tig.pom")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/tig\.pom:1:\d: error: unknown option.*--force/s),
  });
  expect(read(".tigrc")).toBe("# old\n");
  expect(run("confshift tig apply tig.pom --force").status).toBe(0);
  expect(withoutStamp(read(".tigrc"))).toBe("set tab-siz = 3\n");
});

test.for([
  { name: "a file without tig's settings", given: "port = 80", says: /there is no such key/ },
  { name: "a file that sources the tigrc itself", given: "tig.source = ~/.tigrc", says: /read itself/ },
  { name: "a file with a syntax error", given: "[tig", says: /tig\.pom:1:\d+: error/ },
])("$name is refused even when forced", ({ given, says }) => {
  const { run, read } = home({ "tig.pom": given, ".tigrc": "# old\n" });
  expect(run("confshift tig apply tig.pom --force")).toMatchObject({ status: 1, stderr: expect.stringMatching(says) });
  expect(read(".tigrc")).toBe("# old\n");
});

test("tig can read a POM file through a pipe, with no tigrc at all", (context) => {
  need(context, "tig", "git", "script");
  if (process.platform !== "linux") context.skip("this needs Linux's script(1)");
  const { run, read } = home({
    "tig.pom": "tig.tab-size = 3",
    steps: ":save-options saved\n:quit\n",
    start: 'TIGRC_USER=<("$NODE" "$CLI" convert tig.pom --to tigrc) TIG_SCRIPT=steps tig status',
  });
  run("git init -q; timeout 60 script -qec 'bash start' /dev/null");
  expect(read("saved")).toMatch(/^set tab-size\s+= 3$/m);
});
