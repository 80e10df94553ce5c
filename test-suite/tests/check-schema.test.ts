import { join } from "node:path";
import { build } from "esbuild";
import { describe, expect, test } from "vitest";
import { ROOT } from "../src/support/cli.js";
import { home } from "./home.js";

const PORT = '{"required": ["port"], "properties": {"port": {"type": "integer"}}}';

describe("check --schema", () => {
  test.for([
    {
      name: "valid files of several formats pass in silence",
      files: { "s.json": PORT, "a.toml": "port = 1\n", "b.pom": "port = 0x1\n", "c.ini": "port = +1\n" },
      command: "confshift check a.toml b.pom c.ini --schema s.json",
      status: 0,
      stderr: /^$/,
    },
    {
      name: "every file is checked, and broken syntax is said once",
      files: { "s.json": PORT, "a.json": "{", "b.yaml": "port: x\n" },
      command: "confshift check a.json b.yaml --schema s.json",
      status: 1,
      stderr:
        /^a\.json:1.*\[syntax\]\n.*b\.yaml:1:7: error: port: expected an integer.*\n2 errors and 0 warnings in 2 files\n$/s,
    },
    {
      name: "a reference counts from the schema's folder",
      files: { "s/app.yaml": "$ref: parts/port.json\n", "s/parts/port.json": PORT, "a.yaml": "{}\n" },
      command: "confshift check a.yaml --schema s/app.yaml",
      status: 1,
      stderr: /"port" is missing/,
    },
    {
      name: "the schema may come from standard input, and --from is not about it",
      files: { "s.json": PORT, a: "port = 0x1\n" },
      command: "confshift check a --from pom --schema - < s.json",
      status: 0,
      stderr: /^$/,
    },
    {
      name: "an included file is validated with --follow-includes",
      files: {
        "s.yaml": "properties: {db: {properties: {port: {type: integer}}}}\n",
        gitconfig: "[include]\n\tpath = more\n",
        more: "[db]\n\tport = x\n",
      },
      command:
        "confshift check gitconfig --schema s.yaml && confshift check gitconfig --schema s.yaml --follow-includes",
      status: 1,
      stderr: /^more:2:9: error: db\.port: expected an integer/,
    },
    {
      name: "each line of JSON Lines is a document",
      files: { "s.json": PORT, "a.jsonl": '{"port": 1}\n{}\n' },
      command: "confshift check a.jsonl --schema s.json",
      status: 1,
      stderr: /^a\.jsonl:2:1: error: \[1\]: the key "port" is missing/,
    },
    {
      name: "a faulty schema is no fault of the file",
      files: { "s.yaml": "type: [\n", "a.yaml": "{}\n" },
      command: "confshift check a.yaml --schema s.yaml",
      status: 2,
      stderr: /^s\.yaml:.*\[invalid-schema\]/,
    },
    {
      name: "an address is refused",
      files: { "a.yaml": "{}\n" },
      command: "confshift check a.yaml --schema https://example.invalid/s.json",
      status: 2,
      stderr: /never uses the network/,
    },
  ])("$name", ({ files, command, status, stderr }) => {
    expect(home(files).run(command)).toMatchObject({ status, stdout: "", stderr: expect.stringMatching(stderr) });
  });
});

test.for([
  { entry: "@confshift/schema", hasAjv: false },
  { entry: "@confshift/convert", hasAjv: false },
  { entry: "@confshift/schema/json-schema", hasAjv: true },
])("$entry loads Ajv: $hasAjv", async ({ entry, hasAjv }) => {
  const stdin = { contents: `export * from "${entry}";`, resolveDir: join(ROOT, "test-suite") };
  const { metafile } = await build({ stdin, bundle: true, format: "esm", write: false, metafile: true });
  expect(Object.keys(metafile.inputs).some((path) => path.includes("/ajv/"))).toBe(hasAjv);
});
