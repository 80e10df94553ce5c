import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../src/support/cli.js";

const SECRET = "hunter2";
const BROKEN = `{\n  "password": "${SECRET}",\n  "port": ,\n}`;

test("Node's report of an uncaught error holds nothing of the file's text", () => {
  const program = 'import { parse } from "@confshift/json"; parse(process.env.TEXT);';
  const options = { cwd: join(ROOT, "test-suite"), input: program, env: { TEXT: BROKEN }, encoding: "utf8" };
  const { stderr } = spawnSync(process.execPath, ["--input-type=module"], options);
  expect(stderr).toContain("<input>:3:11: expected a value");
  expect(stderr).not.toContain(SECRET);
});
