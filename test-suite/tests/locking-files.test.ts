import { describe, expect, test } from "vitest";
import { need } from "../src/support/programs.js";
import { home } from "./home.js";

const NUMBERS = Array.from({ length: 20 }, (_, index) => index + 1);

/** Starts the command for each `$i` at once, and prints each `$i` that fails. */
const atOnce = (command) => `for i in ${NUMBERS.join(" ")}; do { ${command} || echo "failed $i"; } & done; wait`;

/** Has strace send the signal when the CLI makes this call to the system on this file. */
const signalled = (signal, call, file, words) =>
  `strace -qq -o /dev/null -P "$PWD/${file}" -e inject=${call}:signal=${signal}:when=1 "$NODE" "$CLI" ${words}`;

describe("20 edits at once all succeed, and none is lost", () => {
  test.for([
    { name: "a YAML file", file: "a.yaml", given: "s:\n  k0: 0\n" },
    { name: "a git config", file: ".gitconfig", given: "[s]\n\tk0 = 0\n" },
    { name: "a file that the first of them creates", file: "a.toml", flags: "--create" },
  ])("$name", ({ file, given, flags = "" }) => {
    const { run } = home(given ? { [file]: given } : {});
    expect(run(atOnce(`confshift set ${file} s.k$i $i ${flags}`))).toMatchObject({ stdout: "", stderr: "" });
    const { s } = JSON.parse(run(`confshift convert ${file} --to json`).stdout);
    expect(NUMBERS.map((number) => s[`k${number}`])).toEqual(NUMBERS);
    expect(run("ls -A").stdout).toBe(`${file}\n`);
  });

  test("merges in place", () => {
    const layers = Object.fromEntries(NUMBERS.map((number) => [`${number}.json`, `{"k${number}": 1}`]));
    const { run, read } = home({ "a.yaml": "k0: 1\n", ...layers });
    expect(run(atOnce("confshift merge a.yaml $i.json --in-place")).stdout).toBe("");
    expect(read("a.yaml").match(/^k\d+: 1$/gm)).toHaveLength(21);
  });

  test("a file that is reached by two hard links", () => {
    const { run, read } = home({ "0/a.yaml": "k0: 1\n" });
    run("mkdir 1; ln 0/a.yaml 1/b.yaml");
    expect(run(atOnce("confshift set $((i % 2))/*.yaml k$i 1")).stdout).toBe("");
    expect(read("1/b.yaml").match(/^k\d+: 1$/gm)).toHaveLength(21);
  });

  test("a file whose lock a killed process left", (context) => {
    need(context, "strace");
    const { run, read } = home({ "a.yaml": "k0: 1\n" });
    run(signalled("KILL", "fsync", ".a.yaml.confshift-new", "set a.yaml lost 1"));
    expect(run("ls -A").stdout).toContain(".a.yaml.confshift-lock");
    expect(run(atOnce("confshift set a.yaml k$i 1")).stdout).toBe("");
    expect(read("a.yaml").match(/^k\d+: 1$/gm)).toHaveLength(21);
    expect(run("ls -A").stdout).toBe("a.yaml\n");
  });
});

test("a lock is abandoned even if another process has its holder's id by now", (context) => {
  need(context, "strace");
  const { run, read } = home({ ".gitconfig": "[a]\nk = 1\n" });
  run(signalled("KILL", "fsync", "..gitconfig.confshift-new", "set .gitconfig a.k 2"));
  const reuse = `sed -i 's/^confshift [0-9]*/confshift ${process.pid}/' .gitconfig.lock ..gitconfig.confshift-lock`;
  expect(run(`${reuse} && confshift set .gitconfig a.k 3; ls -A`)).toMatchObject({
    stdout: ".gitconfig\n",
    stderr: "",
  });
  expect(read(".gitconfig")).toBe("[a]\nk = 3\n");
});

