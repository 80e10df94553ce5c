import { spawnSync } from "node:child_process";
import { cpSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { CLI } from "../src/support/cli.js";
import { need } from "../src/support/programs.js";
import { home } from "./home.js";

// The system needs no account for these users and this group.
const [OWNER, MEMBER, STRANGER, TEAM] = [61001, 61002, 61003, 61000];

/** A folder `d` that the team may write in, and a shell in which `as USER WORDS` runs the CLI as one of the team. */
function sharedHome(context) {
  need(context, "setpriv");
  if (process.getuid() !== 0) context.skip("only root can act as other users");
  const { folder, run, read } = home({ "d/a.yaml": "k: 1\n" });
  cpSync(dirname(CLI), join(folder, "cli"), { recursive: true });
  run(`cp "$NODE" cli/node; chmod -R a+rX .; chown -R ${OWNER}:${TEAM} d; chmod 775 d`);
  const as = `as() { setpriv --reuid $1 --regid $1 --groups ${TEAM} cli/node cli/confshift.cjs "\${@:2}"; }`;
  return { read, run: (command) => run(`${as}\n${command}`) };
}

const ATTRIBUTES = "stat -c '%u %g %a' d/a.yaml; getfacl -n d/a.yaml";

describe("an edit keeps owner, group, mode and ACL", () => {
  test.for([
    { name: "when root edits a user's file", given: "chmod 640 d/a.yaml", edit: "confshift" },
    { name: "when a member of the group edits", given: "chmod 660 d/a.yaml", edit: `as ${MEMBER}` },
    { name: "when the file's group is not the owner's own", given: "chmod 640 d/a.yaml", edit: `as ${OWNER}` },
    { name: "when the owner is not in the file's group", given: `chgrp ${STRANGER} d/a.yaml`, edit: `as ${OWNER}` },
    { name: "when the file has an ACL", given: `setfacl -m u:${STRANGER}:rw,g::-,o::- d/a.yaml`, edit: `as ${OWNER}` },
    { name: "when only the ACL allows the edit", given: `setfacl -m u:${MEMBER}:rw d/a.yaml`, edit: `as ${MEMBER}` },
    { name: "when the folder gives new files an ACL", given: `setfacl -d -m u:${STRANGER}:rw d`, edit: `as ${OWNER}` },
    { name: "when the folder cannot be written to", given: "chmod 555 d", edit: `as ${OWNER}` },
    { name: "when the folder is sticky", given: "chown 0 d; chmod 1777 d; chmod 666 d/a.yaml", edit: `as ${MEMBER}` },
    { name: "when the mode has its special bits", given: "chmod 6750 d/a.yaml", edit: `as ${OWNER}` },
  ])("$name", ({ given, edit }, context) => {
    need(context, "setfacl");
    const { run, read } = sharedHome(context);
    const before = run(`${given}; ${ATTRIBUTES}`);
    expect(before.stderr).toBe("");
    expect(run(`${edit} set d/a.yaml k 22`)).toMatchObject({ status: 0, stderr: "" });
    expect(read("d/a.yaml")).toBe("k: 22\n");
    expect(run(ATTRIBUTES).stdout).toBe(before.stdout);
    expect(run("ls -A d; ls /tmp/confshift-$(stat -c %d-%i d/a.yaml).*").stdout).toBe("a.yaml\n");
  });
});

test("an edit keeps extended attributes, and replaces the file in one step", (context) => {
  need(context, "python3");
  const { run } = home({ "a.yaml": "k: 1\n" });
  if (run(`python3 -c 'import os; os.setxattr("a.yaml", "user.origin", b"ops")'`).status !== 0) {
    context.skip("this file system has no extended attributes");
  }
  // A reader that has the file open goes on seeing the old text only if the new text went into a new file.
  expect(run("{ confshift set a.yaml k 2; cat; } < a.yaml").stdout).toBe("k: 1\n");
  expect(run(`python3 -c 'import os; print(os.getxattr("a.yaml", "user.origin"))'`).stdout).toBe("b'ops'\n");
});

test.for([
  { name: "an edit by confshift", next: "confshift set a.yaml j 1" },
  { name: "a later write by another program", next: "sleep 1; echo 'j: 1' >> a.yaml" },
])("extended attributes are kept after $name too", ({ next }, context) => {
  need(context, "python3");
  const { run } = home({ "a.yaml": "k: 1\n" });
  if (run(`python3 -c 'import os; os.setxattr("a.yaml", "user.origin", b"ops")'`).status !== 0) {
    context.skip("this file system has no extended attributes");
  }
  run(`${next}; confshift set a.yaml k 2`);
  expect(run(`cat a.yaml; python3 -c 'import os; print(os.listxattr("a.yaml"))'`).stdout).toMatch(/k: 2.*user.origin/s);
});

test("an ACL that grants a right is kept, even where a write has hidden that it was set", (context) => {
  need(context, "setfacl");
  const { run } = home({ "a.yaml": "k: 1\n" });
  const before = run(`setfacl -m u:${STRANGER}:rw a.yaml; echo 'j: 1' >> a.yaml; getfacl -n a.yaml`).stdout;
  expect(run("confshift set a.yaml k 2 && getfacl -n a.yaml").stdout).toBe(before);
  expect(before).toContain(`user:${STRANGER}:rw-`);
});

test("one usual save after another renames, and starts no process", (context) => {
  need(context, "strace");
  const { run } = home();
  if (run("stat -c %W .").stdout.trim() === "0") context.skip("this file system does not say when a file was created");
  const { stderr } = run(`umask 022; echo 'k: 1' > a.yaml
    for k in 2 3; do strace -fqq -e trace=/^execve,/^rename "$NODE" "$CLI" set a.yaml k $k; done`);
  expect(stderr.match(/execve|rename/g)).toEqual(["execve", "rename", "execve", "rename"]);
});

test("users who can and who cannot write in the folder lose none of each other's edits", (context) => {
  const { run, read } = sharedHome(context);
  run("chmod 755 d; chmod 660 d/a.yaml");
  const edits = `for i in $(seq 20); do as $((${OWNER} + i % 2)) set d/a.yaml k$i 1 & done; wait`;
  expect(run(edits).stderr).toBe("");
  expect(read("d/a.yaml").match(/^k\d+: 1$/gm)).toHaveLength(20);
});

describe("a write that may not be made is refused, and changes nothing", () => {
  test.for([
    {
      name: "a read-only file in a folder that allows a rename",
      given: "chmod 444 d/a.yaml",
      command: `as ${OWNER} set d/a.yaml k 2`,
      cause: "cannot write d/a.yaml: permission denied",
    },
    {
      name: "a new file in a folder that cannot be written to",
      given: "chmod 555 d",
      command: `as ${OWNER} convert d/a.yaml -o d/b.json`,
      cause: "cannot write d/b.json: permission denied",
    },
    {
      name: "a private input over someone else's public file",
      given: `chmod 666 d/a.yaml; echo '{}' > secret.json; chown ${MEMBER} secret.json; chmod 600 secret.json`,
      command: `as ${MEMBER} convert secret.json -o d/a.yaml --force`,
      cause: "more users may read it than the input",
    },
  ])("$name", ({ given, command, cause }, context) => {
    const { run, read } = sharedHome(context);
    expect(run(`${given}; ${command}`)).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
    expect([read("d/a.yaml"), run("ls -A d").stdout]).toEqual(["k: 1\n", "a.yaml\n"]);
  });
});

describe("with mounts of its own", () => {
  function mounting(context, files) {
    need(context, "unshare");
    if (spawnSync("unshare", ["-rm", "true"]).status !== 0) context.skip("this system allows no mounts");
    const { run, read } = home(files);
    const input = (script) => `confshift() { "$NODE" "$CLI" "$@"; }\n${script}`;
    return { read, run: (script) => run("unshare -rm bash", { input: input(script) }) };
  }

  test("without GNU cp, a file is still replaced in one step, and keeps its mode", (context) => {
    const { run, read } = mounting(context, { "a.yaml": "k: 1\n" });
    const script = `chmod 640 a.yaml; mount --bind /bin/false /bin/cp
      { confshift set a.yaml k 2; cat; } < a.yaml; stat -c %a a.yaml`;
    expect(run(script)).toMatchObject({ stdout: "k: 1\n640\n", stderr: "" });
    expect(read("a.yaml")).toBe("k: 2\n");
  });

  test("a bind-mounted file is written in place", (context) => {
    const { run, read } = mounting(context, { "host.yaml": "k: 1\n", "app/a.yaml": "" });
    const script = "mount --bind host.yaml app/a.yaml; confshift set app/a.yaml k 2; ls -A app";
    expect(run(script)).toMatchObject({ stdout: "a.yaml\n", stderr: "" });
    expect(read("host.yaml")).toBe("k: 2\n");
  });

  test("so is one in a read-only folder", (context) => {
    const { run, read } = mounting(context, { "host.yaml": "k: 1\n", "app/a.yaml": "" });
    const script = "mount --bind -o ro app app; mount --bind host.yaml app/a.yaml; confshift set app/a.yaml k 2";
    expect(run(script)).toMatchObject({ status: 0, stderr: "" });
    expect(read("host.yaml")).toBe("k: 2\n");
  });

  test("a read-only mount is named as the cause", (context) => {
    const { run } = mounting(context, { "host.yaml": "k: 1\n", "a.yaml": "" });
    const { stderr } = run("mount --bind -o ro host.yaml a.yaml; confshift set a.yaml k 2");
    expect(stderr).toBe("error: cannot write a.yaml: the file system is read-only [io]\n");
  });

  test.for([
    { name: "that is replaced", given: "" },
    { name: "that is written in place", given: "ln small/a.yaml small/b.yaml" },
  ])("a full disk leaves whole a file $name", ({ given }, context) => {
    const { run } = mounting(context, { "large.json": JSON.stringify({ k: "x".repeat(100_000) }), "small/empty": "" });
    const { stdout, stderr } = run(`mount -t tmpfs -o size=32k none small; echo "k: 1" > small/a.yaml; ${given}
      confshift merge small/a.yaml large.json --in-place; cat small/a.yaml; ls -A small | grep confshift`);
    expect([stdout, stderr]).toEqual(["k: 1\n", "error: cannot write small/a.yaml: the disk is full [io]\n"]);
  });
});
