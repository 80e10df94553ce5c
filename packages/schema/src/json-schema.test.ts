import { validate } from "@confshift/convert";
import { jsonSchema } from "@confshift/convert/json-schema";
import { createSource, formatPath, locate } from "@confshift/core";
import { describe, expect, test } from "vitest";

const DRAFT_4 = "http://json-schema.org/draft-04/schema#";
const DRAFT_7 = "http://json-schema.org/draft-07/schema#";
const DRAFT_2020 = "https://json-schema.org/draft/2020-12/schema";

function summary({ span, path, message, suggestion }) {
  const { line, column } = locate(span);
  const subject = path?.length ? `${formatPath(path)}: ` : "";
  return `${line}:${column} ${subject}${message}${suggestion ? ` (${suggestion})` : ""}`;
}

function errorsIn(given, schema, from = "yaml") {
  const { diagnostics } = validate(given, jsonSchema(schema, { name: "schema.json" }), { from });
  return diagnostics.filter(({ severity }) => severity === "error").map(summary);
}

function runCases(cases) {
  test.for(cases)("$name", ({ given, schema, from, errors }) => {
    expect(errorsIn(given, schema, from)).toEqual(errors);
  });
}

const keys = (properties, more) => ({ type: "object", properties, ...more });
const closed = (properties, more) => keys(properties, { additionalProperties: false, ...more });
const STRING = { type: "string" };
const INTEGER = { type: "integer" };

describe("an error's place", () => {
  const server = keys({ server: closed({ host: STRING, port: INTEGER }, { required: ["host"] }) });
  runCases([
    {
      name: "a missing key points at its parent's key",
      given: "name: a\nserver:\n  port: 1\n",
      schema: server,
      errors: ['2:1 server: the key "host" is missing'],
    },
    {
      name: "a missing key points at its TOML header",
      given: 'name = "a"\n\n[server]\nport = 1\n',
      from: "toml",
      schema: server,
      errors: ['3:2 server: the key "host" is missing'],
    },
    {
      name: "an unknown key points at itself, with a near name",
      given: "server:\n  host: a\n  prot: 1\n",
      schema: server,
      errors: ['3:3 server.prot: unknown key "prot" (did you mean port?)'],
    },
    {
      name: "a missing key names its likely misspelling",
      given: "hots: a\n",
      schema: { required: ["host"] },
      errors: ['1:1 the key "host" is missing (is "hots" meant to be "host"?)'],
    },
    {
      name: "an empty value points at its key",
      given: "server:\n  host:\n",
      schema: server,
      errors: ["2:3 server.host: expected a string, found null"],
    },
    {
      name: "keys with slashes, tildes and digits are found",
      given: '{"a/b": {"~0": {"1": [0, "x"]}}}',
      from: "json",
      schema: keys({ "a/b": keys({ "~0": keys({ 1: { items: INTEGER } }) }) }),
      errors: ["1:26 a/b.~0.1[1]: expected an integer, found a string"],
    },
    {
      name: "a bad name points at the key",
      given: "ok: 1\nNot OK: 2\n",
      schema: { propertyNames: { $ref: "#/$defs/name" }, $defs: { name: { pattern: "^[a-z]+$" } } },
      errors: ['2:1 "Not OK": the key must be a string of lower-case letters'],
    },
    {
      name: "a repeated item points at the repeat",
      given: "- {a: 1, b: 2}\n- x\n- {b: 2, a: 1.0}\n",
      schema: { uniqueItems: true },
      errors: ["3:3 [2]: this item is in the list already"],
    },
    {
      name: "a value behind an alias points at the anchor, and names the alias",
      given: "base: &base\n  port: x\nserver: *base\n",
      schema: keys({ server: keys({ port: INTEGER }) }),
      errors: ["2:9 server.port: expected an integer, found a string (line 3 takes its value from here)"],
    },
    {
      name: "inherited keys count as present, and are checked",
      given: "base: &base {host: a, port: x}\nserver:\n  <<: *base\n",
      schema: server,
      errors: ["1:29 server.port: expected an integer, found a string (line 2 takes its value from here)"],
    },
  ]);
});

