import { expect, test } from "vitest";
import { need } from "../src/support/programs.js";
import { home } from "./home.js";

const FILES = { "package.json": '{"a": 1,}', "a.yaml": "# why\na: 1\n", ".env": "A=1\nDB_PASSWORD=hunter2\nB=2\n" };
const run = (command) => home(FILES).run(command);

test.for([
  ["check package.json --strict", "not-strict-json"],
  ["convert a.yaml --to json --strict", "comments-dropped"],
])("%s passes, in silence, only once %s is allowed", ([words, code]) => {
  expect(run(`confshift ${words} --allow respelled`)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(code),
  });
  expect(run(`confshift ${words} --allow respelled --allow ${code}`)).toMatchObject({ status: 0, stderr: "" });
});

test("an error cannot be allowed", () => {
  expect(run("confshift get a.yaml b --allow key-not-found").status).toBe(1);
});

test("--diagnostics github writes annotations", () => {
  expect(run("confshift check package.json --diagnostics github").stderr).toMatch(
    /^::warning file=package\.json,line=1,col=8,endColumn=8,title=not-strict-json::/,
  );
});

test("a dry run beside a secret does not show it, and patch still applies it", (context) => {
  need(context, "patch");
  const { stdout } = run(
    "confshift set .env B 3 --dry-run > change && patch -s -p0 < change && cat change && tail -1 .env",
  );
  expect(stdout).toBe("--- .env\n+++ .env\n@@ -3,1 +3,1 @@\n-B=2\n+B=3\nB=3\n");
});
