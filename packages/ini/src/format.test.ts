// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these are PHP's references
import { createSource, locate, toJS } from "@confshift/core";
import { describe, expect, test } from "vitest";
import { edit, ini, iniDialect, parse, stringify } from "./index.js";

const lines = (...texts) => texts.map((text) => `${text}\n`).join("");
const read = (name, text) => ini.parse(createSource(text, name));

describe("a file's name chooses how it is read", () => {
  test.for([
    {
      name: "setup.cfg",
      given: lines("[s]", 'a: "x" # y', "b = 1", "  c>=7"),
      data: { s: { a: '"x" # y', b: "1\nc>=7" } },
    },
    { name: "tox.ini", given: lines("[testenv]", "setenv =", "  A = 1"), data: { testenv: { setenv: "\nA = 1" } } },
    { name: "/h/.aws/config", given: lines("[default]", "s3 =", "  a = 1"), data: { default: { s3: { a: 1 } } } },
    { name: "php.ini", given: lines('a = "C:\\dir\\"', "b[] = On ; c"), data: { a: "C:\\dir\\", b: ["On"] } },
    {
      name: "a.service",
      given: lines("[Service]", "A=x;\\", "# c", " y", "A=z"),
      data: { Service: { A: ["x;  y", "z"] } },
    },
    { name: "a.network", given: lines("[Route]", "A=1", "[Route]", "B=2"), data: { Route: [{ A: 1 }, { B: 2 }] } },
    { name: "a.desktop", given: lines("[D]", "A[de]=x;y\\s"), data: { D: { "A[de]": "x;y\\s" } } },
    { name: ".editorconfig", given: lines("[*.[ch]]", "a = x;y # c"), data: { "*.[ch]": { a: "x;y" } } },
    { name: "C:\\db\\my.ini", given: lines("[s]", "a", "b = 'x\\s#' # c"), data: { s: { a: true, b: "x #" } } },
    { name: ".npmrc", given: lines("a=null", 'b="true"', "[c\\.d.e]"), data: { a: null, b: true, "c.d": { e: {} } } },
    { name: "openssl.cnf", given: lines("[ s ]", "a = $dir/x;y # c"), data: { s: { a: "$dir/x;y" } } },
    {
      name: "postgresql.auto.conf",
      given: lines("a = 'it''s' # c", "B 2", "include 'x'", "include 'y'"),
      data: { a: "it's", B: 2, include: ["x", "y"] },
    },
    { name: "/etc/postgresql/15/main/conf.d/a.conf", given: lines("a.b=1MB#c"), data: { "a.b": "1MB" } },
    {
      name: "kdeglobals",
      given: lines("[A][B C]", "k[$e]=\\sx", "[D][$i]"),
      data: { A: { "B C": { "k[$e]": " x" } }, "D[$i]": {} },
    },
    { name: "supervisord.conf", given: lines("[s]", "a=x;y ; c"), data: { s: { a: "x;y" } } },
    { name: ".pylintrc", given: lines("[s]", "a=x, # c", "  y ; d"), data: { s: { a: "x,\ny" } } },
    { name: "ansible.cfg", given: lines("[s]", "a = x # y ; c"), data: { s: { a: "x # y" } } },
    { name: "alembic.ini", given: lines("[s]", "a = x;y#z"), data: { s: { a: "x;y#z" } } },
    {
      name: "pacman.conf",
      given: lines("[s]", "Color", "Server = a", "Server = b"),
      data: { s: { Color: true, Server: ["a", "b"] } },
    },
    { name: "wg0.conf", given: lines("[Interface]", "PostUp = a; b # c"), data: { Interface: { PostUp: "a; b" } } },
    {
      name: "krb5.conf",
      given: lines("includedir /d", "[s]", "A = {", " k = x#y", "}"),
      data: { includedir: "/d", s: { A: { k: "x#y" } } },
    },
    { name: "sysctl.d/9.conf", given: lines("a.b = 1", "-a.c"), data: { "a.b": 1, "-a.c": true } },
  ])("$name", ({ name, given, data }) => {
    const { document, diagnostics } = read(name, given);
    expect(diagnostics).toEqual([]);
    expect(toJS(document.root)).toEqual(data);
    expect(toJS(read(name, ini.stringify(document).text).document.root)).toEqual(data);
  });
});

