import { check, convert, get, set, validate } from "@confshift/convert";
import { jsonSchema } from "@confshift/convert/json-schema";
import { dataLayer, loadLayers } from "@confshift/convert/node";
import { formatDiagnostic } from "@confshift/core";
import { GitConfig } from "@confshift/gitconfig";
import { parse } from "@confshift/json";
import * as v from "valibot";
import { expect, test } from "vitest";
import { need } from "../src/support/programs.js";
import { home } from "./home.js";

const REPEATING = v.custom(
  () => false,
  ({ input }) => `no good: ${JSON.stringify(input)}`,
);

// Each call is made twice. Under a harmless name its message repeats the value, so there is something to mask.
test.for([
  ["a short word", (key) => check(`{"${key}": zq7}`, { from: "json" })],
  ["a start like a tag's", (key) => check(`{"${key}": !zq7 x}`, { from: "json" })],
  ["an alias", (key) => check(`${key}: *zq7\n`, { from: "yaml" })],
  ["a tag", (key) => convert(`${key}: !zq7\n`, { from: "yaml", to: "json" })],
  ["a number in two spellings", (key) => convert(`${key}: 0737\n`, { from: "yaml", to: "json" })],
  ["a part of a value", (key) => check(`<${key}>a&zq7;b</${key}>`, { from: "xml" })],
  ["advice with escapes", (key) => convert(`[a]\n${key} = zq7%x\n`, { from: "gitconfig", to: "ini:python" })],
  ["a new value of the wrong type", (key) => set("a: 1\n", key, "zq7", { from: "yaml", type: "integer" })],
  ["a new value's note", (key) => set(`${key}: [a]\n`, `${key}[]`, "737", { from: "yaml" })],
  ["a selector's choices", (key) => get(`- name: ${key}\n  value: zq7\n`, "[value=x]", { from: "yaml" })],
  ["valibot's message", (key) => validate(`${key}: 737\n`, v.object({ [key]: v.boolean() }), { from: "yaml" })],
  ["a map in a user's message", (key) => validate(`${key}: zq7\n`, REPEATING, { from: "yaml" })],
  ["a layer of data", (key) => loadLayers([{ [key]: "zq7" }], v.object({ [key]: v.boolean() }))],
])("%s is masked, as data and as text", ([, call]) => {
  const said = (key) => {
    const result = call(key);
    const diagnostics = result.diagnostics ?? result;
    return [JSON.stringify(diagnostics), diagnostics.map((found) => formatDiagnostic(found)).join()];
  };
  for (const text of said("colour")) expect(text).toMatch(/zq7|737/);
  for (const text of said("password")) expect(text).not.toMatch(/zq7|737/);
});

test("a thrown error shows no secret", () => {
  expect(() => parse('{"token": zq7}')).toThrow("*** is not a JSON value");
  expect(() => GitConfig.load("[a]\ntoken = zq7\n").getInt("a.token")).toThrow("a.token is ***, which is not");
});

test("the environment's values are secrets, as a .env file's are", () => {
  const { diagnostics } = loadLayers([dataLayer({ X: "zq7" }, { from: "env" })], v.object({ X: v.boolean() }));
  expect(diagnostics[0].message).toContain("received ***");
});

test("a password in a key's URL is masked", () => {
  const text = '[url "https://me:zq7@host/"]\ninsteadOf = a\n';
  expect(formatDiagnostic(get(text, "url.x", { from: "gitconfig" }).diagnostics[0])).toContain("https://me:***@host/");
});

test("a token in a URL is masked, and a tag before a secret is not", () => {
  const message = "cannot download http://host/a?v=1&access_token=zq7: it is gone";
  expect(formatDiagnostic({ code: "io", severity: "error", message })).toContain("?v=1&access_token=***: it is gone");
  expect(convert("password: !Ref a\n", { from: "yaml", to: "json" }).diagnostics[0].message).toContain("!Ref");
});

test("a message's own words and numbers stay, though a secret is the same", () => {
  const schema = jsonSchema({ properties: { N: { type: "integer", exclusiveMinimum: 0 } } });
  expect(formatDiagnostic(validate("N=0\n", schema, { from: "env" }).diagnostics[0])).toMatch(/than 0|above 0/);
  expect(check('{"token": a}', { from: "json" })[0].message).toBe("*** is not a JSON value");
  const [dropped] = convert("# 1 of 2\nA=x\n# b\nB=y\n", { from: "env", to: "json" }).diagnostics;
  expect(dropped.message).toContain("this one and 1 more");
});

test("a dry run that changes a secret is a patch that applies, in CI too", (context) => {
  need(context, "patch");
  const { run } = home({ "a.yaml": "token: old\n" });
  const script = "confshift set a.yaml token new --dry-run | patch -s -p0; cat a.yaml";
  expect(run(script, { env: { CI: "true" } }).stdout).toBe("token: new\n");
});

test("a usage error repeats no value", () => {
  const { stderr } = home({ ".env": "" }).run("confshift set .env TOKEN=zq7; confshift set .env TOKEN a zq7");
  expect(stderr).toContain("give them apart: TOKEN ***");
  expect(stderr).not.toContain("zq7");
});
