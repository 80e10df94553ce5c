import { describe, expect, test } from "vitest";
import { editCases, lines } from "#support/edit-cases.js";
import { get, set, setAll, unset } from "./index.js";

const ENV = lines("env:", "  - name: A", '    value: "1"');
const STEPS = lines("steps:", "  - uses: a/b@1", "  - run: make", "  - uses: c/d@1");

describe("selectors", () => {
  editCases("yaml", {
    "[**] changes only what exists": {
      given: lines("a:", "  image: x", "  b: [{image: x}, {}]", "image: x"),
      set: { "[**].image": "z" },
      expect: lines("a:", "  image: z", "  b: [{image: z}, {}]", "image: z"),
    },
    "[**] without a match is an error": { given: "a: 1\n", set: { "[**].b": "2" }, says: /nothing matches \[\*\*\].b/ },
    "[**] changes an anchor, and leaves its aliases": {
      given: lines("a: &a {k: 1}", "b: *a", "c: {<<: *a}"),
      set: { "[**].k": "2" },
      expect: lines("a: &a {k: 2}", "b: *a", "c: {<<: *a}"),
      says: /^note: through an alias/,
    },
    "[**] replaces the outer of two matches": {
      given: "k: {k: 1}\n",
      set: { "[**].k": "2" },
      expect: "k: 2\n",
      says: /^warning: this map of 1 key is replaced/,
    },
    "[**] removes a match inside another": { given: "k: {k: 1}\nj: 1\n", unset: "[**].k", expect: "j: 1\n" },
    "[**] adds to each list": {
      given: "p: [1]\na: {p: []}\n",
      set: { "[**].p[]": "2" },
      expect: "p: [1, 2]\na: {p: [2]}\n",
    },
    "^= picks by the start": {
      given: STEPS,
      set: { "steps[uses^=a/b@].uses": "a/b@2" },
      expect: STEPS.replace("b@1", "b@2"),
    },
    "!= picks an item without the field too": {
      given: STEPS,
      unset: "steps[uses!=a/b@1]",
      expect: lines("steps:", "  - uses: a/b@1"),
    },
    "!= passes over the one document that has the text": {
      given: "kind: A\nmeta: {}\n",
      set: { "[kind!=A].x": "1" },
      says: /nothing matches/,
    },
  });

  test("a batch of selectors over a long list sees each edit before it", () => {
    const given = JSON.stringify({ l: Array.from({ length: 50 }, (_, n) => ({ name: `n${n}`, v: n })) });
    const pairs = [
      ["l[name=n1].name", "n2"],
      ["l[name=n2].v", "-1"],
      ["l[name=new].v", "-2"],
      ["l[name=new].v", "-3"],
      ["l[name=n1].v", "-4"],
    ];
    const { text } = setAll(given, pairs, { from: "json", upsert: true }).source;
    expect(JSON.parse(text).l.filter(({ v }) => v < 0)).toEqual([
      { name: "n2", v: -1 },
      { name: "n2", v: -1 },
      { name: "new", v: -3 },
      { name: "n1", v: -4 },
    ]);
    const inserted = setAll(
      given,
      [
        ["l[name=n5]", '{"name":"x"}'],
        ["l[name=n6]", "0"],
      ],
      { from: "json", insert: true, type: "json" },
    );
    expect(JSON.parse(inserted.source.text).l.slice(5, 9)).toEqual([
      { name: "x" },
      { name: "n5", v: 5 },
      0,
      { name: "n6", v: 6 },
    ]);
  });
});

