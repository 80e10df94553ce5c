import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { set } from "@confshift/convert";
import * as anyFormat from "@confshift/convert/node";
import { readSource, updateFile } from "@confshift/core/node";
import * as json from "@confshift/json/node";
import * as pom from "@confshift/pom/node";
import * as toml from "@confshift/toml/node";
import * as yaml from "@confshift/yaml/node";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { ROOT } from "../src/support/cli.js";
import { home } from "./home.js";

describe.for([
  { name: "json", entry: json, file: "a.jsonc", given: '// why\n{"port": 80}\n' },
  { name: "yaml", entry: yaml, file: "a.yaml", given: "# why\nport: 80\n" },
  { name: "toml", entry: toml, file: "a.toml", given: "# why\nport = 80\n" },
  { name: "pom", entry: pom, file: "a.pom", given: "# why\nport = 80\n" },
  { name: "convert", entry: anyFormat, file: "a.yml", given: "# why\nport: 80\n" },
])("$name/node", ({ entry: { parseFile, editFile }, file, given }) => {
  test("reads a file by its path or URL", () => {
    const path = join(home({ [file]: given }).folder, file);
    expect([parseFile(path), parseFile(pathToFileURL(path))]).toEqual([{ port: 80 }, { port: 80 }]);
  });

  test("edits a file in its own encoding, and says whether it changed", () => {
    const path = join(home({ [file]: Buffer.from(`\ufeff${given}`, "utf16le") }).folder, file);
    expect([editFile(path, "port", 443), editFile(path, "port", 443)]).toEqual([true, false]);
    expect(readFileSync(path, "utf16le")).toBe(`\ufeff${given.replace("80", "443")}`);
  });

  test("creates a file only on request", () => {
    const path = join(home().folder, file);
    const edits = [{ type: "set", path: "port", value: 80 }];
    expect(() => editFile(path, edits)).toThrow(`cannot read ${path}: no such file or folder`);
    editFile(path, { edits, create: true });
    expect(parseFile(path)).toEqual({ port: 80 });
  });

  test("leaves the file and no lock when an edit fails", () => {
    const { folder, read } = home({ [file]: given });
    expect(() => editFile(join(folder, file), "gone", undefined)).toThrow(file);
    expect([read(file), readdirSync(folder)]).toEqual([given, [file]]);
  });
});

test("a leading ~ is the home folder", () => {
  vi.stubEnv("HOME", home({ "a.toml": "k = 1\n" }).folder);
  onTestFinished(() => vi.unstubAllEnvs());
  expect(readSource("~/a.toml").text).toBe("k = 1\n");
});

test("a file's name shows JSON Lines", () => {
  expect(json.parseFile(join(home({ "a.jsonl": '{"k": 1}\n' }).folder, "a.jsonl"))).toEqual([{ k: 1 }]);
});

test("a guessed encoding is heard once", () => {
  const path = join(home({ "a.yaml": Buffer.from("k: café\n", "latin1") }).folder, "a.yaml");
  const heard = [];
  anyFormat.editFile(path, "j", 1, { onDiagnostic: ({ code }) => heard.push(code) });
  expect(heard).toEqual(["guessed-encoding"]);
});

test("an edit does not overwrite what a program without a lock wrote meanwhile", () => {
  const { folder, run, read } = home({ "a.yaml": "k: 1\n" });
  const edit = (source) => {
    run("echo 'theirs: 1' >> a.yaml");
    return set(source, "k", "2");
  };
  expect(() => updateFile(join(folder, "a.yaml"), edit)).toThrow("changed by another program");
  expect(read("a.yaml")).toBe("k: 1\ntheirs: 1\n");
});

test("an edit within an edit of the same file is refused, not waited for", () => {
  const path = join(home({ "a.yaml": "k: 1\n" }).folder, "a.yaml");
  expect(() => updateFile(path, () => yaml.editFile(path, "k", 2))).toThrow("is being edited already");
});

test.for([{ lockSuffix: ".lock" }, { gitLock: true }])("%o takes the lock of the file's own program", (options) => {
  const { folder } = home({ config: "" });
  const locked = [];
  const edit = (source) => {
    locked.push(...readdirSync(folder));
    return { source, diagnostics: [] };
  };
  updateFile(join(folder, "config"), edit, options);
  expect(locked).toContain("config.lock");
  expect(readdirSync(folder)).toEqual(["config"]);
});

describe("in a program of its own", () => {
  function runProgram(body) {
    const { folder, read } = home({ "a.yaml": "k: 1\n" });
    const input = `import { updateFile } from "@confshift/core/node";
      const update = (work) => updateFile(process.env.FILE, (source) => {
        work();
        return { source: { ...source, text: "k: 2" }, diagnostics: [] };
      });
      ${body}`;
    const options = { cwd: join(ROOT, "test-suite"), input, env: { FILE: join(folder, "a.yaml") }, encoding: "utf8" };
    const { stdout, stderr, signal, status } = spawnSync(process.execPath, ["--input-type=module"], options);
    return { stdout, stderr, signal, status, text: read("a.yaml"), files: readdirSync(folder) };
  }

  test("a signal during an edit ends the process after it", () => {
    const result = runProgram('update(() => process.kill(process.pid, "SIGTERM"));');
    expect(result).toMatchObject({ signal: "SIGTERM", text: "k: 2", files: ["a.yaml"] });
  });

  test("the program's own listener hears that signal once, and decides", () => {
    const result = runProgram(`process.on("SIGTERM", () => console.log("heard"));
      update(() => process.kill(process.pid, "SIGTERM"));`);
    expect(result).toMatchObject({ status: 0, stdout: "heard\n" });
  });

  test("no listener of ours stays behind", () => {
    const result = runProgram(
      'update(() => {}); process.on("exit", () => console.log(process.listenerCount("SIGINT")));',
    );
    expect(result.stdout).toBe("0\n");
  });

  test("a save needs no process.getBuiltinModule, which Node 22.2 lacks", () => {
    const result = runProgram(`import { chmodSync } from "node:fs";
      delete process.getBuiltinModule;
      update(() => chmodSync(process.env.FILE, 0o640));`);
    expect(result).toMatchObject({ status: 0, text: "k: 2" });
  });

  test("an undefined value's removal is told to the listener, or else on standard error, before any exit", () => {
    const remove = (options) =>
      runProgram(`import { editFile } from "@confshift/yaml/node";
        console.log(editFile(process.env.FILE, "k", undefined, ${options})); process.exit();`);
    const told = /a\.yaml: the value is undefined, so k is removed/;
    expect(remove("{}")).toMatchObject({ status: 0, stdout: "true\n", stderr: expect.stringMatching(told) });
    expect(remove("{ onDiagnostic: ({ code }) => console.log(code) }")).toMatchObject({
      stdout: "assumed\ntrue\n",
      stderr: "",
    });
  });

  test("process.exit during an edit leaves no lock", () => {
    expect(runProgram("update(() => process.exit(3));")).toMatchObject({
      status: 3,
      text: "k: 1\n",
      files: ["a.yaml"],
    });
  });
});
