// biome-ignore-all lint/suspicious/noTemplateCurlyInString: PHP spells its references that way.
import { convert } from "@confshift/convert";
import { describe, expect, test } from "vitest";

// Users keep files like these. Cases may be added; none may change.

test.for([
  ["pom", "# confshift: list\nports = 80, 443", { ports: [80, 443] }],
  ["pom", "# confshift: root, list\nvalue = a\\, b", ["a, b"]],
  [
    "pom",
    "# confshift: null\na =\n# confshift: number\nb = 1e3\n# confshift: date\nc = 2031-04-05",
    { a: null, b: 1000, c: "2031-04-05" },
  ],
  ["pom", '# confshift: escaped\na = "\\\\u0000"', { a: "\0" }],
  ["pom", "# confshift: map\n[a]\n# confshift: list\n[b]\n[b.0]\nk = 1", { a: {}, b: [{ k: 1 }] }],
  [
    "pom",
    '# confshift: key "git@example.org:"\n[url.git-example-org]\ninsteadOf = ex:',
    { url: { "git@example.org:": { insteadOf: "ex:" } } },
  ],
  ["pom", '# confshift: key \'"+"\'\nPlus = 1\n# confshift: key "+"\nPlus-2 = 2', { '"+"': 1, "+": 2 }],
  ["pom", "# \\confshift: list\na = 1\na.b = 2", { a: { "=": 1, b: 2 } }],
  ["gitconfig", '[a]\n# confshift: list\nk = 1\n# confshift: list\n[a "b"]\nitem-0 = x', { a: { k: [1], b: ["x"] } }],
  [
    "gitconfig",
    '# confshift: nested\n[a "b.c"]\nk = 1\n# confshift: nested "x.y".z\n[a "x.y.z"]\nk = 2',
    { a: { b: { c: { k: 1 } }, "x.y": { z: { k: 2 } } } },
  ],
  ["ini", '; confshift: after "s"\nlate = 1\n[s]\nk[] = 2', { s: { k: [2] }, late: 1 }],
])("the hints in %s %j", ([from, text, expected]) => {
  const { text: json, diagnostics } = convert(text, { from, to: "json" });
  expect(JSON.stringify(JSON.parse(json))).toBe(JSON.stringify(expected));
  expect(diagnostics.filter(({ code }) => code === "stale-hint")).toEqual([]);
});

test("the tig tree", () => {
  const tig = {
    "tab-size": 4,
    "main-view-date-format": "%d %b",
    "log-options": ["--stat", "+= -p"],
    source: ["a", "-q b"],
    bind: {
      generic: {
        "g/g": "quit",
        "Ctrl-f": "quit",
        "Esc/Slash": "quit",
        Hash: "quit",
        "U/p": "quit",
        Up: ["none", "edit"],
      },
    },
    color: { status: { "=": "red blue", header: "1 2 bold" }, '"Fixes: "': "red blue" },
  };
  const tigrc = `set tab-size = 4
set main-view-date-format = "%d %b"
set log-options = --stat
set log-options += -p
source a
source -q b
bind generic gg quit
bind generic <Ctrl-f> quit
bind generic <Esc>/ quit
bind generic <Hash> quit
bind generic Up quit
bind generic <Up> none
bind generic <Up> edit
color status red blue
color status.header 1 2 bold
color "Fixes: " red blue
`;
  const { text } = convert(JSON.stringify({ tig }), { from: "json", to: "tigrc" });
  expect(text.replace(/([ \n])\1+/g, "$1")).toBe(tigrc);
  expect(JSON.parse(convert(tigrc, { from: "tigrc", to: "json" }).text)).toEqual({ tig });
});

const STATED =
  "# confshift: commas make lists, numbered sections are lists, keys keep their dots, empty values are null\n\n";