describe("an edit that a script can run twice", () => {
  test.for([
    ["yaml", "a: 1\n", { a: "2", b: "2", "l[]": "x", "m[k=v].a": "1" }, { ifPresent: true }, "a: 2\n"],
    ["yaml", STEPS, { "steps[*].uses": "x" }, { ifPresent: true }, STEPS.replace(/\w\/\w@1/g, "x")],
    ["yaml", "a: 1\nn:\n", { a: "x", n: "1", b: "2" }, { ifMissing: true }, "a: 1\nn:\nb: 2\n"],
    ["yaml", "l: [80]\n", { "l[]": "443" }, { ifMissing: true }, "l: [80, 443]\n"],
    ["yaml", "l: [b]\n", { "l[0]": "a" }, { ifMissing: true, insert: true }, "l: [a, b]\n"],
    [
      "json",
      '{"l": [{"a": 1}]}',
      { "l[]": '{"a":2}' },
      { ifMissing: true, type: "json" },
      '{"l": [{"a": 1}, {"a": 2}]}',
    ],
    ["yaml", ENV, { "env[].name": "B" }, { ifMissing: true }, `${ENV}  - name: B\n`],
    ["gitconfig", "[safe]\n", { "safe.directory[]": "/a" }, { ifMissing: true }, "[safe]\n\tdirectory = /a\n"],
    [
      "gitconfig",
      '[a]\n\tb = 1\n[a "b"]\n\tc = 1\n',
      { "a.b[]": "2" },
      { ifMissing: true },
      '[a]\n\tb = 1\n\tb = 2\n[a "b"]\n\tc = 1\n',
    ],
    ["pom", "l = a, b\n", { "l[]": "c" }, { ifMissing: true }, "l = a, b, c\n"],
    ["yaml", ENV, { "env[name=B].value": "x" }, { upsert: true }, `${ENV}  - name: B\n    value: x\n`],
    ["yaml", ENV, { "env[name=1].value": "x" }, { upsert: true }, `${ENV}  - name: "1"\n    value: x\n`],
    ["yaml", ENV, { "env[name=A].value": "x" }, { upsert: true, ifMissing: true }, ENV],
    ["json", "{}", { "l[a=1,b=x].c": "2" }, { upsert: true }, expect.stringMatching(/"a": 1,\s+"b": "x",\s+"c": 2/)],
    [
      "toml",
      '[[s]]\nid = "a"\n',
      { "s[id=b].n": "1" },
      { upsert: true },
      expect.stringMatching(/\[\[s]]\nid = "b"\nn = 1\n$/),
    ],
    [
      "ini",
      "[Peer]\nKey = a\n",
      { "Peer[Key=b].Port": "1" },
      { upsert: true },
      expect.stringMatching(/a\n+\[Peer]\nKey = b\nPort = 1\n$/),
    ],
    ["yaml", "a: 1\nb: 2\n", { b: "2" }, { comment: "why" }, "a: 1\n# why\nb: 2\n"],
    ["yaml", "a: 1\n", { a: "2", b: "2" }, { comment: "why", ifMissing: true }, "a: 1\n# why\nb: 2\n"],
  ])("%s %j %j %j", ([from, given, pairs, options, expected]) => {
    const once = setAll(given, Object.entries(pairs), { from, ...options });
    expect(once.source?.text).toEqual(expected);
    expect(once.diagnostics.filter(({ severity }) => severity !== "note")).toEqual([]);
    expect(setAll(once.source, Object.entries(pairs), { from, ...options })).toEqual({
      source: once.source,
      diagnostics: [],
    });
  });

  editCases("yaml", {
    "ifPresent adds to a list that exists": {
      given: "l: []\n",
      set: { "l[]": "1" },
      ifPresent: true,
      expect: "l: [1]\n",
    },
    "upsert gives each list the item that it lacks": {
      given: "a: [{e: [{k: x, v: 1}]}, {e: []}]\n",
      set: { "a[*].e[k=x].v": "2" },
      upsert: true,
      expect: "a: [{e: [{k: x, v: 2}]}, {e: [{k: x, v: 2}]}]\n",
    },
    "upsert says when it makes an outer item": {
      given: "a: []\n",
      set: { "a[k=x].e[k=z].v": "2" },
      upsert: true,
      expect: lines("a:", "  - k: x", "    e:", "      - k: z", "        v: 2"),
      says: /^warning: nothing matches a\[k=x\], so that item is added too$/,
    },
    "upsert makes no document on the way": {
      given: "kind: A\n---\nkind: B\n",
      set: { "[kind=C].e[k=x].v": "2" },
      upsert: true,
      says: /nothing matches \[kind=C\]/,
    },
    "upsert cannot name a map's new key": {
      given: "m: {a: {k: x}}\n",
      set: { "m[k=z].v": "1" },
      upsert: true,
      says: /no list/,
    },
    "conditions that contradict": { given: "", set: { a: "1" }, ifPresent: true, upsert: true, says: /cannot both/ },
    "a comment follows its item when a later one is inserted before it": {
      given: "l:\n  - a\n  - b\n",
      set: { "l[1]": "x", "l[0]": "z" },
      insert: true,
      comment: "new",
      expect: "l:\n  # new\n  - z\n  - a\n  # new\n  - x\n  - b\n",
    },
  });
});

describe("a key with brackets", () => {
  editCases("ini", {
    "is found and added as it is spelled": {
      given: lines("[s]", "Name=a", "Name[de]=b", "k[0]=c"),
      set: { "s.Name[de]": "x", "s.k[0]": "z", "s.php_value[date.timezone]": "UTC" },
      expect: lines("[s]", "Name=a", "Name[de]=x", "k[0]=z", "php_value[date.timezone]=UTC"),
    },
  });
  editCases("yaml", {
    "is refused beside a map of that name": {
      given: "s: {web: 1}\n",
      set: { "s[web]": "2" },
      says: /no index or selector/,
    },
    "is refused beside a list, though it may be missing": {
      given: "s: [1]\n",
      unset: "s[0:2]",
      ifPresent: true,
      says: /no index/,
    },
  });
});