describe("alternatives", () => {
  const storage = {
    oneOf: [
      closed({ kind: { const: "disk" }, path: STRING }, { required: ["kind", "path"] }),
      closed({ kind: { const: "bucket" }, url: STRING, retries: INTEGER }, { required: ["kind", "url"] }),
    ],
  };
  runCases([
    {
      name: "wrong types become one error",
      given: "true",
      schema: { anyOf: [INTEGER, { oneOf: [{ type: "array" }, { type: "object" }] }] },
      errors: ["1:1 expected an integer, a list or a map, found a boolean"],
    },
    {
      name: "only the alternative of the value's type speaks",
      given: "- a\n- [b]\n",
      schema: { anyOf: [STRING, { type: "array", items: STRING }] },
      errors: ["2:3 [1]: expected a string, found a list"],
    },
    {
      name: "a tag picks the alternative",
      given: "kind: bucket\npath: a\n",
      schema: storage,
      errors: ['1:1 the key "url" is missing', '2:1 path: the key "path" is allowed only where "kind" is "disk"'],
    },
    {
      name: "an unknown tag lists the known ones",
      given: "kind: buckt\nurl: a\n",
      schema: storage,
      errors: ['1:7 kind: expected "disk" or "bucket" (did you mean bucket?)'],
    },
    {
      name: "missing keys become one error",
      given: "name: a\n",
      schema: { oneOf: [{ required: ["run"] }, { required: ["uses"] }] },
      errors: ['1:1 one of the keys "run" or "uses" is needed'],
    },
    {
      name: "keys that exclude each other are named",
      given: "run: a\nuses: b\n",
      schema: { oneOf: [{ required: ["run"] }, { required: ["uses"] }] },
      errors: ['1:1 only one of the keys "run" and "uses" may be given'],
    },
    {
      name: "a number out of range is not told to be a string",
      given: "70000",
      schema: { anyOf: [{ type: "integer", maximum: 65535 }, STRING] },
      errors: ["1:1 expected a number of at most 65535"],
    },
    {
      name: "there may be thousands of constants",
      given: "[c2999, 1]",
      schema: { items: { oneOf: Array.from({ length: 3000 }, (_, index) => ({ const: `c${index}`, title: "a" })) } },
      errors: [expect.stringMatching(/^1:9 \[1\]: expected "c0", .* or one of 2988 more, found an integer$/)],
    },
    {
      name: "a condition adds no error of its own",
      given: "tls: true\n",
      schema: '{"if": {"properties": {"tls": {"const": true}}}, "then": {"required": ["cert"]}}',
      errors: ['1:1 the key "cert" is missing'],
    },
    {
      name: "the items that contains passes over are not blamed",
      given: "[a, b]",
      schema: { contains: { const: "c" } },
      errors: ['1:1 expected a list that holds "c"'],
    },
    {
      name: "a key with a bad value is not also unevaluated",
      given: "port: x\nprot: 1\n",
      schema: { anyOf: [keys({ port: INTEGER })], unevaluatedProperties: false },
      errors: ["1:7 port: expected an integer, found a string", '2:1 prot: unknown key "prot"'],
    },
  ]);
});

describe("values that plain JSON lacks", () => {
  const int64 = '{"additionalProperties": {"type": "integer", "maximum": 9223372036854775807}}';
  runCases([
    {
      name: "big integers are compared exactly",
      given: "a: 9223372036854775807\nb: 9223372036854775808\n",
      schema: int64,
      errors: ["2:4 b: expected a number of at most 9223372036854775807"],
    },
    {
      name: "a big integer at the root is exact too",
      given: "9007199254740993",
      schema: '{"enum": [9007199254740992]}',
      errors: ["1:1 expected 9007199254740992"],
    },
    {
      name: "big integers that round alike are distinct",
      given: "[9007199254740992, 9007199254740993]",
      schema: { uniqueItems: true },
      errors: [],
    },
    {
      name: "a multiple is decimal",
      given: "[19.99, 19.995]",
      schema: { items: { multipleOf: 0.01 } },
      errors: ["1:9 [1]: expected a multiple of 0.01"],
    },
    {
      name: "infinity is a number above all bounds, and no integer",
      given: "a = inf\nb = inf\nc = inf\n",
      from: "toml",
      schema: keys({ a: { type: "number", minimum: 1 }, b: INTEGER, c: { maximum: 1 } }),
      errors: ["2:5 b: expected an integer, found a number", "3:5 c: expected a number of at most 1"],
    },
    {
      name: "a TOML date is its text in RFC 3339",
      given: "a = 2031-04-05\nb = 2031-04-05 09:30:00Z\nc = 2031-04-05\n",
      from: "toml",
      schema: keys({ a: { ...STRING, format: "date" } }, { additionalProperties: { format: "date-time" } }),
      errors: ["3:5 c: expected a value in the format date-time (such as 2031-04-05T09:30:00Z)"],
    },
    {
      name: "__proto__ is a key like any other",
      given: "__proto__: {admin: true}\n",
      schema: '{"properties": {"__proto__": {"type": "string"}}, "additionalProperties": false, "required": ["admin"]}',
      errors: ['1:1 the key "admin" is missing', "1:1 __proto__: expected a string, found a map"],
    },
    {
      name: "the names of an object's members are not evaluated already",
      given: "constructor: 1\n__proto__: 2\n",
      schema: { anyOf: [keys({ a: {} }), keys({ b: {} })], unevaluatedProperties: false },
      errors: ['1:1 constructor: unknown key "constructor"', '2:1 __proto__: unknown key "__proto__"'],
    },
    {
      name: "the names of an object's methods are not inherited",
      given: "valueOf: 1\n",
      schema: { required: ["constructor"], properties: { toString: STRING }, const: { valueOf: 1 } },
      errors: ['1:1 the key "constructor" is missing'],
    },
  ]);

  test("no message repeats a value, which may be a secret", () => {
    const rules = { minLength: 12, pattern: "\\s", enum: ["a"], format: "uri", type: "integer" };
    const result = validate("password: hunter2\n", jsonSchema(keys({ password: rules })), { from: "yaml" });
    expect(result.diagnostics).toHaveLength(4);
    expect(JSON.stringify(result)).not.toContain("hunter2");
  });
});

