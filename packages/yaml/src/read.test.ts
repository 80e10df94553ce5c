import { locate, nodeAt, parsePath, toJS } from "@confshift/core";
import { textOf } from "@confshift/core/format";
import { describe, expect, test } from "vitest";
import { yaml } from "./format.js";

const rootOf = (text, options) => yaml.parse(text, options).document.root;
const at = (text, path, options) => nodeAt(rootOf(text, options), parsePath(path));

describe("plain scalars", () => {
  test.for([
    { given: "yes", modern: "yes", old: true },
    { given: "OFF", modern: "OFF", old: false },
    { given: "oFF", modern: "oFF", old: "oFF" },
    { given: "True", modern: true, old: true },
    { given: "~", modern: null, old: null },
    { given: "0644", modern: 644, old: 420 },
    { given: "089", modern: 89, old: "089" },
    { given: "0o17", modern: 15, old: "0o17" },
    { given: "1_000", modern: "1_000", old: 1000 },
    { given: "0b11", modern: "0b11", old: 3 },
    { given: "0b_", modern: "0b_", old: "0b_" },
    { given: "-0x1F", modern: "-0x1F", old: -31 },
    { given: "1:30", modern: "1:30", old: 90 },
    { given: "-1:00:30.5", modern: "-1:00:30.5", old: -3630.5 },
    { given: "8080:80", modern: "8080:80", old: "8080:80" },
    { given: "1_0.2_5e+1", modern: "1_0.2_5e+1", old: 102.5 },
    { given: "1e3", modern: 1000, old: "1e3" },
    { given: "1.2.3", modern: "1.2.3", old: "1.2.3" },
    { given: "-.inf", modern: -Infinity, old: -Infinity },
    { given: "9007199254740993", modern: 9007199254740993n, old: 9007199254740993n },
  ])("$given is $modern in YAML 1.2 and $old in 1.1", ({ given, modern, old }) => {
    expect(toJS(rootOf(given))).toBe(modern);
    expect(toJS(rootOf(given, { yamlVersion: "1.1" }))).toBe(old);
    expect(toJS(rootOf(`%YAML 1.1\n--- ${given}`))).toBe(old);
  });

  test("a file's own %YAML line wins over the option", () => {
    expect(toJS(rootOf("%YAML 1.2\n--- yes", { yamlVersion: "1.1" }))).toBe("yes");
  });

  test("%YAML 1.1 holds for the later documents, until another line says otherwise", () => {
    expect(toJS(rootOf("%YAML 1.1\n--- on\n--- on\n...\n%YAML 1.2\n--- on\n"))).toEqual([true, true, "on"]);
  });

  test.for(["1.1", "1.2"])("a key stays as it is written in YAML %s", (yamlVersion) => {
    expect(Object.keys(toJS(rootOf("on: 1\ny: 2\n0x10: 3\n1_0: 4", { yamlVersion })))).toEqual([
      "on",
      "y",
      "0x10",
      "1_0",
    ]);
  });
});

describe("tags", () => {
  test.for([
    { name: "!!str makes a string", given: "!!str 12", expected: { kind: "string", text: "12" } },
    { name: "!!float makes a float", given: "!!float 2", expected: { kind: "float", text: "2.0" } },
    { name: "!!bool takes 1.1's words", given: "!!bool yes", expected: { kind: "boolean", text: "true" } },
    { name: "!!int takes 1.1's numbers", given: '!!int "0b11"', expected: { kind: "integer", text: "3" } },
    { name: "!!timestamp makes a date", given: "!!timestamp 2031-04-05", expected: { kind: "local-date" } },
    { name: "a program's tag is kept", given: "!Ref 12", expected: { kind: "string", tag: "!Ref" } },
    { name: "a list keeps its tag", given: "!Join [a]", expected: { kind: "list", tag: "!Join" } },
    {
      name: "a handle is resolved",
      given: "%TAG !e! tag:e.org,2000:\n--- !e!x a",
      expected: { tag: "!<tag:e.org,2000:x>" },
    },
  ])("$name", ({ given, expected }) => {
    expect(yaml.parse(given)).toMatchObject({ document: { root: expected }, diagnostics: [] });
  });
});