describe("a new key that may be a slip", () => {
  const given = lines("db: {host: a, port: 1}", "hosts: {a: x, b: z}", "empty: {}");
  test.for([
    ["**.name", "warning", '"**".name'],
    ["db.*", "warning", 'db."*"'],
    ["db.ho*", "warning", 'db."ho*"'],
    ["db.a=1", "warning", 'db."a=1"'],
    ["new[de]", "warning", '"new[de]"'],
    ["hosts.example.org", "note", 'hosts."example.org"'],
    ["empty.files.autoSave", "note", 'empty."files.autoSave"'],
    ["db.tags.example.com/owner", "warning", 'db.tags."example.com/owner"'],
    ["$.db.port", "warning", "db.port"],
    ["/db/host", "warning", "db.host"],
  ])("%s gets a %s, and the advised path none", ([path, severity, advised]) => {
    const { diagnostics } = set(given, path, "7", { from: "yaml", type: path.includes("port") ? "integer" : "string" });
    expect(diagnostics).toMatchObject([{ code: "assumed", severity, suggestion: expect.stringContaining(advised) }]);
    expect(set(given, advised, "7", { from: "yaml", type: "string" }).diagnostics).toEqual([]);
  });

  test.for(["db.tls.mode", "cache.size", "empty.*x"])("%s gets no word", (path) => {
    expect(set(given, path, "x", { from: "yaml" }).diagnostics).toEqual([]);
  });

  editCases("yaml", {
    "a key that only some items had": {
      given: STEPS,
      set: { "steps[*].uses": "x" },
      expect: lines("steps:", "  - uses: x", "  - run: make", "    uses: x", "  - uses: x"),
      says: /^warning: uses is also added to steps\[1\], which had none$/,
    },
  });
});

test.for([
  [
    "package.json",
    '{"devDependencies": {"a": "^1"}}',
    "devDependencies.chart.js",
    "^4",
    { devDependencies: { "chart.js": "^4" } },
  ],
  ["package.json", "{}", "dependencies.socket.io", "4", { dependencies: { "socket.io": "4" } }],
  ["package.json", "{}", 'dependencies."a".b', "x", { dependencies: { a: { b: "x" } } }],
  ["Cargo.toml", "", "dependencies.rand", "0.8", { dependencies: { rand: "0.8" } }],
  ["Cargo.toml", "", "dependencies.rand.optional", "true", { dependencies: { rand: { optional: true } } }],
  [".vscode/settings.json", "{}", "files.autoSave", "off", { "files.autoSave": "off" }],
  [".vscode/settings.json", "", '"[go]".editor.tabSize', "4", { "[go]": { "editor.tabSize": 4 } }],
  [
    "a.yaml",
    "metadata: {name: x}",
    "metadata.annotations.prometheus.io/scrape",
    "true",
    { metadata: { annotations: { "prometheus.io/scrape": "true" } } },
  ],
  [
    "a.yaml",
    "",
    "spec.selector.matchLabels.app.kubernetes.io/name",
    "x",
    { spec: { selector: { matchLabels: { "app.kubernetes.io/name": "x" } } } },
  ],
  ["a.yaml", "", "annotations.scan.enabled", "true", { annotations: { scan: { enabled: true } } }],
])("what is known of %s settles a new key: %j %s", ([name, given, path, text, expected]) => {
  const { source, diagnostics } = set(given, path, text, { name });
  expect(diagnostics.filter(({ severity }) => severity !== "note")).toEqual([]);
  expect(JSON.parse(get(source, ".").text)).toMatchObject(expected);
});

describe("a value that could be meant in two ways", () => {
  editCases("yaml", {
    "3.10 among versions": {
      given: "python-version: [3.9]\n",
      set: { "python-version[]": "3.10" },
      expect: 'python-version: [3.9, "3.10"]\n',
      says: /^note: 3.10 is written as a string/,
    },
    "3.10 among other fractions": {
      given: "v: [3.9]\n",
      set: { "v[]": "3.10" },
      expect: "v: [3.9, 3.10]\n",
      says: /^warning: .* read as 3.1$/,
    },
    "3.10 among prices": { given: "v: [2.50]\n", set: { "v[]": "3.10" }, expect: "v: [2.50, 3.10]\n" },
    "JSON as a new value": {
      given: "",
      set: { a: '{"a":1}' },
      expect: `a: '{"a":1}'\n`,
      says: /^warning: .* though it is JSON$/,
    },
    "JSON in the place of JSON text": { given: "a: '[1]'\n", set: { a: "[2]" }, expect: "a: '[2]'\n" },
    "JSON in the place of a list": {
      given: "a: [1]\n",
      set: { a: "[1, 2]" },
      expect: "a: [1, 2]\n",
      says: /^note: the text is read as JSON/,
    },
  });
});

