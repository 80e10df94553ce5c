import { join } from "node:path";
import { expect, test } from "vitest";
import { pomCases } from "../src/pom-suite.js";
import { ROOT } from "../src/support/cli.js";
import { inFolder } from "../src/support/scratch.js";

test.for(pomCases(join(ROOT, "test-suite/fixtures/pom")))("$name", ({ run }) => {
  expect(run).not.toThrow();
});

test("the runner takes another folder, and fails a wrong case of each suite", () => {
  const files = {
    "parsing/a.pom": "a = 1",
    "parsing/a.flat.pom": 'a = "2"',
    "location/a.pom": "a = 1",
    "location/a.locations.pom": "a = 2",
    "errors/a.pom": "a = 1",
    "interpretation/int.pom": "good.k.a = 1\ngood.k.b = 2",
  };
  inFolder(files, (folder) => {
    const cases = pomCases(folder);
    expect(cases).toHaveLength(4);
    for (const { run } of cases) expect(run).toThrow();
  });
});
