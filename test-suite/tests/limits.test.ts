import { describe, expect, test } from "vitest";
import { shell } from "../src/support/cli.js";
import { inFolder } from "../src/support/scratch.js";

const lines = (count, line) => Array.from({ length: count }, (_, index) => `${line(index)}\n`).join("");
const run = (files, command, env) => inFolder(files, (folder) => shell(folder, command, { env }));

test.for([
  { name: "big.yaml", line: (index) => `key${index}: 1` },
  { name: "big.toml", line: (index) => `key${index} = 1` },
  { name: "big.ini", line: (index) => `key${index} = 1` },
  { name: "big.jsonl", line: (index) => `{"n":${index}}` },
])("$name is refused in a heap that is too small for it, with advice", ({ name, line }) => {
  const env = { NODE_OPTIONS: "--max-old-space-size=64" };
  const { status, stdout, stderr } = run({ [name]: lines(600_000, line) }, `confshift convert ${name} --to json`, env);
  expect({ status, stdout }).toEqual({ status: 1, stdout: "" });
  expect(stderr).toMatch(/too large for Node's heap of 64 MiB \[limit\].*--max-old-space-size=256/s);
});

describe("a flood of diagnostics", () => {
  test("is cut short by check, which still counts them all", () => {
    const { stderr } = run({ "bad.jsonc": `[${"x,".repeat(5000)}]` }, "confshift check bad.jsonc");
    expect(stderr.match(/is not a JSON value/g)).toHaveLength(200);
    expect(stderr).toMatch(/and 4800 more \[syntax\].*5000 errors/s);
  });

  test("is cut short as JSON where each repeats a long path", () => {
    const files = { "nulls.json": `{"${"k".repeat(20_000)}": [${"null,".repeat(5000)}]}` };
    const { stderr } = run(files, "confshift convert nulls.json --to toml --diagnostics json");
    expect(stderr.length).toBeLessThan(20e6);
    expect(JSON.parse(stderr).at(-1).code).toBe("too-many-diagnostics");
  });
});