describe("what else an edit takes away", () => {
  const INCLUDES = lines("[include]", "\tpath = a", "\tpath = b");
  editCases("gitconfig", {
    "all values of a repeated key": {
      given: INCLUDES,
      unset: "include.path",
      expect: "[include]\n",
      says: /^warning: .* all 2 of its values/,
    },
    "nothing, where [*] asks for all": { given: INCLUDES, unset: "include.path[*]", expect: "[include]\n" },
  });
  editCases("yaml", {
    "a tag": {
      given: "a: !Ref x\n",
      set: { a: "1" },
      type: "integer",
      expect: "a: 1\n",
      says: /^warning: the tag !Ref [^\n]*$/,
    },
  });

  editCases("toml", {
    "a table with its last key": {
      given: "x.y.z = 1\nk = 2\n",
      unset: "x.y.z",
      expect: "k = 2\n",
      says: /^warning: this map has no key left/,
    },
    "no table whose header stays": { given: "[x]\nz = 1\n", unset: "x.z", expect: "[x]\n" },
  });

  test("the repeated sections of a name", () => {
    const { diagnostics } = unset("[Peer]\na=1\n[Peer]\na=2\n", "Peer", { from: "ini:systemd" });
    expect(diagnostics).toMatchObject([{ code: "wider-change", path: ["Peer"] }]);
  });
});

test.for(["ini", "env"])("a value that ends in doubt is replaced even by its own start, in %s", (from) => {
  expect(set("password=abc#def\n", "password", "abc", { from }).source.text).toBe("password=abc\n");
});

describe("an upsert of a whole item", () => {
  editCases("yaml", {
    "is refused where the value lacks the selector's field": {
      given: ENV,
      set: { "env[name=B]": '{"value": "x"}' },
      type: "json",
      upsert: true,
      says: /each run would add an item/,
    },
    "fills the item that it made, with ifMissing too": {
      given: ENV,
      set: { "env[name=A]": '{"name": "A", "value": "x"}', "env[name=B]": '{"name": "B", "value": "x"}' },
      type: "json",
      upsert: true,
      ifMissing: true,
      expect: `${ENV}  - name: B\n    value: x\n`,
    },
  });
  editCases("xml", {
    "makes the first item of an empty element": {
      given: "<a><b/></a>",
      set: { "a.b.c[n=1].v": "2" },
      upsert: true,
      expect: "<a><b><c><n>1</n><v>2</v></c></b></a>",
    },
  });
});

test.for([
  ["a.yaml", "Port: 1\n", "port", /adds "port" beside "Port"/],
  ["a.service", "[Service]\nA=1\n", "service.User", /adds "service" beside "Service"/],
  ["a.yaml", "Port: 1\n", '"port"', /^$/],
  [".env", "HTTP_PROXY=1\n", "http_proxy", /^$/],
  ["a.yaml", "V: 1\n", "v", /^$/],
])("in %s, %j is told if %s differs from a key only in case", ([name, given, path, says]) => {
  expect(
    set(given, path, "2", { name })
      .diagnostics.map(({ message }) => message)
      .join(),
  ).toMatch(says);
});

test.for([
  ["package.json", '{"private": true}', "version", "2", '"version": "2"'],
  ["package.json", "{}", "resolutions.chart.js", "4", '"chart.js": "4"'],
  ["Cargo.toml", "[dependencies]\n", "dependencies.rand.version", "1", 'version = "1"'],
  ["Cargo.toml", "[package]\npublish = false\n", "package.edition", "2021", 'edition = "2021"'],
  ["pyproject.toml", "[project]\n", "project.version", "1.0", 'version = "1.0"'],
  ["a.yaml", "kind: ConfigMap\n", "data.app.port", "80", 'app.port: "80"'],
  ["a.yaml", "kind: Other\n", "data.app.port", "80", "  port: 80"],
  ["a.yaml", "containers:\n- env:\n  - name: A\n", "containers[0].env[0].value", "80", 'value: "80"'],
  ["compose.yaml", "services:\n  a: {image: x}\n", "services.a.labels.traefik.enable", "true", "traefik.enable: true"],
  [".vscode/settings.json", '{"files.exclude": {}}', "files.exclude.**/.git", "true", '"**/.git": true'],
])("the program of %s, %j, settles %s", ([name, given, path, text, written]) => {
  const { source, diagnostics } = set(given, path, text, { name });
  expect([source.text, diagnostics]).toEqual([expect.stringContaining(written), []]);
});
