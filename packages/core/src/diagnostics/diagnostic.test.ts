import { inspect } from "node:util";
import { check, convert, detectFormat, diff, formats, get, merge, mergeInto, set, unset } from "@confshift/convert";
import { parse } from "@confshift/json";
import { Configuration } from "@confshift/pom";
import { check as checkTigrc, upgrade } from "@confshift/tigrc";
import { parse as parseYaml } from "@confshift/yaml";
import { describe, expect, test } from "vitest";
import { ConfigError, createSource, decode, formatDiagnostic, locate } from "../index.js";

const SECRET = "hunter2";
const BROKEN = `{\n  "password": "${SECRET}",\n  "port": ,\n}`;
const yaml = (rest) => createSource(`password: ${SECRET}\n${rest}`, "app.yaml");
const tigrc = (rest) => createSource(`# ${SECRET}\n${rest}`, "tigrc");

function thrownBy(work) {
  try {
    work();
  } catch (error) {
    return error;
  }
  throw new Error("nothing was thrown");
}

function heardBy(work) {
  const heard = [];
  work({ onDiagnostic: (diagnostic) => heard.push(diagnostic) });
  return heard;
}

describe("a log holds nothing of the file's text", () => {
  test.for([
    { name: "an error of parse", found: () => thrownBy(() => parse(BROKEN)) },
    {
      name: "an error of a getter",
      found: () => thrownBy(() => Configuration.load(`p = ${SECRET}\nn = x`).getInt("n")),
    },
    { name: "what a listener hears", found: () => heardBy((options) => parseYaml(yaml("a: !Ref b"), options)) },
    { name: "a format's diagnostics", found: () => formats.json.parse(BROKEN).diagnostics },
    { name: "decoding's", found: () => decode(Buffer.from(`p = ${SECRET}\nq = café`, "latin1")).diagnostics },
    { name: "detection's", found: () => detectFormat(`# ${SECRET}`).diagnostics },
    { name: "a conversion's", found: () => convert(yaml("a: null"), { to: "toml" }).diagnostics },
    { name: "a lookup's", found: () => get(yaml(""), "port").diagnostics },
    { name: "an edit's", found: () => set(yaml("port: 1"), "port", "x").diagnostics },
    { name: "a removal's", found: () => unset(yaml(""), "port").diagnostics },
    { name: "a comparison's", found: () => diff(yaml("a: ["), yaml("")).diagnostics },
    { name: "a merge's", found: () => merge([yaml(""), yaml("a: [")]).diagnostics },
    { name: "a merge in place's", found: () => mergeInto(yaml(""), [yaml("a: [")]).diagnostics },
    { name: "a check's", found: () => check(tigrc("set tab-sze = 4")) },
    { name: "a check of a tigrc's", found: () => checkTigrc(tigrc("set tab-sze = 4")) },
    { name: "an upgrade's", found: () => upgrade(tigrc("set show-rev-graph = yes")).diagnostics },
  ])("$name", ({ found }) => {
    const value = found();
    const diagnostics = value.diagnostics ?? value;
    expect(diagnostics.find(({ span }) => span).span.source.text).toContain(SECRET);
    const logs = [value, diagnostics.map((diagnostic) => ({ ...diagnostic }))].flatMap((logged) => [
      JSON.stringify(logged),
      inspect(logged, { depth: null }),
      inspect(logged, { depth: null, customInspect: false }),
    ]);
    expect(logs.join("\n")).not.toContain(SECRET);
  });
});

test("an error has the place of its first cause, and keeps it in JSON", () => {
  const error = thrownBy(() => parse(BROKEN, { name: "app.json" }));
  const place = { file: "app.json", line: 3, column: 11 };
  expect(error).toBeInstanceOf(ConfigError);
  expect(error).toMatchObject(place);
  expect(JSON.parse(JSON.stringify(error))).toMatchObject({
    ...place,
    name: "ConfigError",
    message: "app.json:3:11: expected a value",
    diagnostics: [{ code: "syntax", message: "expected a value", span: place }],
  });
});

test("a diagnostic's span still leads to its source, and so do copies of it", () => {
  const source = createSource(BROKEN, "app.json");
  const [diagnostic] = formats.json.parse(source).diagnostics;
  const { span } = diagnostic;
  expect(span.source).toBe(source);
  expect({ ...span }).toEqual({ source, start: span.start, end: span.end });
  expect(locate({ ...span, start: 0 }).line).toBe(1);
  expect(formatDiagnostic(structuredClone(diagnostic))).toContain('3 |   "port": ,');
});
