import { describe, expect, test } from "vitest";
import { check, convert, detectFormat, get, set, unset } from "./index.js";
import { rename } from "./rename.js";

const codesOf = ({ diagnostics }) => diagnostics.map(({ code }) => code);

describe("where only the content suggests the format", () => {
  const name = "app.conf";

  test("reading says what it assumed", () => {
    const note = { code: "assumed-format", severity: "note", message: expect.stringContaining("YAML") };
    expect(convert("a: 1\n", { name, to: "json" }).diagnostics).toMatchObject([note]);
    expect(get("a: 1\n", "a", { name }).diagnostics).toMatchObject([note]);
    expect(check("a: 1\n", { name })).toMatchObject([note]);
  });

  test.for([
    ["port = 80\n", "port", "8080", "port = 8080\n"],
    ["[s]\nport=80\n", "s.size", "2", "[s]\nport=80\nsize=2\n"],
    ["a:\n  - x\n", "a[]", "/usr/bin", "a:\n  - x\n  - /usr/bin\n"],
    ['[[a]]\nname = "x"\n', "a[0].name", "y", '[[a]]\nname = "y"\n'],
  ])("%j takes a word at %s", ([given, path, text, expected]) => {
    const result = set(given, path, text, { name });
    expect([result.source?.text, codesOf(result)]).toEqual([expected, ["assumed-format"]]);
  });

  test("keys can be removed and renamed, whatever they hold", () => {
    expect(unset("a:\n- x\n- y z\n- [1]\n", "a[0]", { name }).source?.text).toBe("a:\n- y z\n- [1]\n");
    expect(rename("a:\n  b: y z\n", "a", "c", { name }).source?.text).toBe("c:\n  b: y z\n");
  });

  test.for([
    ["passwd: files\n", "passwd", "files systemd", /more than a word/],
    ["passwd: files\n", "passwd", "no", /quotes/],
    ["Name: a\n\nName: b\n", "Mode", "1", /repeated key/],
    ["a: 1\n", "b.c", "1", /new section/],
    ["[user]\n\tname = a\n", "user.my_key", "1", /hint/],
    ["Port=22\nMatch User=a\n  X11Forwarding=no\n", "Banner", "none", /./],
    ["Port=22\nMatch=User a\nX11Forwarding=no\n", "Banner", "none", /./],
    ["Port=22\nHost=a\n  User=b\n", "Compression", "1", /several kinds/],
  ])("%j refuses %s = %s", ([given, path, text, message]) => {
    const { source, diagnostics } = set(given, path, text, { name });
    expect(source).toBeUndefined();
    expect(diagnostics[0]).toMatchObject({
      message: expect.stringMatching(message),
      suggestion: expect.stringContaining("from"),
    });
  });

  test("from allows the rest", () => {
    expect(set("a: 1\n", "b.c", "x y", { name, from: "yaml" })).toMatchObject({
      source: { text: "a: 1\nb:\n  c: x y\n" },
      diagnostics: [],
    });
  });

  test("JSON's syntax is proof enough", () => {
    expect(set('{"a": "b"}', "a", "x y", { name })).toMatchObject({
      source: { text: '{"a": "x y"}' },
      diagnostics: [],
    });
  });
});

test.for(["", "# LANG=C\n", "; a\n\n# b\n"])("%j shows no format", (text) => {
  expect(codesOf(set(text, "LANG", "C", { name: "locale" }))).toEqual(["unknown-format"]);
});

test.for([
  ["app.yaml.dpkg-dist", "yaml"],
  ["app.toml.j2", "toml"],
  ["setup.cfg.bak", "ini:python"],
])("a copy or a template named %s is %s", ([name, expected]) => {
  const { format, dialect } = detectFormat({ name, text: "" });
  expect(dialect ?? format).toBe(expected);
});

test.for([
  ["x.yml.j2", "{% if x %}\na: 1\n{% endif %}\n"],
  ["x", "# why\n{% if x %}\na: 1\n{% endif %}\n"],
  ["x.properties.j2", "a=1\n{% if x %}\nb=2\n{% endif %}\n"],
  ["x.json", '{\n  "a": {{ a }},\n{% for b in c %}\n  "{{ b }}": 1,\n{% endfor %}\n}'],
  ["x.json", '{\n  "a": 1,\n  {# why #}\n}'],
  ["x.toml", "a = {{ .a }}\nb = {{ .b }}\n"],
  ["x.toml", "<% if a %>\na = 1\n<% end %>\n"],
])("%s with %j has one error, which names the template", ([name, text]) => {
  expect(check(text, { name }).map(({ code }) => code)).toEqual(["template"]);
});

test.for(['{{"a": 1}}', '{"a": "{{ b }}",, "c": 1}'])("%j is broken JSON, and no template", (text) => {
  expect(check(text, { name: "x.json" })[0].code).toBe("syntax");
});
