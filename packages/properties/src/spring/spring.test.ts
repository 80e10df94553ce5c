import { convert, detectFormat, get } from "@confshift/convert";
import { createSource } from "@confshift/core";
import { describe, expect, test } from "vitest";
import { editCases, lines } from "#support/edit-cases.js";

const from = "properties:spring";
const PROFILES = lines("server.port=1", "#---", "spring.config.activate.on-profile=dev", "server.port=2");
const dataOf = (text) => JSON.parse(convert(text, { from, to: "json" }).text);

describe("reading", () => {
  // Spring Boot 3.5's loader gave each of these.
  test.for([
    ["a=1\n#---\nb=2", [{ a: 1 }, { b: 2 }]],
    ["a=1\r\n!--- \r\n\r\nb=2", [{ a: 1 }, { b: 2 }]],
    ["a=1\n! c\n#---\nb=2", [{ a: 1 }, { b: 2 }]],
    ["a=1\n# c\n\n#---\n#---\nb=2", [{ a: 1 }, { b: 2 }]],
    ["a=1\n# c\n#---\nb=2", { a: 1, b: 2 }],
    ["a=1\n#---\n\n! c\nb=2", { a: 1, b: 2 }],
    ["a=1\n #---\nb=2\n#----\nc=3", { a: 1, b: 2, c: 3 }],
    ["a=1\n#--- \n#---\nb=2", { a: 1, b: 2 }],
    ["#---\na=1\n#---\n", { a: 1 }],
    ["a=x\\\n#---\nb=2", { a: "x#---", b: 2 }],
  ])("%j", ([given, data]) => {
    expect(dataOf(given)).toEqual(data);
  });

  test.for([
    ["config/application-dev.properties", "a=1", from],
    ["bootstrap.properties", "a=1", from],
    ["orders.properties", PROFILES, from],
    ["gradle.properties", "a=1\n#---\nb=2", undefined],
  ])("the dialect of %s", ([name, text, dialect]) => {
    expect(detectFormat(createSource(text, name)).dialect).toBe(dialect);
  });

  test("under another name, a note names the dialect", () => {
    const { diagnostics } = convert(lines("a=1", "#---", "b=2"), { from: "properties", to: "yaml" });
    expect(diagnostics).toMatchObject([{ severity: "note", suggestion: expect.stringContaining(from) }]);
  });

  test("a path without a document means the first", () => {
    const paths = ["server.port", "[1].server.port", "[spring.config.activate.on-profile=dev].server.port"];
    expect(paths.map((path) => get(PROFILES, path, { from }).text)).toEqual(["1\n", "2\n", "2\n"]);
  });

  test.for([
    ["a separator that a comment undoes", PROFILES.replace("#---", "#---\n# dev"), "doubtful-line"],
    ["letters that Spring takes for Latin-1", "a=café", "reads-differently"],
  ])("%s is a warning", ([, text, code]) => {
    expect(convert(text, { from, to: from }).diagnostics[0]).toMatchObject({ code, severity: "warning" });
  });
});

describe("converting", () => {
  const yaml = lines(
    "app:",
    "  routes:",
    '    "[/api]": x',
    "  hosts:",
    "    - café",
    "---",
    "# For dev",
    "spring:",
    "  config:",
    "    activate:",
    "      on-profile: dev",
    "#---",
    "port: 2",
  );
  const written = lines(
    "app.routes[/api]=x",
    "app.hosts[0]=caf\\u00e9",
    "",
    "# For dev",
    "",
    "#---",
    "spring.config.activate.on-profile=dev",
    "# ---",
    "port=2",
  );

  test.for([from, "properties"])("YAML profiles become documents in %s, with no loss", (to) => {
    expect(convert(yaml, { from: "yaml", to, loss: "strict" })).toMatchObject({
      text: written,
      diagnostics: [{ code: "flat-keys" }],
    });
  });

  test("documents come back as YAML", () => {
    const back = convert(written, { from, to: "yaml", nest: true }).text;
    const asJson = (text) => convert(text, { from: "yaml", to: "json" }).text;
    expect(asJson(back)).toBe(asJson(yaml));
  });

  test("a hint cannot stand below a separator", () => {
    const { text, diagnostics } = convert('a: 1\n---\n---\nb: "2"\n', { from: "yaml", to: from });
    expect([text, diagnostics[0].code]).toEqual([lines("a=1", "", "#---", "b=2"), "hint-omitted"]);
  });

  test("the shorthand for a list is spelled out in a tree", () => {
    expect(JSON.parse(convert("a.b[]=x, 2,", { from, to: "json", nest: true }).text)).toEqual({ a: { b: ["x", 2] } });
  });
});

editCases(from, {
  "a path without a document changes the first": {
    given: PROFILES,
    set: { "server.port": "3", 'app.routes."[/api]"': "x" },
    expect: PROFILES.replace("port=1", "port=3\napp.routes[/api]=x"),
  },
  "a profile is chosen by its name": {
    given: PROFILES,
    set: { "[spring.config.activate.on-profile=dev].a.b": "é" },
    expect: `${PROFILES}a.b=\\u00e9\n`,
  },
  "a document is added": { given: PROFILES, set: { "[2].a": "1" }, expect: `${PROFILES}\n#---\na=1\n` },
  "a document is removed": { given: PROFILES, unset: "[1]", expect: lines("server.port=1") },
  "the first document is removed": { given: lines("a=1", "#---", "b=2"), unset: "[0]", expect: lines("b=2") },
  "a comment that is left does not undo the separator below it": {
    given: lines("a=1", "# Why", "b=1", "#---", "c=1"),
    unset: "b",
    expect: lines("a=1", "# Why", "", "#---", "c=1"),
  },
  "nor the one above it": {
    given: lines("a=1", "#---", "b=1", "# Why", "c=1"),
    unset: "[1].b",
    says: /ignore the separator/,
  },
  "a list is not written over its keys": { given: lines("a[0]=x"), set: { "a[]": "y" }, says: /key a\[0\] a second/ },
});