describe("aliases and merge keys", () => {
  test.for([
    { name: "an alias repeats a value", given: "a: &x [1]\nb: *x", expected: [1] },
    { name: "the latest anchor of a name counts", given: "a: [&x 1, &x 2]\nb: *x", expected: 2 },
    { name: "an alias may be a key", given: "a: &x k\nb: {*x : 1}", expected: { k: 1 } },
    {
      name: "own keys win, then the sources in order",
      given: "a: [&p {m: 1, n: 1}, &q {n: 2, o: 2}]\nb: {m: 9, <<: [*p, *q]}",
      expected: { m: 9, n: 1, o: 2 },
    },
    { name: "a quoted << is a key", given: 'b: {"<<": {k: 1}}', expected: { "<<": { k: 1 } } },
    { name: "two << keys are both merged", given: "b:\n  <<: {k: 1}\n  <<: {k: 2, l: 2}", expected: { k: 1, l: 2 } },
  ])("$name", ({ given, expected }) => {
    expect(toJS(at(given, "b"))).toEqual(expected);
  });
});

describe("warnings", () => {
  test.for([
    { name: "two << keys", given: "<<: {a: 1}\n<<: {b: 2}", code: "duplicate-key", line: 2 },
    { name: "a repeated key", given: "a: 1\nb: 2\na: 3", code: "duplicate-key", line: 3 },
    {
      name: "a repeated key in a large map",
      given: `{${[..."abcdefghijkl"].join(", ")},\n a}`,
      code: "duplicate-key",
      line: 2,
    },
    { name: "a later version", given: "# c\n%YAML 1.3\n---\na: 1", code: "version-differs", line: 2 },
    { name: "another major version", given: "%YAML 2.0\n---\na: 1", code: "version-differs", line: 1 },
    { name: "an unknown directive", given: "%YMAL 1.1\n---\na: 1", code: "doubtful-line", line: 1 },
    { name: "text that does not fit its tag", given: "a: 1\nb: !!int abc", code: "invalid-value", line: 2 },
    { name: "a list with the tag of a map", given: "a: !!map [1]", code: "invalid-value", line: 1 },
    { name: "a list as a key", given: "a: 1\n[b]: 2", code: "value-changed", line: 2 },
    { name: "templates", given: "a: 1\nb: {{ x }}\nc: {{ y }}", code: "template", line: 2 },
  ])("one for $name", ({ given, code, line }) => {
    const found = yaml.parse(given).diagnostics.map((one) => [one.severity, one.code, locate(one.span).line]);
    expect(found).toEqual([["warning", code, line]]);
  });
});

describe("templates", () => {
  test.for([
    { name: "a value", given: "a: {{ x | default('b', true) }}", expected: { a: "{{ x | default('b', true) }}" } },
    { name: "an item", given: "- {{.Values.x}}", expected: ["{{.Values.x}}"] },
    { name: "a key", given: "{{ x }}: 1", expected: { "{{ x }}": 1 } },
    { name: "triple braces", given: "a: {{{ x }}}", expected: { a: "{{{ x }}}" } },
  ])("$name is read as its text", ({ given, expected }) => {
    expect(toJS(rootOf(given))).toEqual(expected);
  });

  test.for([
    { name: "text after a placeholder", given: "a: 1\nimage: {{ name }}:{{ tag }}\n", expected: "{{ name }}" },
    {
      name: "Helm's statements",
      given: "a: 1\n{{- if .Values.b }}\nb: 2\n{{- end }}\n",
      expected: "{{- if .Values.b }}",
    },
    {
      name: "Jinja's statements",
      given: "a:\n{% for x in xs %}\n  - 1\n{% endfor %}\n",
      expected: "{% for x in xs %}",
    },
    { name: "ERB's statements", given: "a: 1\n<% if b %>\nb: 2\n<% end %>\n", expected: "<% if b %>" },
  ])("one error names the template in $name", ({ given, expected }) => {
    const found = yaml.parse(given).diagnostics.map(({ severity, code, span }) => [severity, code, textOf(span)]);
    expect(found).toEqual([["error", "template", expected]]);
  });

  test("braces in quotes or after other text are no template", () => {
    expect(yaml.parse('a: "{{ x }}"\nb: v{{ x }}\nc: {d: {e: 1}}').diagnostics).toEqual([]);
  });

  test("an error below a template in a comment or in quotes is not laid to it", () => {
    expect(yaml.parse("# a: {{ x }}\nb: c: d").diagnostics[0].code).toBe("syntax");
    expect(yaml.parse('a: "hello: {{ x }}"\nb: c: d').diagnostics[0].code).toBe("syntax");
  });
});