describe("drafts", () => {
  runCases([
    {
      name: "draft 4 has flags for exclusive bounds",
      given: "5",
      schema: { $schema: DRAFT_4, maximum: 5, exclusiveMaximum: true },
      errors: ["1:1 expected a number below 5"],
    },
    {
      name: "draft 7 has tuples in items, and no prefixItems",
      given: "[a, 1, 2]",
      schema: { $schema: DRAFT_7, items: [STRING, STRING], additionalItems: false, prefixItems: [INTEGER] },
      errors: [
        "1:1 expected a list of at most 2 items",
        "1:5 [1]: expected a string, found an integer (put the value in quotes to make it a string)",
      ],
    },
    {
      name: "2020-12 follows a dynamic reference to the outermost anchor",
      given: "children: [{extra: 1}]\n",
      schema: {
        $schema: DRAFT_2020,
        $dynamicAnchor: "node",
        $ref: "urn:tree",
        unevaluatedProperties: false,
        $defs: {
          tree: { $id: "urn:tree", $dynamicAnchor: "node", ...keys({ children: { items: { $dynamicRef: "#node" } } }) },
        },
      },
      errors: ['1:13 children[0].extra: unknown key "extra"'],
    },
    {
      name: "a draft's own schema is known without the network",
      given: "minimum: low\n",
      schema: { $ref: DRAFT_7 },
      errors: ["1:10 minimum: expected a number, found a string"],
    },
    {
      name: "unknown keywords and formats, and the validator's extensions, do nothing",
      given: "a: 1\n",
      schema: {
        $async: true,
        "x-note": 1,
        id: "x",
        ...keys({ a: { format: "odd", nullable: true }, b: { default: 1 } }),
        required: ["b"],
      },
      errors: ['1:1 the key "b" is missing'],
    },
    {
      name: "a pattern may hold escapes that Unicode patterns forbid",
      given: "a-b",
      schema: { pattern: "^[\\w-.]+\\_?$" },
      errors: [],
    },
    {
      name: "text that looks like the validator's code stays text",
      given: '{"\\"vErrors.concat(": 1, "props0 = {}": 2}',
      schema: { required: ['"vErrors.concat(', "props0 = {}"] },
      errors: [],
    },
    {
      name: "text that looks like code stays text",
      given: "{}",
      schema: { $id: "urn:a*/throw 1/*", required: ['"+(()=>{throw 1})()+"'] },
      errors: ['1:1 the key "\\"+(()=>{throw 1})()+\\"" is missing'],
    },
  ]);
});

