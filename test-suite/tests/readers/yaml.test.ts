import { spawnSync } from "node:child_process";
import { convert } from "@confshift/convert";
import fc from "fast-check";
import { expect, test } from "vitest";
import { need } from "../../src/support/programs.js";

test("version 1.1 reads numbers and booleans as PyYAML does", (context) => {
  // Debian's PyYAML is for the system's own Python, which need not be the first on the path.
  const python = ["python3", "/usr/bin/python3"].find((name) => spawnSync(name, ["-c", "import yaml"]).status === 0);
  if (!python) need(context, "PyYAML");
  const part = fc.constantFrom(..."0 0 1 7 8 30 59 60 _ . : :3 0x1F 0b1 0o7 e+1 e1 E-2 yes Off".split(" "));
  const scalar = fc.tuple(fc.constantFrom("", "", "-", "+"), fc.array(part, { minLength: 1, maxLength: 4 }));
  const written = fc
    .sample(scalar, { seed: 20261219, numRuns: 5000 })
    .map(([sign, parts]) => sign + parts.join(""))
    .filter((text) => !text.endsWith(":") && !/e\+\d{3}/.test(text));
  const text = written.map((one) => `- ${one}\n`).join("");
  const script = "import json, sys, yaml; json.dump(yaml.safe_load(sys.stdin), sys.stdout)";
  const judged = JSON.parse(spawnSync(python, ["-c", script], { input: text, encoding: "utf8" }).stdout);
  const found = JSON.parse(convert(text, { from: "yaml", to: "json", yamlVersion: "1.1" }).text);
  // PyYAML adds up the places of base 60 in floating point.
  const rounded = (value, index) => [written[index], typeof value === "number" ? +value.toPrecision(14) + 0 : value];
  expect(found.map(rounded)).toEqual(judged.map(rounded));
});
