import { convert } from "@confshift/convert";
import { describe, expect, test } from "vitest";

const toJson = (text, options) => convert(text, { from: "yaml", to: "json", indent: 0, ...options });

describe("scalars that YAML 1.1 reads differently", () => {
  const PLAYBOOK = "become: yes\ntask:\n  enabled: No\n  state: off\n";

  test.for(["json", "toml", "pom", "ini"])("yes and no get one warning on the way to %s", (to) => {
    expect(convert(PLAYBOOK, { from: "yaml", to }).diagnostics).toMatchObject([
      {
        severity: "warning",
        code: "value-changed",
        path: ["become"],
        message: expect.stringContaining("2 more"),
        suggestion: expect.stringContaining('`yamlVersion: "1.1"`'),
      },
    ]);
  });

  test.for([
    { name: "a boolean", given: "a: yes" },
    { name: "an octal", given: "a: 0644" },
    { name: "a number with underscores", given: "a: 1_000" },
    { name: "a number in base 60", given: "a: 22:22" },
  ])("$name stops a strict conversion until the version is named", ({ given }) => {
    expect(toJson(given, { loss: "strict" }).text).toBeUndefined();
    expect(toJson(given, { loss: "strict", yamlVersion: "1.1" }).diagnostics).toEqual([]);
    expect(toJson(given, { loss: "strict", yamlVersion: "1.2" }).diagnostics).toEqual([]);
  });

  test.for([
    { name: "a key", given: "on: push\nno: 1" },
    { name: "a key under 1.1", given: "on: push", options: { yamlVersion: "1.1" } },
    { name: "a value in quotes", given: 'a: "yes"' },
    { name: "a value with a tag", given: "a: !!str yes" },
    { name: "a lone letter", given: "a: y" },
    { name: "an octal with the same value", given: "a: 007" },
    { name: "a value that is not selected", given: "a: yes\nb: 1", options: { select: "b" } },
  ])("$name gets no warning", ({ given, options }) => {
    expect(toJson(given, options).diagnostics).toEqual([]);
  });

  test("under 1.1, a lone letter is a boolean, with a warning that PyYAML disagrees", () => {
    expect(toJson("a: y", { yamlVersion: "1.1" })).toMatchObject({
      text: '{"a":true}\n',
      diagnostics: [{ message: expect.stringContaining("PyYAML") }],
    });
  });
});