describe("a schema's files", () => {
  function compile(files) {
    const asked = [];
    const includes = {
      realPath: (path) => path,
      read(path, beside) {
        const name = new URL(path, `file:///${beside.name}`).pathname.slice(1);
        asked.push(name);
        return name in files ? createSource(files[name], name) : undefined;
      },
    };
    const [[name, text]] = Object.entries(files);
    return { schema: jsonSchema(text, { name, includes }), asked };
  }

  test.for([
    {
      name: "a reference counts from its own file, whatever the format and draft",
      files: {
        "app.yaml": `$schema: ${DRAFT_2020}\nproperties: {port: {$ref: "parts/net.toml#/definitions/port"}}`,
        "parts/net.toml": `"$schema" = "${DRAFT_4}"\n[definitions.port]\n"$ref" = "../small.json"`,
        "small.json": '{"maximum": 10, "exclusiveMaximum": true, "properties": {"next": {"$ref": "app.yaml"}}}',
      },
    },
    {
      name: "a relative reference under an $id is a file beside the schema",
      files: {
        "app.json": '{"$id": "https://example.com/s/app", "properties": {"port": {"$ref": "port"}}}',
        "port.json": '{"exclusiveMaximum": 10}',
      },
    },
    {
      name: "an address is found in a local copy that has it as its $id",
      files: {
        "app.json": '{"properties": {"port": {"$ref": "https://example.com/s/port.json#limit"}}}',
        "port.json":
          '{"$id": "https://example.com/s/port.json", "$defs": {"a": {"$anchor": "limit", "exclusiveMaximum": 10}}}',
      },
    },
    {
      name: "a schema in POM is read as the types that JSON Schema asks for",
      files: {
        "app.pom":
          "required = port\nadditionalProperties = no\n[properties.port]\ntype = integer, null\nexclusiveMaximum = 0xA\n",
      },
    },
  ])("$name", ({ files }) => {
    const { diagnostics } = validate("port: 10\n", compile(files).schema, { from: "yaml" });
    expect(diagnostics.map(summary)).toEqual(["1:7 port: expected a number below 10"]);
  });

  test("a circle of references stops only the files that reach it", () => {
    const schema = jsonSchema(keys({ odd: { type: "object", allOf: [{ $ref: "#/properties/odd" }] } }));
    expect(validate("a: 1", schema, { from: "yaml" }).ok).toBe(true);
    expect(validate("odd: {}", schema, { from: "yaml" }).diagnostics).toMatchObject([{ code: "invalid-schema" }]);
  });

  test("a file that only an unused definition names is not read", () => {
    expect(compile({ "app.json": '{"$defs": {"a": {"$ref": "gone.json"}}}' }).asked).toEqual([]);
  });

  test.for([
    {
      name: "an address with no local copy",
      files: { "app.yaml": "$ref: https://example.com/s/port.json" },
      error: /^1:7 \$ref: .* never uses the network \(save a copy as port.json in the folder/,
    },
    {
      name: "an address whose last part is the schema's own name",
      files: { "schema.json": '{"items": {"$ref": "https://example.com/schema.json"}}' },
      error: /never uses the network \(the schema.json beside this schema does not have that \$id/,
    },
    {
      name: "another computer's share",
      files: { "app.yaml": "$ref: file://example.com/port.json" },
      error: /never uses the network/,
    },
    { name: "a missing file", files: { "app.yaml": "$ref: gone.json" }, error: /^1:7 .*"gone.json" does not exist/ },
    {
      name: "a misspelled pointer",
      files: { "app.yaml": '$ref: "#/$defs/prot"\n$defs: {port: {}}' },
      error: /^1:7 .*leads to nothing \(did you mean port\?\)/,
    },
    { name: "an unquoted pointer in YAML", files: { "app.yaml": "$ref: #/$defs/port" }, error: /needs quotes/ },
    {
      name: "a misspelled type in an alternative of another file",
      files: { "app.yaml": "$ref: b.yaml", "b.yaml": "anyOf:\n  - type: integer\n  - type: strnig\n" },
      error: /^3:11 anyOf\[1\].type: expected "array", .* \(did you mean string\?\)$/,
    },
    { name: "a broken pattern", files: { "app.yaml": 'pattern: "("' }, error: /^1:10 pattern: .*unterminated group/ },
    {
      name: "an unknown draft",
      files: { "app.yaml": "$schema: http://json-schema.org/draft-03/schema#" },
      error: /^1:10 \$schema: .* is not a draft/,
    },
    { name: "broken syntax", files: { "app.json": '{"type": }' }, error: /^1:10 / },
    { name: "a list", files: { "app.json": "[]" }, error: /^1:1 a JSON Schema is a map/ },
    {
      name: "references that go round in a circle",
      files: { "app.yaml": 'type: object\nallOf: [{$ref: "#"}]' },
      error: /^2:16 allOf\[0\].\$ref: .*without end/,
    },
  ])("$name is refused at its place", ({ files, error }) => {
    let diagnostics = [];
    try {
      compile(files);
    } catch (thrown) {
      diagnostics = thrown.diagnostics;
    }
    expect(diagnostics.map(({ code }) => code)).toEqual(["invalid-schema"]);
    expect(summary(diagnostics[0])).toMatch(error);
  });
});

test("in XML, a lone element is a list of one, and an empty one a map, where the schema asks for that", () => {
  const list = { type: "array", items: keys({ id: INTEGER }) };
  const schema = jsonSchema(keys({ a: keys({ lone: list, empty: keys({}), both: list, text: STRING }) }));
  const { data } = validate("<a><lone><id>1</id></lone><empty/><both/><text/></a>", schema, { from: "xml" });
  expect(data).toEqual({ a: { lone: [{ id: 1 }], empty: {}, both: [{}], text: "" } });
});

test.for([
  ["types.xsd", '<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema"/>'],
  ["app.yaml", "port: 80"],
])("%s does not pass for a schema that allows everything", ([name, text]) => {
  expect(() => jsonSchema(text, { name })).toThrow(/this is no JSON Schema/);
});

test.for(["{}", '{"title": "Anything"}', '{"$ref": "#/parts/any", "parts": {"any": {"x-note": 1}}}'])(
  "%s allows everything",
  (schema) => expect(errorsIn("a: 1", schema)).toEqual([]),
);