describe("documents", () => {
  test.for([
    { name: "an empty file is null", given: "# only this\n", expected: null },
    { name: "one document is itself", given: "---\na: 1\n...\n", expected: { a: 1 } },
    { name: "several are a list", given: "a\n---\nb\n", expected: ["a", "b"] },
    { name: "a last --- opens an empty one", given: "a: 1\n---\n", expected: [{ a: 1 }, null] },
    { name: "the first may be the empty one", given: "---\n# c\n---\na: 1\n", expected: [null, { a: 1 }] },
  ])("$name", ({ given, expected }) => {
    expect(toJS(rootOf(given))).toEqual(expected);
  });
});

describe("spans", () => {
  test.for([
    { name: "a scalar leaves out its anchor and tag", given: "a: &x !t 'b' # c", expected: "'b'" },
    {
      name: "a block scalar runs from its header to its last word",
      given: "a: |+ # c\n  b\n\n",
      expected: "|+ # c\n  b",
    },
    {
      name: "a map runs from its first key to its last value",
      given: "a: &x\n  b: 1\n  c: 2 # d\n",
      expected: "b: 1\n  c: 2",
    },
    { name: "a list starts at its dash", given: "a:\n- 1\n- [2]\n", expected: "- 1\n- [2]" },
    { name: "brackets count", given: "a: [ 1, # ]\n  ] # c", expected: "[ 1, # ]\n  ]" },
    { name: "an alias is its own text", given: "b: &x [1]\na: *x", expected: "*x" },
  ])("$name", ({ given, expected }) => {
    expect(textOf(at(given, "a").span)).toBe(expected);
  });

  test("an empty value stands where one would be written", () => {
    expect(at("a:  # c\nb: 1", "a").span).toMatchObject({ start: 4, end: 4 });
  });
});

describe("comments", () => {
  test.for([
    { name: "above a key", given: "a: 1\n# c\nb: 2", path: "b", expected: { before: [{ text: " c" }] } },
    { name: "after a value", given: "a: 1 # c\nb: 2", path: "a", expected: { inline: { text: " c" } } },
    { name: "after the key of a block", given: "a: # c\n  b: 2", path: "a", expected: { inline: { text: " c" } } },
    { name: "after a block's header", given: "a: | # c\n  # text", path: "a", expected: { inline: { text: " c" } } },
    { name: "after a dash", given: "- a\n- # c\n  b", path: "[1]", expected: { before: [{ text: " c" }] } },
    {
      name: "after an item's anchor",
      given: "- a\n- &x # c\n  b: 1",
      path: "[1]",
      expected: { inline: { text: " c" } },
    },
    {
      name: "between a key and its value",
      given: "a:\n  # c\n  1\nb: 2",
      path: "a",
      expected: { before: [{ text: " c" }] },
    },
    {
      name: "at the end of a block",
      given: "a:\n  b: 1\n  # c\nd: 2",
      path: "a.b",
      expected: { after: [{ text: " c" }] },
    },
    {
      name: "before a closing bracket",
      given: "[\n  1,\n  # c\n]",
      path: "[0]",
      expected: { after: [{ text: " c" }] },
    },
    { name: "above a later ---", given: "a: 1\n# c\n---\nb: 2", path: "[0].a", expected: { after: [{ text: " c" }] } },
  ])("a comment $name belongs to $path", ({ given, path, expected }) => {
    expect(at(given, path).comments).toMatchObject(expected);
  });
});