describe("without a dialect", () => {
  test.for([
    {
      name: "a value goes on below",
      given: lines("x =", "    a>=8", "    # why", "", "    b", "y = 1"),
      data: { x: "\na>=8\n\nb", y: 1 },
    },
    { name: "an indented word goes on", given: lines("x = one", "  two"), data: { x: "one\ntwo" } },
    { name: "an indented key is a key", given: lines("x = 1", "  y = 2"), data: { x: 1, y: 2 } },
    {
      name: "an indented header is one",
      given: lines("x =", "", "  [s]", "  y =", "  z = 2"),
      data: { x: "", s: { y: "", z: 2 } },
    },
    {
      name: "flags and brackets",
      given: lines("k =\u00a0v", "flag", "xs[] = 1"),
      data: { k: "v", flag: true, xs: [1] },
    },
    { name: "a share keeps its backslashes", given: lines("a = \\\\nas\\pub"), data: { a: "\\\\nas\\pub" } },
    {
      name: "sections that share a key are a list",
      given: lines("[p]", "k = 1", "[p]", "k = 2"),
      data: { p: [{ k: 1 }, { k: 2 }] },
    },
    { name: "other sections are one", given: lines("[p]", "k = 1", "[p]", "j = 2"), data: { p: { k: 1, j: 2 } } },
    { name: "a brace that is not closed is text", given: lines("a = {", "b = 1"), data: { a: "{", b: 1 } },
  ])("$name", ({ given, data }) => {
    expect(parse(given)).toEqual(data);
  });

  test.for([
    { name: "a continued value", given: lines("[options]", "requires =", "    click>=8", "    rich") },
    { name: "KDE's groups", given: lines("[Top][Mid]", "a[$e] = 1") },
    { name: "comment markers", given: lines("# one", "; two", "a = 1") },
    { name: "repeated sections", given: lines("[p]", "k = 1", "", "[p]", "k = 2") },
    {
      name: "braces",
      given: lines("[realms]", "A = {", "    kdc = a", "    names = {", "        b = c", "    }", "}"),
    },
  ])("$name: written again as it was", ({ given }) => {
    expect(ini.stringify(ini.parse(given).document, { loss: "strict" }).text).toBe(given);
  });

  test.for([
    { name: "quotes", line: 'b = "x"' },
    { name: "a comment beside a value", line: "b = x ; y" },
    { name: "a marker in a value", line: "b = x#y" },
    { name: "an escape", line: "b = x\\\\y" },
    { name: "a last backslash", line: "b = x \\" },
    { name: "a colon", line: "b: x" },
    { name: "an indented key", line: "  b>=7" },
    { name: "a repeated key", line: "a = 2" },
  ])("$name: a warning names the choice", ({ line }) => {
    const { diagnostics } = read("app.ini", lines("a = 1", line));
    expect(diagnostics).toMatchObject([{ severity: "warning", suggestion: expect.stringContaining('`from: "ini:') }]);
    expect(locate(diagnostics[0].span).line).toBe(2);
  });

  test("lines of one kind share a warning, which names the dialect that the sections show", () => {
    expect(read("a.ini", lines("[Service]", 'A="x"', 'B="y"')).diagnostics).toMatchObject([
      {
        message: expect.stringContaining("(also on line 3)"),
        suggestion: expect.stringMatching(/ `from: "ini:systemd"`$/),
      },
    ]);
  });

  test("the plain dialect, once named, warns of nothing", () => {
    expect(iniDialect("plain").parse(lines('a = "x"')).diagnostics).toEqual([]);
  });
});

describe("a tree is written", () => {
  const data = { s: { text: "a;b #c", digits: "18", list: ["x", "y"] } };
  test.for([
    {
      name: "python",
      text: lines(
        "[s]",
        "text = a;b #c",
        "# confshift: string",
        "digits = 18",
        "# confshift: list",
        "list =",
        "    x",
        "    y",
      ),
    },
    { name: "php", text: lines("[s]", 'text = "a;b #c"', 'digits = "18"', "list[] = x", "list[] = y") },
    { name: "systemd", text: lines("[s]", "text=a;b #c", "# confshift: string", "digits=18", "list=x", "list=y") },
    {
      name: "desktop",
      text: lines("[s]", "text=a;b #c", "# confshift: string", "digits=18", "# confshift: list", "list=x;y;"),
    },
    { name: "mysql", text: lines("[s]", 'text = "a;b #c"', 'digits = "18"', "list = x", "list = y") },
    { name: "npm", text: lines("[s]", 'text="a;b #c"', 'digits="18"', "list[]=x", "list[]=y") },
  ])("for $name, and comes back", ({ name, text }) => {
    const dialect = iniDialect(name);
    expect(stringify(data, { dialect })).toBe(text);
    expect(parse(text, { dialect })).toEqual(data);
  });

  test("with a hint where one section is a list", () => {
    const text = lines("# confshift: item", "[Route]", "Gateway=a");
    expect(stringify({ Route: [{ Gateway: "a" }] }, { dialect: iniDialect("systemd") })).toBe(text);
    expect(parse(text)).toEqual({ Route: [{ Gateway: "a" }] });
  });

  test("in the forms that its sections call for, where no dialect is named", () => {
    expect(stringify({ Service: { Environment: ["A", "B"] } })).toBe(
      lines("[Service]", "Environment = A", "Environment = B"),
    );
    expect(stringify({ testenv: { deps: "\na\nb" } })).toBe(lines("[testenv]", "deps =", "    a", "    b"));
  });
});