describe("git's lock", () => {
  test("keeps git and confshift from losing each other's changes", (context) => {
    need(context, "git");
    const { run } = home({ ".gitconfig": "[ours]\n\tk0 = 0\n" });
    // git does not wait for a lock, so it is tried again.
    const git = "until git config --global theirs.k$i 1 2>/dev/null; do sleep 0.01; done";
    expect(run(atOnce(`confshift set .gitconfig ours.k$i 1 && ${git}`)).stdout).toBe("");
    expect(run("git config --global --list | wc -l").stdout.trim()).toBe("41");
  });

  test("is waited for, and the file is read after that", () => {
    const { run, read } = home({ ".gitconfig": "[a]\nk = 1\n", ".gitconfig.lock": "[a]\nk = 1\nj = 1\n" });
    const git = "sleep 1; mv .gitconfig.lock .gitconfig";
    expect(run(`{ ${git}; } & confshift set .gitconfig a.k 2`).status).toBe(0);
    expect(read(".gitconfig")).toBe("[a]\nk = 2\nj = 1\n");
  });

  test("is left to its owner when the wait ends", () => {
    const { run, read } = home({ ".gitconfig": "[a]\nk = 1\n", ".gitconfig.lock": "theirs" });
    const { status, stderr } = run("confshift set .gitconfig a.k 2");
    expect(status).toBe(2);
    expect(stderr).toMatch(/\.gitconfig is locked: .*\.gitconfig\.lock exists/);
    expect([read(".gitconfig"), read(".gitconfig.lock")]).toEqual(["[a]\nk = 1\n", "theirs"]);
    expect(run("ls -A").stdout).toBe(".gitconfig\n.gitconfig.lock\n");
  });

  test("is not looked for beside other files", () => {
    const { run, read } = home({ Pipfile: '[packages]\nrich = "*"\n', "Pipfile.lock": "{}" });
    expect(run("confshift set Pipfile packages.rich any --from toml").status).toBe(0);
    expect(read("Pipfile.lock")).toBe("{}");
  });
});

describe.for([
  { signal: "INT", status: 130 },
  { signal: "TERM", status: 143 },
  { signal: "HUP", status: 129 },
])("SIG$signal ends the process, and leaves a whole file and no lock", ({ signal, status }) => {
  test.for([
    { name: "as the lock is made", call: "openat", file: "..gitconfig.confshift-lock" },
    { name: "as git's lock is made", call: "openat", file: ".gitconfig.lock" },
    { name: "as the new file is written", call: "write", file: "..gitconfig.confshift-new" },
    {
      name: "as a hard link is written in place",
      call: "pwrite64",
      file: ".gitconfig",
      before: "ln .gitconfig d/link",
    },
  ])("$name", ({ call, file, before = "" }, context) => {
    need(context, "strace");
    const { run, read } = home({ ".gitconfig": "[a]\nk = 1\n", "d/empty": "" });
    run(before);
    expect(run(`${signalled(signal, call, file, "set .gitconfig a.k 22")}; echo $?`).stdout).toBe(`${status}\n`);
    expect(read(".gitconfig")).toBe("[a]\nk = 22\n");
    expect(run("ls -A").stdout).toBe(".gitconfig\nd\n");
  });
});

test("Ctrl-C stops a conversion of many files after the one that is being written", (context) => {
  need(context, "strace");
  const { run } = home({ "a.json": "{}", "b.json": "{}", "c.json": "{}" });
  const command = signalled("INT", "write", "out/.b.yaml.confshift-new", "convert *.json --to yaml --out-dir out");
  expect(run(`${command}; echo $?; ls -A out`).stdout).toBe("130\na.yaml\nb.yaml\n");
});

test("a signal ends the wait for a lock, and nothing is changed", () => {
  const { run, read } = home({ ".gitconfig": "[a]\nk = 1\n", ".gitconfig.lock": "theirs" });
  const command = `"$NODE" "$CLI" set .gitconfig a.k 2 & sleep 2; kill $!; wait $!; echo $?; ls -A`;
  expect(run(command)).toMatchObject({ stdout: "143\n.gitconfig\n.gitconfig.lock\n", stderr: "" });
  expect(read(".gitconfig")).toBe("[a]\nk = 1\n");
});

test("a write in place that is killed leaves the old text, and the next edit says where", (context) => {
  need(context, "strace");
  const { run, read } = home({ "a.yaml": "k: a long value\n" });
  run(`ln a.yaml b.yaml; ${signalled("KILL", "ftruncate", "a.yaml", "set a.yaml k 1")}`);
  const { status, stderr } = run("confshift set a.yaml j 1");
  expect(status).toBe(2);
  expect(stderr).toMatch(/an earlier write to a\.yaml was cut off.*\n.*\.a\.yaml\.confshift-backup/);
  run("cp .a.yaml.confshift-backup a.yaml; rm .a.yaml.confshift-backup; confshift set a.yaml j 1");
  expect(read("b.yaml")).toBe("k: a long value\nj: 1\n");
});

test.for(["pwrite64", "fsync"])("a kill at the backup's %s leaves no backup, and the file whole", (call, context) => {
  need(context, "strace");
  const { run, read } = home({ "a.yaml": "k: 1\n" });
  run(`ln a.yaml b.yaml; ${signalled("KILL", call, ".a.yaml.confshift-new", "set a.yaml k 2")}`);
  expect(run("LC_ALL=C ls -A").stdout).toBe(".a.yaml.confshift-lock\n.a.yaml.confshift-new\na.yaml\nb.yaml\n");
  expect(run("confshift set a.yaml j 1; ls -A")).toMatchObject({ stdout: "a.yaml\nb.yaml\n", stderr: "" });
  expect(read("b.yaml")).toBe("k: 1\nj: 1\n");
});