test.for([
  {
    name: "POM's conventions",
    given: `${STATED}l = 1, a\none = x,\nt = "a, b"\nlong = "\n  1,\n  b,\n"\ne.f = 1\nn =\ns = ""\n[j.0]\nk = 1\n# confshift: map\n[m]\n0 = x`,
    reads: {
      l: [1, "a"],
      one: ["x"],
      t: "a, b",
      long: ["1", "b"],
      "e.f": 1,
      n: null,
      s: "",
      j: [{ k: 1 }],
      m: { 0: "x" },
    },
  },
  {
    name: "the types of items",
    given: "# confshift: items number/string/null/boolean\na = 1, 2, , true\n# confshift: items number\nb = 1e3, 1",
    reads: { a: [1, "2", null, true], b: [1000, 1] },
  },
  {
    name: "keys and sections that keep their dots",
    given: '# confshift: key "a.b"\na.b = 1\n# confshift: key "c.d"\n[x.c.d]\n[x.c.d.e]\nk = 1',
    reads: { "a.b": 1, x: { "c.d": { e: { k: 1 } } } },
  },
  {
    name: "dotted subsections",
    given:
      '# confshift: dotted subsections\n[h]\n[h.a.org]\nk = 1\n# confshift: nested "a.org".tls\n[h.a.org.tls]\nk = 2',
    reads: { h: { "a.org": { k: 1, tls: { k: 2 } } } },
  },
])("$name", ({ given, reads }) => {
  const { text, diagnostics } = convert(given, { from: "pom", to: "json" });
  expect([JSON.parse(text), diagnostics]).toEqual([reads, []]);
});

test("a stream", () => {
  const given = "# confshift: root, stream, list\n[value]\n[value.0]\nk = 1\n[value.1]\nk = 2";
  expect(convert(given, { from: "pom", to: "yaml" }).text).toBe("k: 1\n---\nk: 2\n");
});

