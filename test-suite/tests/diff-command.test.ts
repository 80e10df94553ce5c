import { expect, test } from "vitest";
import { home } from "./home.js";

test("--keys-only prints no value, in a difference or in what decoding finds", () => {
  const { run } = home({ ".env.example": "A=\nB=\n" });
  run(String.raw`printf 'A=hunter2\nc=caf\351hunter2\n' > .env`);
  for (const form of ["", "--json --diagnostics json"]) {
    const { status, stdout, stderr } = run(`confshift diff .env.example .env --keys-only ${form}`);
    expect(status).toBe(1);
    expect(stdout).toMatch(/removed\W+(?:path\W+)?B\b.*added\W+(?:path\W+)?c\b/s);
    expect(stderr).toContain("guessed-encoding");
    expect(stdout + stderr).not.toMatch(/hunter2|caf|\*/);
  }
});

test("--json keeps indexes in its paths, and names the item beside them", () => {
  const { run } = home({ "a.yaml": "- {name: a, v: 1}\n", "b.yaml": "- x\n- {name: a, v: 2}\n" });
  expect(JSON.parse(run("confshift diff a.yaml b.yaml --json").stdout)).toMatchObject([
    { kind: "added", path: "[0]", after: { value: "x" } },
    { kind: "changed", path: "[0].v", afterPath: "[1].v", selector: "[name=a].v", before: { value: 1, line: 1 } },
  ]);
});

test("a reference is told from the text of its letters", () => {
  const { run } = home({ "a.env": "A=$X\n", "b.env": "A='$X'\n" });
  expect(run("confshift diff a.env b.env").stdout).toMatch(/- "\$X" \(expands\) {2}a\.env.*\n.*\+ "\$X" {2}b\.env/);
});