// Users keep these files, which the plain writer made before a name could choose a dialect. None may change.
describe.for([
  "setup.cfg",
  "tox.ini",
  "php.ini",
  "my.cnf",
  ".editorconfig",
  ".npmrc",
  "openssl.cnf",
  "ansible.cfg",
  "krb5.conf",
])("a stored %s", (name) => {
  test.for([
    {
      what: "quotes",
      given: lines("[s]", 'a = "x;y"', 'b = "18"', 'c = "one\\ntwo"', 'd = "true"'),
      data: { s: { a: "x;y", b: "18", c: "one\ntwo", d: "true" } },
    },
    { what: "a list", given: lines("[s]", "k[] = 1", "k[] = two"), data: { s: { k: [1, "two"] } } },
    {
      what: "hints",
      given: lines("; confshift: null", "n =", "", "; confshift: nested", "[a.b]", "k: x = C:\\new"),
      data: { n: null, a: { b: { "k: x": "C:\\new" } } },
    },
  ])("keeps its $what", ({ given, data }) => {
    expect(toJS(iniDialect("plain").parse(given, { name }).document.root)).toEqual(data);
    const { document, diagnostics } = read(name, given);
    const namesPlain = diagnostics.some(({ suggestion }) => suggestion?.includes("ini:plain"));
    if (given.includes("; confshift:") || !namesPlain) expect(toJS(document.root)).toEqual(data);
  });
});

test.for(["", "# a comment", "; a comment"])("quotes in setup.cfg are text to Python, whatever follows: %j", (last) => {
  const { document, diagnostics } = read("setup.cfg", lines("[metadata]", 'version = "1"', last));
  expect(toJS(document.root)).toEqual({ metadata: { version: '"1"' } });
  expect(diagnostics).toMatchObject([
    { severity: "note", advice: [{ option: "from", value: "ini:plain" }, expect.any(String)] },
  ]);
});

test("a hint keeps a stored file plain when a comment is added", () => {
  const { document } = read("setup.cfg", lines("[s]", "; confshift: null", "n =", 'version = "1"', "# a comment"));
  expect(toJS(document.root)).toEqual({ s: { n: null, version: "1" } });
});

test("a file that a person or the plain writer may have made is read as its program does, with a note", () => {
  const { document, diagnostics } = read("my.cnf", lines("[s]", "a = C:\\new"));
  expect(toJS(document.root)).toEqual({ s: { a: "C:\new" } });
  expect(diagnostics).toMatchObject([{ severity: "note", suggestion: expect.stringContaining("ini:plain") }]);
});

test("quotes that the plain writer would not have made are text to Python", () => {
  expect(toJS(read("setup.cfg", lines("[s]", 'a = "x;y"', 'b = "word"')).document.root)).toEqual({
    s: { a: '"x;y"', b: '"word"' },
  });
});

test("a value in quotes that is set for Python is not taken for a stored one", () => {
  const edited = edit(lines("[s]", "a = 1"), "s.a", '"x;y"', { name: "setup.cfg" });
  expect(toJS(read("setup.cfg", edited).document.root)).toEqual({ s: { a: '"x;y"' } });
});

test.for([
  { name: "php", given: lines("[s]", 'log = BASE_DIR "/logs"', 'home = "${HOME}/x"', 'word = "Off"') },
  { name: "mysql", given: lines("[mysqld]", "flag", "option = true") },
])("a file of $name that was read as plain INI is written for it as it was", ({ name, given }) => {
  expect(iniDialect(name).stringify(ini.parse(given).document).text).toBe(given);
});

test("OpenSSL's includes stay lines of their own", () => {
  const given = lines(".include = a", ".include = b");
  expect(ini.stringify(read("openssl.cnf", given).document).text).toBe(given);
});

test("a map is written as PostgreSQL's keys with dots, and a list as one value", () => {
  const text = stringify(
    { auto_explain: { log_analyze: true }, search_path: ["a", "b"] },
    { dialect: iniDialect("postgresql") },
  );
  expect(text).toBe(lines("auto_explain.log_analyze = true", "# confshift: list", "search_path = 'a, b'"));
});

test("an unknown dialect is refused with the known ones", () => {
  expect(() => iniDialect("perl")).toThrow(/unknown dialect "perl"/);
  expect(() => parse("", { dialect: "python" })).toThrow(/iniDialect/);
});

test.for([
  ["v = 1.0\n", "v = 2.0\n"],
  ["v = 1.2.3\n", "v = 2.0\n"],
  ['v = "1.0"\n', 'v = "2.0"\n'],
])('the text "2.0" has quotes in %j only if the old value had', ([given, expected]) => {
  expect(edit(given, "v", "2.0")).toBe(expected);
});

test.for(["a.ini", "setup.cfg", "a.service"])("Jinja's statements in %s are one error", (name) => {
  const { diagnostics } = read(name, lines("[a]", "{% if x == 1 %}", "b=1", "{% endif %}"));
  expect(diagnostics).toMatchObject([{ code: "template", severity: "error" }]);
});