// Version 2. Each `stored` text is what it wrote for the `original`, in each of the formats that are named beside it.
const VERSION_2 = [
  {
    name: "the types of values",
    format: "json",
    original: '{"s":{"n":null,"e":1e3,"v":"18","t":"true","b":true,"q":"\\"1\\"","a=b":1}}',
    stored: [
      [
        "pom",
        '[s]\n# confshift: null\nn =\n# confshift: number\ne = 1e3\nv = "18"\nt = "true"\nb = true\nq = `"1"`\n# confshift: key "a=b"\na-b = 1\n',
      ],
      [
        "gitconfig",
        '[s]\n\t# confshift: null\n\tn =\n\t# confshift: number\n\te = 1e3\n\tv = "18"\n\tt = "true"\n\tb = true\n\tq = \\"1\\"\n\t# confshift: key "a=b"\n\ta-b = 1\n',
      ],
      [
        "ini ini:php",
        '[s]\n; confshift: null\nn =\n; confshift: number\ne = 1e3\nv = "18"\nt = "true"\nb = true\nq = "\\"1\\""\n; confshift: key "a=b"\na-b = 1\n',
      ],
      [
        "ini:python ini:editorconfig ini:openssl",
        '[s]\n# confshift: null\nn =\n# confshift: number\ne = 1e3\n# confshift: string\nv = 18\n# confshift: string\nt = true\nb = true\n# confshift: string\nq = "1"\n# confshift: key "a=b"\na-b = 1\n',
      ],
      [
        "ini:systemd ini:desktop",
        '[s]\n# confshift: null\nn=\n# confshift: number\ne=1e3\n# confshift: string\nv=18\n# confshift: string\nt=true\nb=true\nq="1"\n# confshift: key "a=b"\na-b=1\n',
      ],
      [
        "ini:mysql",
        '[s]\n# confshift: null\nn =\n# confshift: number\ne = 1e3\nv = "18"\nt = "true"\nb\nq = "\\"1\\""\n# confshift: key "a=b"\na-b = 1\n',
      ],
      [
        "ini:npm",
        '[s]\nn=null\n; confshift: number\ne=1e3\nv="18"\n; confshift: string\nt="true"\nb=true\nq="\\"1\\""\n; confshift: key "a=b"\na-b=1\n',
      ],
    ],
  },
  {
    name: "the types of flat values",
    format: "json",
    original: '{"n":null,"e":1e3,"v":"18","t":"true","b":true,"q":"\\"1\\""}',
    stored: [
      [
        "ini:sysctl",
        '# confshift: null\nn =\n# confshift: number\ne = 1e3\n# confshift: string\nv = 18\n# confshift: string\nt = true\nb = true\n# confshift: string\nq = "1"\n',
      ],
      ["env", '# confshift: null\nn=\n# confshift: number\ne=1e3\nv="18"\nt="true"\nb=true\nq=\'"1"\'\n'],
      [
        "properties",
        '# confshift: null\nn=\n# confshift: number\ne=1e3\n# confshift: string\nv=18\n# confshift: string\nt=true\nb=true\nq="1"\n',
      ],
    ],
  },
  {
    name: "a character that a format cannot hold",
    format: "json",
    original: '{"s":{"z":"a\\u0000b"}}',
    stored: [
      ["gitconfig", '[s]\n\t# confshift: escaped\n\tz = "a\\\\u0000b"\n'],
      ["ini", '[s]\nz = "a\\u0000b"\n'],
      ["ini:npm", '[s]\nz="a\\u0000b"\n'],
    ],
  },
  {
    name: "lists, and empty values",
    format: "json",
    original: '{"s":{"one":["x"],"two":["a","b"],"mixed":[1,"2"],"none":[],"m":{}}}',
    stored: [
      [
        "pom",
        "# confshift: commas make lists\n\n[s]\none = x,\ntwo = a, b\n# confshift: items number/string\nmixed = 1, 2\n# confshift: list\nnone =\n\n# confshift: map\n[s.m]\n",
      ],
      [
        "gitconfig",
        '[s]\n\t# confshift: list\n\tone = x\n\ttwo = a\n\ttwo = b\n\tmixed = 1\n\tmixed = "2"\n\n# confshift: list\n[s "none"]\n\n# confshift: map\n[s "m"]\n',
      ],
      [
        "ini ini:php",
        '[s]\none[] = x\ntwo[] = a\ntwo[] = b\nmixed[] = 1\nmixed[] = "2"\n\n; confshift: nested, list\n[s.none]\n\n; confshift: nested\n[s.m]\n',
      ],
      [
        "ini:python",
        '[s]\n# confshift: list\none =\n    x\n# confshift: list\ntwo =\n    a\n    b\n# confshift: list, after "mixed"\nnone =\n\n# confshift: nested, list\n[s.mixed]\n0 = 1\n# confshift: string\n1 = 2\n\n# confshift: nested\n[s.m]\n',
      ],
      [
        "ini:systemd",
        "[s]\n# confshift: list\none=x\ntwo=a\ntwo=b\nmixed=1\n# confshift: string\nmixed=2\n\n# confshift: nested, list\n[s.none]\n\n# confshift: nested\n[s.m]\n",
      ],
      [
        "ini:mysql",
        '[s]\n# confshift: list\none = x\ntwo = a\ntwo = b\nmixed = 1\nmixed = "2"\n\n# confshift: nested, list\n[s.none]\n\n# confshift: nested\n[s.m]\n',
      ],
      ["ini:npm", '[s]\none[]=x\ntwo[]=a\ntwo[]=b\nmixed[]=1\nmixed[]="2"\n\n; confshift: list\n[s.none]\n\n[s.m]\n'],
      [
        "ini:desktop",
        '[s]\n# confshift: list\none=x;\n# confshift: list\ntwo=a;b;\n# confshift: list, after "mixed"\nnone=\n\n# confshift: nested, list\n[s.mixed]\n0=1\n# confshift: string\n1=2\n\n# confshift: nested\n[s.m]\n',
      ],
      [
        "ini:editorconfig ini:openssl",
        '[s]\n# confshift: list\none = x\n# confshift: list\ntwo = a, b\n# confshift: list, after "mixed"\nnone =\n\n# confshift: nested, list\n[s.mixed]\n0 = 1\n# confshift: string\n1 = 2\n\n# confshift: nested\n[s.m]\n',
      ],
    ],
  },
  {
    name: "nested sections, and lists of sections",
    format: "json",
    original: '{"a":{"x.y":{"z":{"k":1}}},"late":1,"Peer":[{"k":1}]}',
    stored: [
      [
        "pom",
        '# confshift: numbered sections are lists\n\n# confshift: after "a"\nlate = 1\n\n# confshift: key "x.y"\n[a.x.y]\n\n[a.x.y.z]\nk = 1\n\n[Peer.0]\nk = 1\n',
      ],
      [
        "gitconfig",
        '# confshift: after "a"\nlate = 1\n\n# confshift: nested "x.y".z\n[a "x.y.z"]\n\tk = 1\n\n# confshift: list\n[Peer]\n\n[Peer "0"]\n\tk = 1\n',
      ],
      [
        "ini",
        '# confshift: after "a"\nlate = 1\n\n# confshift: nested a."x.y".z\n[a.x.y.z]\nk = 1\n\n# confshift: item\n[Peer]\nk = 1\n',
      ],
      [
        "ini:python ini:mysql ini:editorconfig ini:openssl",
        '# confshift: after "a"\nlate = 1\n\n# confshift: nested a."x.y".z\n[a.x.y.z]\nk = 1\n\n# confshift: list\n[Peer]\n\n# confshift: nested\n[Peer.0]\nk = 1\n',
      ],
      [
        "ini:php",
        '; confshift: after "a"\nlate = 1\n\n; confshift: nested a."x.y".z\n[a.x.y.z]\nk = 1\n\n; confshift: list\n[Peer]\n\n; confshift: nested\n[Peer.0]\nk = 1\n',
      ],
      [
        "ini:systemd",
        '# confshift: after "a"\nlate=1\n\n# confshift: nested a."x.y".z\n[a.x.y.z]\nk=1\n\n# confshift: item\n[Peer]\nk=1\n',
      ],
      ["ini:npm", '; confshift: after "a"\nlate=1\n\n[a.x\\.y.z]\nk=1\n\n; confshift: list\n[Peer]\n\n[Peer.0]\nk=1\n'],
      [
        "ini:desktop",
        '# confshift: after "a"\nlate=1\n\n# confshift: nested a."x.y".z\n[a.x.y.z]\nk=1\n\n# confshift: list\n[Peer]\n\n# confshift: nested\n[Peer.0]\nk=1\n',
      ],
    ],
  },
  {
    name: "a repeated section",
    format: "json",
    original: '{"Peer":[{"k":1},{"k":2}]}',
    stored: [
      ["ini", "[Peer]\nk = 1\n\n[Peer]\nk = 2\n"],
      ["ini:systemd", "[Peer]\nk=1\n\n[Peer]\nk=2\n"],
    ],
  },
  {
    name: "a value beside the keys below it",
    format: "json",
    original: '{"a":{"=":1,"b":2}}',
    stored: [
      ["gitconfig", '[a]\n\t# confshift: key "="\n\tEquals = 1\n\tb = 2\n'],
      ["ini", '[a]\n; confshift: key "="\nEquals = 1\nb = 2\n'],
    ],
  },
  {
    name: "a single value as the root",
    format: "json",
    original: '"x"',
    stored: [
      ["pom gitconfig ini:python ini:mysql ini:editorconfig ini:openssl ini:sysctl", "# confshift: root\nvalue = x\n"],
      ["ini ini:php", "; confshift: root\nvalue = x\n"],
      ["ini:systemd ini:desktop env properties", "# confshift: root\nvalue=x\n"],
      ["ini:npm", "; confshift: root\nvalue=x\n"],
    ],
  },
  {
    name: "a list as the root",
    format: "json",
    original: "[1,[2]]",
    stored: [
      ["pom ini:editorconfig ini:openssl", "# confshift: root, list\n[value]\n0 = 1\n# confshift: list\n1 = 2\n"],
      ["gitconfig", '# confshift: root, list\n[value]\n\titem-0 = 1\n\n# confshift: list\n[value "1"]\n\titem-0 = 2\n'],
      ["ini ini:php", "; confshift: root, list\n[value]\n0 = 1\n\n; confshift: nested, list\n[value.1]\n0 = 2\n"],
      ["ini:python", "# confshift: root, list\n[value]\n0 = 1\n# confshift: list\n1 =\n    2\n"],
      ["ini:systemd", "# confshift: root, list\n[value]\n0=1\n\n# confshift: nested, list\n[value.1]\n0=2\n"],
      ["ini:mysql", "# confshift: root, list\n[value]\n0 = 1\n\n# confshift: nested, list\n[value.1]\n0 = 2\n"],
      ["ini:npm", "; confshift: root, list\n[value]\n0=1\n\n; confshift: list\n[value.1]\n0=2\n"],
      ["ini:desktop", "# confshift: root, list\n[value]\n0=1\n# confshift: list\n1=2;\n"],
    ],
  },
  {
    name: "a stream",
    format: "yaml",
    original: "k: 1\n---\nk: 2\n",
    stored: [
      ["gitconfig", '# confshift: root, stream, list\n[value]\n\n[value "0"]\n\tk = 1\n\n[value "1"]\n\tk = 2\n'],
      [
        "ini ini:php",
        "; confshift: root, stream, list\n[value]\n\n; confshift: nested\n[value.0]\nk = 1\n\n; confshift: nested\n[value.1]\nk = 2\n",
      ],
      [
        "ini:python ini:mysql ini:editorconfig ini:openssl",
        "# confshift: root, stream, list\n[value]\n\n# confshift: nested\n[value.0]\nk = 1\n\n# confshift: nested\n[value.1]\nk = 2\n",
      ],
      [
        "ini:systemd ini:desktop",
        "# confshift: root, stream, list\n[value]\n\n# confshift: nested\n[value.0]\nk=1\n\n# confshift: nested\n[value.1]\nk=2\n",
      ],
      ["ini:npm", "; confshift: root, stream, list\n[value]\n\n[value.0]\nk=1\n\n[value.1]\nk=2\n"],
    ],
  },
  {
    name: "a date, and a comment that looks like a hint",
    format: "toml",
    original: "[s]\n# confshift: mine\nd = 2031-04-05\n",
    stored: [
      [
        "pom ini:python ini:mysql ini:editorconfig ini:openssl",
        "[s]\n# \\confshift: mine\n# confshift: date\nd = 2031-04-05\n",
      ],
      ["gitconfig", "[s]\n\t# \\confshift: mine\n\t# confshift: date\n\td = 2031-04-05\n"],
      ["ini", "[s]\n; \\confshift: mine\n; confshift: date\nd = 2031-04-05\n"],
      ["ini:php", "[s]\n# \\confshift: mine\n; confshift: date\nd = 2031-04-05\n"],
      ["ini:systemd ini:desktop", "[s]\n# \\confshift: mine\n# confshift: date\nd=2031-04-05\n"],
      ["ini:npm", "[s]\n# \\confshift: mine\n; confshift: date\nd=2031-04-05\n"],
    ],
  },
  {
    name: "a flat date, and a comment that looks like a hint",
    format: "toml",
    original: "a = 1\n# confshift: mine\nd = 2031-04-05\n",
    stored: [
      ["ini:sysctl", "a = 1\n# \\confshift: mine\n# confshift: date\nd = 2031-04-05\n"],
      ["env properties", "a=1\n# \\confshift: mine\n# confshift: date\nd=2031-04-05\n"],
    ],
  },
  {
    name: "a list of dates",
    format: "toml",
    original: "days = [2031-04-05, 2031-04-06]\n",
    stored: [["pom", "# confshift: items date\ndays = 2031-04-05, 2031-04-06\n"]],
  },
  {
    name: "how .env spelled its values",
    format: "env",
    original: "URL=\"$HOST/api\"\nTEXT='$5'\na.b=1\nRAW=a\"b'c\n",
    stored: [
      [
        "pom",
        '# confshift-value: expands\nURL = $HOST/api\nTEXT = $5\n# confshift-value: literal\n# confshift: key "a.b"\na.b = 1\n# confshift-value: verbatim\nRAW = a"b\'c\n',
      ],
      [
        "toml",
        '# confshift-value: expands\nURL = "$HOST/api"\nTEXT = "$5"\n# confshift-value: literal\n"a.b" = 1\n# confshift-value: verbatim\nRAW = "a\\"b\'c"\n',
      ],
      [
        "yaml",
        "# confshift-value: expands\nURL: $HOST/api\nTEXT: $5\n# confshift-value: literal\na.b: 1\n# confshift-value: verbatim\nRAW: a\"b'c\n",
      ],
      [
        "jsonc",
        '{\n  // confshift-value: expands\n  "URL": "$HOST/api",\n  "TEXT": "$5",\n  // confshift-value: literal\n  "a.b": 1,\n  // confshift-value: verbatim\n  "RAW": "a\\"b\'c"\n}\n',
      ],
      [
        "gitconfig",
        '# confshift-value: expands\nURL = $HOST/api\nTEXT = $5\n# confshift-value: literal\n# confshift: key "a.b"\na-b = 1\n# confshift-value: verbatim\nRAW = a\\"b\'c\n',
      ],
      [
        "ini",
        "; confshift-value: expands\nURL = $HOST/api\nTEXT = $5\n; confshift-value: literal\na.b = 1\n; confshift-value: verbatim\nRAW = a\"b'c\n",
      ],
      [
        "properties",
        "# confshift-value: expands\nURL=$HOST/api\nTEXT=$5\n# confshift-value: literal\na.b=1\n# confshift-value: verbatim\nRAW=a\"b'c\n",
      ],
    ],
  },
  {
    name: "how PHP spelled its values",
    format: "ini:php",
    original: '[s]\nname = "E_ALL"\nlevel = E_ALL\nlog = BASE_DIR "/logs"\nhome = "${HOME}/x"\n',
    stored: [
      [
        "pom",
        '[s]\n# confshift-value: literal\nname = E_ALL\nlevel = E_ALL\n# confshift-value: verbatim\nlog = BASE_DIR "/logs"\n# confshift-value: expands\nhome = ${HOME}/x\n',
      ],
      [
        "toml",
        '[s]\n# confshift-value: literal\nname = "E_ALL"\nlevel = "E_ALL"\n# confshift-value: verbatim\nlog = \'BASE_DIR "/logs"\'\n# confshift-value: expands\nhome = "${HOME}/x"\n',
      ],
      [
        "yaml",
        's:\n  # confshift-value: literal\n  name: E_ALL\n  level: E_ALL\n  # confshift-value: verbatim\n  log: BASE_DIR "/logs"\n  # confshift-value: expands\n  home: ${HOME}/x\n',
      ],
      [
        "jsonc",
        '{\n  "s": {\n    // confshift-value: literal\n    "name": "E_ALL",\n    "level": "E_ALL",\n    // confshift-value: verbatim\n    "log": "BASE_DIR \\"/logs\\"",\n    // confshift-value: expands\n    "home": "${HOME}/x"\n  }\n}\n',
      ],
      [
        "gitconfig",
        '[s]\n\t# confshift-value: literal\n\tname = E_ALL\n\tlevel = E_ALL\n\t# confshift-value: verbatim\n\tlog = BASE_DIR \\"/logs\\"\n\t# confshift-value: expands\n\thome = ${HOME}/x\n',
      ],
    ],
  },
  {
    name: "MySQL's true beside a flag",
    format: "ini:mysql",
    original: "[mysqld]\nflag\noption = true\n",
    stored: [
      ["pom toml", "[mysqld]\nflag = true\n# confshift-value: verbatim\noption = true\n"],
      ["yaml", "mysqld:\n  flag: true\n  # confshift-value: verbatim\n  option: true\n"],
      ["jsonc", '{\n  "mysqld": {\n    "flag": true,\n    // confshift-value: verbatim\n    "option": true\n  }\n}\n'],
      ["gitconfig", "[mysqld]\n\tflag = true\n\t# confshift-value: verbatim\n\toption = true\n"],
    ],
  },
  {
    name: "the tig tree",
    format: "tigrc",
    original:
      'set main-view-date-format = "%d %b"\nbind generic gg quit\nbind generic ! ?git revert %(commit)\ncolor status red blue\ncolor status.header 1 2 bold\ncolor "Fixes: " red blue\n',
    stored: [
      [
        "pom",
        "[tig]\nmain-view-date-format = %d %b\n\n[tig.bind.generic]\ng/g = quit\nExclamation = ?git revert %(commit)\n\n[tig.color]\nstatus = red blue\nstatus.header = 1 2 bold\n# confshift: key '\"Fixes: \"'\nFixes = red blue\n",
      ],
      [
        "ini",
        '[tig]\nmain-view-date-format = %d %b\n\n; confshift: nested\n[tig.bind.generic]\ng/g = quit\nExclamation = ?git revert %(commit)\n\n; confshift: nested\n[tig.color]\n; confshift: key \'"Fixes: "\', after "status"\nFixes = red blue\n\n; confshift: nested\n[tig.color.status]\n; confshift: key "="\nEquals = red blue\nheader = 1 2 bold\n',
      ],
      [
        "toml",
        '[tig]\nmain-view-date-format = "%d %b"\n\n[tig.bind.generic]\n"g/g" = "quit"\nExclamation = "?git revert %(commit)"\n\n[tig.color]\nstatus."=" = "red blue"\nstatus.header = "1 2 bold"\n\'"Fixes: "\' = "red blue"\n',
      ],
      [
        "yaml",
        'tig:\n  main-view-date-format: "%d %b"\n  bind:\n    generic:\n      g/g: quit\n      Exclamation: ?git revert %(commit)\n  color:\n    status:\n      "=": red blue\n      header: 1 2 bold\n    \'"Fixes: "\': red blue\n',
      ],
    ],
  },
  {
    name: "tig settings in git config",
    format: "tigrc",
    original:
      'set main-view-date-format = "%d %b"\nbind generic gg quit\nbind generic ! ?git revert %(commit)\ncolor status red blue\ncolor status.header 1 2 bold\n',
    stored: [
      [
        "gitconfig",
        '[tig]\n\tmain-view-date-format = \\"%d %b\\"\n\n[tig "bind"]\n\tgeneric = gg quit\n\tgeneric = ! ?git revert %(commit)\n\n[tig "color"]\n\tstatus = red blue\n\n[tig "color.status"]\n\theader = 1 2 bold\n',
      ],
    ],
  },
  {
    name: "tig's commands that repeat",
    format: "tigrc",
    original:
      "set log-options = -m --stat\nset log-options += -p\nsource a\nsource -q b\nbind generic <Up> none\nbind generic <Up> edit\n",
    stored: [
      [
        "pom",
        "# confshift: commas make lists\n\n[tig]\nlog-options = -m --stat, += -p\nsource = a, -q b\n\n[tig.bind.generic]\nUp = none, edit\n",
      ],
      [
        "ini",
        "[tig]\nlog-options[] = -m --stat\nlog-options[] = += -p\nsource[] = a\nsource[] = -q b\n\n; confshift: nested\n[tig.bind.generic]\nUp[] = none\nUp[] = edit\n",
      ],
    ],
  },
  {
    name: "the names of tig's punctuation keys",
    format: "tigrc",
    original:
      "bind main ! quit\nbind main <DoubleQuote> quit\nbind main <Hash> quit\nbind main $ quit\nbind main % quit\nbind main & quit\nbind main <SingleQuote> quit\nbind main ( quit\nbind main ) quit\nbind main * quit\nbind main + quit\nbind main , quit\nbind main - quit\nbind main . quit\nbind main / quit\nbind main : quit\nbind main ; quit\nbind main <LessThan> quit\nbind main = quit\nbind main > quit\nbind main ? quit\nbind main @ quit\nbind main [ quit\nbind main \\ quit\nbind main ] quit\nbind main ^ quit\nbind main _ quit\nbind main ` quit\nbind main { quit\nbind main | quit\nbind main } quit\nbind main ~ quit\n",
    stored: [
      [
        "json",
        '{"tig":{"bind":{"main":{"Exclamation":"quit","DoubleQuote":"quit","Hash":"quit","Dollar":"quit","Percent":"quit","Ampersand":"quit","SingleQuote":"quit","LeftParen":"quit","RightParen":"quit","Asterisk":"quit","Plus":"quit","Comma":"quit","Minus":"quit","Period":"quit","Slash":"quit","Colon":"quit","Semicolon":"quit","LessThan":"quit","Equals":"quit","GreaterThan":"quit","Question":"quit","At":"quit","LeftBracket":"quit","Backslash":"quit","RightBracket":"quit","Caret":"quit","Underscore":"quit","Backtick":"quit","LeftBrace":"quit","Pipe":"quit","RightBrace":"quit","Tilde":"quit"}}}}\n',
      ],
    ],
  },
];

/** A text less the layout, which a later writer may choose differently. */
function withoutLayout(text, format) {
  if (format === "json") return JSON.stringify(JSON.parse(text));
  return text.trim().replace(/([ \n])\1+/g, "$1");
}

describe.for(VERSION_2)("version 2: $name", ({ format, original, stored }) => {
  const files = stored.flatMap(([names, text]) => names.split(" ").map((from) => [from, text]));

  test.for(files)("stored as %s", ([from, text]) => {
    const { text: opened, diagnostics } = convert(text, { from, to: format });
    expect(withoutLayout(opened, format)).toBe(withoutLayout(original, format));
    expect(diagnostics.filter(({ code }) => code === "stale-hint")).toEqual([]);
  });
});
