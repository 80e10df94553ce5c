import { checkSchema, validate } from "@confshift/convert";
import { jsonSchema } from "@confshift/convert/json-schema";
import { ConfigError, createSource, formatDiagnostic, formatPath } from "@confshift/core";
import { describe, expect, test } from "vitest";

function findings(text, schema) {
  return checkSchema(text, jsonSchema(schema), { from: "yaml" }).map(
    ({ severity, path, message, suggestion }) =>
      `${severity === "note" ? "note " : ""}${formatPath(path)}: ${message}${suggestion ? ` (${suggestion})` : ""}`,
  );
}

const STRING = { type: "string" };
const VARIABLE = { type: "string", pattern: "^%\\(.*\\)$" };
const closed = (properties, ...required) => ({ type: "object", properties, required, additionalProperties: false });
const holding = (item) => ({ required: ["computed"], properties: { computed: { contains: { const: item } } } });

const TASKS = {
  additionalProperties: false,
  patternProperties: {
    "^[a-z][a-z0-9_]*$": {
      oneOf: [
        closed(
          {
            commands: { type: "array", items: STRING },
            host: STRING,
            minutes: { oneOf: [{ type: "number" }, VARIABLE] },
            versions: { oneOf: [{ type: "array", items: { type: "number" } }, VARIABLE] },
            release: { type: "string", pattern: "^(?!0)\\d+\\.\\d+$", examples: ["x", "2.1"] },
          },
          "host",
        ),
        closed({ calls: STRING, inputs: {} }, "calls"),
      ],
    },
  },
};

test.for([
  ["a: {commands: [x], calls: x, host: y}", 'a.calls: the keys "calls" and "host" do not go together'],
  ["a: {calls: x, minutes: 1}", 'a.minutes: the keys "minutes" and "calls" do not go together'],
  ["a: {host: x, other: 1}", 'a.other: unknown key "other"'],
  [
    "a: {host: x, versions: 18}",
    'a.versions: expected a list or a string of the form "%(…)", found an integer (put the value in brackets to make it a list of one)',
  ],
  ["a: {host: x, versions: true}", 'a.versions: expected a list or a string of the form "%(…)", found a boolean'],
  ["a: {host: x, minutes: ten}", 'a.minutes: expected a number or a string of the form "%(…)"'],
  [
    "a: {host: x, release: 1.0}",
    'a.release: expected a string such as "2.1", found a number (put the value in quotes to make it a string)',
  ],
  ["a: {host: x, release: 1}", 'a.release: expected a string such as "2.1", found an integer'],
  [
    "a: {host: x, release: x}",
    'a.release: expected a string such as "2.1" (it must be a string that matches /^(?!0)\\d+\\.\\d+$/)',
  ],
  [
    "d e: {host: x}",
    '"d e": the key must be a string of lower-case letters, digits and "_", which starts with a lower-case letter',
  ],
])("%s", ([text, message]) => {
  expect(findings(text, TASKS)).toEqual([message]);
});

test.for([
  ["{a: 1}", { required: ["z"] }, ': the key "z" is missing'],
  ["{ip: 1}", closed({ id: {} }), 'ip: unknown key "ip"'],
  ["{ID: 1}", closed({ id: {} }), 'ID: unknown key "ID" (did you mean id?)'],
  ['a: "1"', closed({ a: { type: "integer" } }), "a: expected an integer, found a string (take away the quotes)"],
  [
    "b: 1",
    { ...closed({ other: {} }), patternProperties: { "^x-": {} } },
    'b: unknown key "b" (a key that the schema does not name must be a string of the form "x-…")',
  ],
  [
    "{size: 1, computed: [size]}",
    { dependencies: { size: { not: holding("size") } } },
    'computed: a list that holds "size" is not allowed with "size"',
  ],
  [
    "dependencies: {a: 1}",
    { properties: { dependencies: { properties: { a: STRING }, type: "object" } } },
    "dependencies.a: expected a string, found an integer (put the value in quotes to make it a string)",
  ],
  [
    "{a: {}, b: 1}",
    { dependencies: { b: { properties: { a: STRING } } } },
    'a: expected a string, found a map (the schema asks for this because "b" is given)',
  ],
  ["x", { pattern: "^\\d+$", patternErrorMessage: "Count it." }, ": expected a string of digits (Count it.)"],
])("%s under %j", ([text, schema, message]) => {
  expect(findings(text, schema)).toEqual([message]);
});

test.for([
  ["^[0-9a-f]{7,40}$", "a string of lower-case hexadecimal digits, 7 to 40 characters long"],
  ["^[^\\s/]+$", 'a string without spaces or "/"'],
  [
    "^(\\w|\\w[\\w.]*\\w)$",
    'a string of letters, digits, "." and "_", which starts and ends with a letter, a digit or "_"',
  ],
  ["^(on|off)$", '"on" or "off"'],
  ["^[Ee][Ss][56]$", '"es5" or "es6"'],
  ["\\.ya?ml$", 'a string of the form "….yml" or "….yaml"'],
  ["^\\d+[ms]$", 'a string of the form "<digits>m" or "<digits>s"'],
  ["^\\d{4}-\\d\\d$", 'a string of the form "NNNN-NN", where N is a digit'],
  ["^[a-z]+/[a-z]+$", 'a string of the form "<name>/<name>", where <name> is text of lower-case letters'],
  ["^(?!a)\\w+$", "a string that matches /^(?!a)\\w+$/"],
  ["^[α-ω]+$", "a string that matches /^[α-ω]+$/"],
])("the pattern %s is put into words where it can be", ([pattern, words]) => {
  expect(findings('"? /"', { pattern })).toEqual([`: expected ${words}`]);
});

