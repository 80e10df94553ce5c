import { cpSync, readdirSync, statSync, truncateSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { CLI } from "../src/support/cli.js";
import { home } from "./home.js";

/** Prints the name of each script that is compiled, with a mark where it had no bytecode that V8 took. */
const WATCH = `const vm = require("node:vm");
vm.Script = class extends vm.Script {
  constructor(code, options) {
    super(code, options);
    process.stderr.write("loads " + require("node:path").basename(options.filename, ".script") + (this.cachedDataRejected === false ? "" : "!") + "\\n");
  }
};`;

const FILES = {
  "watch.cjs": WATCH,
  "a.yaml": "port: 1\n",
  "a.toml": "port = 1\n",
  "a.json": '{"port": 1}',
  "a.ini": "port = 1\n",
  "s.json": '{"required": ["port"]}',
  "middling.yaml": Array.from({ length: 5000 }, (_, index) => `key-${index}: 1\n`).join(""),
  "large.yaml": Array.from({ length: 20_000 }, (_, index) => `key-${index}: 1\n`).join(""),
};

function scriptsOf(command) {
  const { status, stderr } = home(FILES).run(command, { env: { NODE_OPTIONS: "--require ./watch.cjs" } });
  expect(status, stderr).toBe(0);
  return stderr.match(/(?<=^loads ).*/gm);
}

const FORMATS = ["tigrc", "json", "xml", "toml", "gitconfig", "pom", "yaml", "env", "ini", "properties"];

test.for([
  ["convert a.yaml --to json", ["yaml", "json"]],
  ["convert a.json --to toml", ["json", "toml"]],
  ["convert a.ini --to json", ["ini", "json"]],
  ["get a.toml port", ["toml"]],
  ["set a.yaml port 2", ["yaml"]],
  ["check a.yaml a.toml", ["yaml", "toml"]],
  ["--version", []],
])("%s loads only its own formats, and no library", ([line, formats]) => {
  const scripts = scriptsOf(`confshift ${line}`);
  expect(scripts.filter((name) => FORMATS.includes(name))).toEqual(formats);
  expect(scripts.filter((name) => /^library|!$/.test(name))).toEqual([]);
});

test("the validator is loaded only for a schema", () => {
  expect(scriptsOf("confshift check a.json --schema s.json").join()).toContain("ajv");
  expect(scriptsOf("confshift check a.json").join()).not.toContain("ajv");
});

test.for(["middling.yaml", "large.yaml"])("the bytecode also serves after V8 is tuned for %s", (file) => {
  expect(scriptsOf(`confshift convert ${file} --to json`).filter((name) => name.endsWith("!"))).toEqual([]);
});

test.for([0, 0.002, 0.5])("a bytecode cache that is cut to %d of its size costs only time", (share) => {
  const { folder, run } = home(FILES);
  cpSync(dirname(CLI), join(folder, "dist"), { recursive: true });
  const [cache, ...others] = readdirSync(join(folder, "dist")).filter((name) => name.endsWith(".cache"));
  expect(others).toEqual([]);
  truncateSync(join(folder, "dist", cache), Math.floor(statSync(join(folder, "dist", cache)).size * share));
  expect(run('"$NODE" dist/confshift.cjs convert a.yaml --to toml')).toMatchObject({ status: 0, stdout: "port = 1\n" });
});
