import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { jsonSchema } from "@confshift/convert/json-schema";
import { dataLayer, fileLayer, loadLayers, loadLayersAsync } from "@confshift/convert/node";
import { formatDiagnostic } from "@confshift/core";
import { expect, test } from "vitest";
import { z } from "zod";
import { home } from "./home.js";

const Config = z.strictObject({
  server: z.strictObject({ host: z.string(), port: z.int(), tls: z.boolean().default(false) }),
  hosts: z.array(z.string()).optional(),
});

function load(files, layers, schema = Config, options = {}) {
  const { folder } = home(files);
  const result = loadLayers(layers, schema, { cwd: folder, ...options });
  const local = (text) => text.replaceAll(`${folder}/`, "");
  const errors = result.diagnostics.map((found) => local(formatDiagnostic(found).split("\n")[0]));
  const originOf = (path) => local(Object.values(result.originOf(path) ?? {}).join(" "));
  return { ...result, errors, originOf };
}

const DEFAULTS = dataLayer({ server: { host: "localhost", port: 80 } }, { name: "defaults" });

test("later layers win, and each value is read by its own format and knows its origin", () => {
  const files = {
    "app.yaml": "server:\n  host: '7'\nhosts: [a]\n",
    "local.pom": "hosts = b, 18\n[server]\nport = 0x50\n",
  };
  const layers = [
    DEFAULTS,
    "app.yaml",
    fileLayer("local.pom", { optional: true }),
    fileLayer("none.toml", { optional: true }),
  ];
  const { data, originOf } = load(files, [...layers, { server: { port: undefined } }]);
  expect(data).toEqual({ server: { host: "7", port: 80, tls: false }, hosts: ["b", "18"] });
  expect(["server.host", ["server", "port"], "hosts[1]", "server", "server.tls"].map(originOf)).toEqual([
    "app.yaml app.yaml 2 9",
    "local.pom local.pom 3 8",
    "local.pom local.pom 1 12",
    "local.pom local.pom 2 1",
    "",
  ]);
});

test("each error is in the layer that gave the value, and an overridden value is none", () => {
  const files = { "app.yaml": "server:\n  port: '1'\n  tls: 2\n", "local.pom": "[server]\ntls = yes\nprot = 1\n" };
  const { errors, originOf } = load(files, [DEFAULTS, "app.yaml", "local.pom", { server: { host: 1 } }]);
  expect(errors).toEqual([
    expect.stringMatching(/^app.yaml:2:9: error: server.port: .*received string/),
    expect.stringMatching(/^local.pom:3:1: error: server.prot: Unrecognized key/),
    expect.stringMatching(/^error: server.host: .*received number, in layer 4 /),
  ]);
  expect(originOf("server.host")).toBe("layer 4");
});

test("a missing key is shown in the last file that has its map", () => {
  const { errors } = load({ "a.toml": "\n[server]\nport = 1\n" }, ["a.toml", { server: { port: 2 } }]);
  expect(errors).toEqual([expect.stringMatching(/^a.toml:2:2: error: server.host: /)]);
});

test("every layer that cannot be read is named, an optional one too", () => {
  const files = { "a.json": "{", "dir.yaml/x": "" };
  expect(
    load(files, ["a.json", "none.toml", fileLayer("dir.yaml", { optional: true }), { path: "a.json", optional: true }])
      .errors,
  ).toEqual([
    expect.stringMatching(/^a.json:1.*\[syntax\]/),
    "error: cannot read none.toml: no such file or folder [io]",
    "error: cannot read dir.yaml: it is a folder [io]",
    "error: layer 4 has the keys path and optional, so it could be a file or data [usage]",
  ]);
});

test.for([
  ["- 1\n", "a list"],
  ["a: 1\n---\nb: 2\n", "several documents"],
])("%j is no layer", ([text, found]) => {
  expect(load({ "a.yaml": text }, ["a.yaml", DEFAULTS]).errors).toEqual([expect.stringContaining(`holds ${found}`)]);
});

test.for([
  { name: "an empty file changes nothing", text: "# none\n", data: { a: [1], b: 1 } },
  { name: "null is a value", text: "b: null\n", data: { a: [1], b: null } },
  { name: "a list is replaced", text: "a: [2]\n", data: { a: [2], b: 1 } },
  { name: "a list can be added to", text: "a: [2]\n", options: { lists: "append" }, data: { a: [1, 2], b: 1 } },
  { name: "__proto__ is a key", text: "__proto__: {b: 2}\n", data: JSON.parse('{"a":[1],"b":1,"__proto__":{"b":2}}') },
])("$name", ({ text, options, data }) => {
  expect(load({ "a.yaml": text }, [{ a: [1], b: 1 }, "a.yaml"], jsonSchema(true), options).data).toEqual(data);
});

test("a key that its program matches without case overrides the other spelling", () => {
  const layers = [{ core: { autoCRLF: true } }, ".gitconfig"];
  const schema = z.strictObject({ core: z.strictObject({ autoCRLF: z.boolean() }) });
  const { data } = load({ ".gitconfig": "[Core]\n\tautocrlf = off\n" }, layers, schema);
  expect(data).toEqual({ core: { autoCRLF: false } });
});

test("an object's strings are read as text only with `from`", () => {
  const schema = z.object({ PORT: z.int() });
  expect(loadLayers([dataLayer({ PORT: "80" }, { from: "env" })], schema).data).toEqual({ PORT: 80 });
  expect(loadLayers([{ PORT: "80" }], schema).ok).toBe(false);
});

test("a file may be a URL, and a schema may answer later", async () => {
  const url = pathToFileURL(join(home({ "a.ini": "n = 2\n" }).folder, "a.ini"));
  const schema = z.object({ n: z.int().refine(async (n) => n === 2), at: z.date() });
  const at = new Date(0);
  expect((await loadLayersAsync([url, { at }], schema)).data).toEqual({ n: 2, at });
});

test.for([{ path: "a.yaml" }, { data: { a: 1 }, name: "x" }, { href: "file:///a", protocol: "file:" }])(
  "%j is data, whatever its keys",
  (data) => expect(load({ "a.yaml": "b: 1\n" }, [data, undefined], jsonSchema(true)).data).toEqual(data),
);

test("dataLayer takes the one object that is refused bare", () => {
  const data = { path: "a.yaml", optional: true };
  expect(loadLayers([dataLayer(data)], jsonSchema(true)).data).toEqual(data);
});