test.for([
  ["a.env", "DB_URL=hunter2\n", "a.env:1:1"],
  ["a.yaml", "z: 1\n---\ndb: hunter2\n", "a.yaml:3:1"],
  ["a.json", '{"db": "hunter2"}', "a.json:1:1"],
])("a key that the root of %s lacks shows no line", ([name, text, place]) => {
  const [error] = checkSchema(createSource(text, name), jsonSchema({ required: ["z"] }));
  expect(formatDiagnostic(error).replace("[1]: ", "")).toBe(`${place}: error: the key "z" is missing [schema]`);
});

test.for([
  ["a.yaml", "db:\n  - url: hunter2\n", { items: { anyOf: [{ required: ["y"] }, { required: ["z"] }] } }],
  ["a.toml", 'db.url = "hunter2"\n', { required: ["z"] }],
  ["a.json", '{\n"db": {"url": "hunter2"}}', { required: ["z"] }],
])("a key that a map in %s lacks shows no other key's line", ([name, text, db]) => {
  const [error] = checkSchema(createSource(text, name), jsonSchema({ properties: { db } }));
  expect(formatDiagnostic(error)).toMatch(/^a.\w+:\d+:\d+: error: db[^\n]*$/);
});

describe("a tag that the file's program resolves", () => {
  test("is noted once in the place of its errors, within alternatives too", () => {
    expect(findings("a: {host: !reference [b, c], minutes: !Ref x}", TASKS)).toEqual([
      "note a.host: only the file's program knows what !reference gives, so this value is not validated, like 1 more with a tag",
    ]);
  });

  test("hides no other error, nor that of its own key", () => {
    expect(findings("a: {host: !If {x: 1}, minutes: [], other: !Ref x}", TASKS).slice(1)).toEqual([
      'a.minutes: expected a number or a string of the form "%(…)", found a list',
      'a.other: unknown key "other"',
    ]);
  });

  test("is none of YAML's own", () => {
    expect(findings("!!binary eA==", { type: "number" })).toEqual([": expected a number, found a string"]);
  });

  test("does not get past validate, whose data must have the schema's types", () => {
    expect(validate("!Ref x", jsonSchema({ type: "number" }), { from: "yaml" }).ok).toBe(false);
  });
});

describe("a pattern that would run for years", () => {
  const slow = "^(?=.)(\\w+-?)+\\.$";

  test("is given up at its value, and the schema stays usable", () => {
    const schema = jsonSchema({ additionalProperties: { pattern: slow } });
    const [error] = checkSchema(`a: b.\nc: ${"x".repeat(60)}\n`, schema, { from: "yaml" });
    expect(error).toMatchObject({ code: "limit", path: ["c"], message: expect.stringContaining(slow) });
    expect(checkSchema("a: b.\nc: d\n", schema, { from: "yaml" })).toMatchObject([{ code: "schema", path: ["c"] }]);
  });

  test("is given up at its key, in a format whose text is read by the schema", () => {
    const key = "x".repeat(60);
    const { diagnostics } = validate(`${key}=1\n`, jsonSchema({ patternProperties: { [slow]: {} } }), { from: "env" });
    expect(diagnostics).toMatchObject([{ code: "limit", path: [key] }]);
  });

  test("answers that were put off decide conditions rightly", () => {
    const schema = JSON.parse('{"if": {"pattern": "^(a)+$"}, "then": true, "else": {"not": {"pattern": "^(b)+$"}}}');
    expect(["aa", "bb", "cc"].map((text) => findings(text, schema).length)).toEqual([0, 1, 0]);
  });
});

describe("references to addresses", () => {
  function errorsOf(schema, options) {
    try {
      return jsonSchema(schema, options) && [];
    } catch (error) {
      return error.diagnostics.map(({ message }) => message);
    }
  }
  const refs = (...addresses) => ({ allOf: addresses.map(($ref) => ({ $ref })) });

  test("all that are missing are listed, each once", () => {
    const [a, b] = ["https://example.com/a.json", "https://example.com/b.json"];
    expect(errorsOf(refs(a, `${a}#/x`, b, "#/nowhere"))).toEqual([
      expect.stringContaining(a),
      expect.stringContaining(b),
      '"#/nowhere" leads to nothing',
    ]);
  });

  test("the option remote gives them, and their references count from their addresses", () => {
    const texts = { "https://example.com/s/a": '{"$ref": "../b"}', "https://example.com/b": '{"type": "number"}' };
    const remote = (address) => createSource(texts[address], address);
    const schema = jsonSchema(refs("https://example.com/s/a"), { remote });
    expect(["1", "x"].map((text) => validate(text, schema, { from: "yaml" }).ok)).toEqual([true, false]);
  });

  test("the reason why one cannot be had is passed on", () => {
    const remote = () => {
      throw new ConfigError([{ code: "io", severity: "error", message: "it is gone" }]);
    };
    expect(errorsOf(refs("https://example.com/a"), { remote })).toEqual(["it is gone"]);
  });

  test("a schema from the web reaches no local file", () => {
    const includes = { realPath: (path) => path, read: () => createSource("{}", "/own.json") };
    const source = createSource('{"$ref": "file:///own.json"}', "https://example.com/a.json");
    expect(errorsOf(source, { includes })).toEqual(['a schema from the web cannot refer to "file:///own.json"']);
  });
});
