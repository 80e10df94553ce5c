import { locate } from "@confshift/core";
import { describe, expect, test } from "vitest";
import { env, parse, stringify } from "./index.js";

const lines = (...texts) => texts.map((text) => `${text}\n`).join("");

describe("reading", () => {
  test.for([
    { name: "export and a comment", given: "export A=one # why", data: { A: "one" } },
    { name: "quotes keep a number text", given: lines("A=1", 'B="1"'), data: { A: 1, B: "1" } },
    { name: "a value over two lines", given: 'A="one\r\ntwo"\r\n', data: { A: "one\ntwo" } },
    { name: "\\n in double quotes alone", given: lines('A="a\\nb"', "B='a\\nb'"), data: { A: "a\nb", B: "a\\nb" } },
    { name: "a reference stays text", given: lines("A=$HOME", 'B="$(id)"'), data: { A: "$HOME", B: "$(id)" } },
  ])("$name", ({ given, data }) => {
    expect(parse(given)).toEqual(data);
  });

  test.for([
    { name: "a line that is no assignment", line: "source other.env", code: "doubtful-line" },
    { name: "a # that touches its value", line: "B=old#tail", code: "doubtful-line" },
    { name: "a quote that is not closed", line: 'B="open', code: "doubtful-line" },
    { name: "an escaped quote", line: 'B="a\\"b"', code: "reads-differently" },
    { name: "an escaped dollar sign", line: "B=cost\\$five", code: "reads-differently" },
    { name: "a value in several quotes", line: `B='it'"'"'s'`, code: "reads-differently" },
    { name: "a backslash that some undo", line: 'B="C:\\temp"', code: "reads-differently" },
    { name: "a name given twice", line: "A=2", code: "duplicate-key" },
  ])("$name is a warning on its line", ({ line, code }) => {
    const { diagnostics } = env.parse(lines("A=1", line));
    expect(diagnostics.map((found) => [found.code, found.severity, locate(found.span).line])).toEqual([
      [code, "warning", 2],
    ]);
  });
});

describe("writing", () => {
  test("a file is written again as it was", () => {
    const text = lines("# Head", "", "export A='one' # why", 'B="$A/two', 'three"', "", "c.d=x y");
    expect(env.stringify(env.parse(text).document).text).toBe(text);
  });

  test("a nested tree gets names in capitals, with one warning", () => {
    const heard = [];
    const text = stringify(
      { db: { maxSize: 5, hosts: ["a"] }, "log-level": "x" },
      { onDiagnostic: (found) => heard.push(found) },
    );
    expect(text).toBe(lines("DB_MAX_SIZE=5", "DB_HOSTS_0=a", "LOG_LEVEL=x"));
    expect(heard).toMatchObject([{ code: "respelled", loss: "changed", path: ["db", "maxSize"] }]);
  });

  test("a flat tree keeps the names that sh can have", () => {
    expect(stringify({ http_proxy: "x", "db.host": "y" })).toBe(lines("http_proxy=x", "DB_HOST=y"));
  });

  test("text that looks like a number gets a hint, and no quotes for Docker to keep", () => {
    expect(stringify({ PORT: "3000" })).toBe(lines("# confshift: string", "PORT=3000"));
  });

  test("two paths with one name are refused", () => {
    expect(() => stringify({ db: { host: 1 }, DB_HOST: 2 })).toThrow(/would both be the key DB_HOST/);
  });

  test("a last backslash does not reach for the next quote", () => {
    const data = { A: "C:\\", B: "#$x" };
    expect(parse(stringify(data))).toEqual(data);
  });
});
