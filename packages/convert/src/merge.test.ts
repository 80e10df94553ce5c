import { createSource, formatDiagnostic } from "@confshift/core";
import { describe, expect, test } from "vitest";
import { merge, mergeInto } from "./index.js";

const lines = (...texts) => texts.map((text) => `${text}\n`).join("");

/**
 * Each case has the `files` to merge, by name, and the text to `expect`. `says` matches the warnings and errors, of
 * which there must otherwise be none, and `notes` the notes.
 */
function mergeCases(run, cases) {
  test.for(Object.entries(cases))("%s", ([, { files, expect: wanted, says = /^$/, notes = /^/, ...options }]) => {
    const sources = Object.entries(files).map(([name, text]) => createSource(text, name));
    const { text, diagnostics } = run(sources, options);
    const said = diagnostics.filter(({ severity }) => severity !== "note").map((found) => formatDiagnostic(found));
    expect(said.join("\n")).toMatch(says);
    expect(diagnostics.flatMap(({ severity, message }) => (severity === "note" ? message : [])).join("\n")).toMatch(
      notes,
    );
    expect(text).toEqual(wanted);
  });
}

const yamlAndToml = {
  "base.yaml": lines("# on db", "db:", "    port: 1 # dev", "    hosts: [a]"),
  "local.toml": lines("[db]", "port = 2", 'hosts = ["b"]', "# on user", 'user = "x"'),
};
const acrossAnInclude = {
  "a.gitconfig": lines("[user]", "\tname = A"),
  "b.gitconfig": lines("[include]", "\tpath = w.inc", "[user]", "\temail = home"),
};
const twoSafeDirectories = {
  "a.gitconfig": lines("[safe]", "\tdirectory = /a"),
  "b.gitconfig": lines("[Safe]", "\tDirectory = /b"),
};
const twoElements = { "a.xml": '<c><add key="a" v="1"/></c>', "b.xml": '<c><add key="b"/></c>' };
const acrossASource = { "a.tigrc": lines("set tab-size = 1", "source t"), "b.tigrc": lines("set tab-size = 5") };

mergeCases(merge, {
  "later files win, deeply, with the comments of both": {
    files: yamlAndToml,
    expect: lines("# on db", "db:", "  port: 2 # dev", "  hosts: [b]", "  # on user", "  user: x"),
  },
  "git's keys match without case, and a value stays beside a section": {
    files: {
      "a.gitconfig": lines("[Color]", "UI = 1", "diff = auto"),
      "b.gitconfig": lines("[color]", "ui = 2", '[color "diff"]', "old = red"),
    },
    expect: lines("[Color]", "\tUI = 2", "\tdiff = auto", "", '[Color "diff"]', "\told = red"),
  },
  "dropping a value that git gathers is a loss": {
    files: twoSafeDirectories,
    expect: lines("[safe]", "\tdirectory = /b"),
    says: /^a\.gitconfig:2:14: warning: safe\.directory: every value of this key counts.*lists: "append"/s,
  },
  "strict refuses that loss": {
    files: twoSafeDirectories,
    loss: "strict",
    says: /error: safe\.directory: every value/,
  },
  "appending keeps both values of such a key": {
    files: twoSafeDirectories,
    lists: "append",
    expect: lines("[safe]", "\tdirectory = /a", "\tdirectory = /b"),
  },
  "appending still replaces a key that has one value": {
    files: {
      "a.gitconfig": lines('[remote "o"]', "fetch = a", "tagOpt = a"),
      "b.gitconfig": lines('[remote "o"]', "fetch = b", "tagOpt = b"),
    },
    lists: "append",
    expect: lines('[remote "o"]', "\tfetch = a", "\tfetch = b", "\ttagOpt = b"),
  },
  "a section is opened again to keep a setting below an include": {
    files: acrossAnInclude,
    expect: lines("[user]", "\tname = A", "", "[include]", "\tpath = w.inc", "", "[user]", "\temail = home"),
  },
  "a format that cannot keep that order gives a warning": {
    files: acrossAnInclude,
    to: "yaml",
    expect: lines("user:", "  name: A", "  email: home", "include:", "  path: w.inc"),
    says: /^b\.gitconfig:4:10: warning: user\.email: the merge moves this to the other side of include\.path/,
  },
  "a later setting stays below a source": { files: acrossASource, expect: lines("source t", "", "set tab-size = 5") },
  "a later layout discards column settings, in any format": {
    files: {
      "a.pom": lines("[tig]", "log-view = text", "log-view-text = no"),
      "b.pom": "tig.log-view = line-number text",
    },
    expect: lines("[tig]", "log-view = line-number text"),
  },
  "a later += adds to tig's earlier value": {
    files: { "a.tigrc": "set log-options = -m", "b.tigrc": "set log-options += -p" },
    expect: lines("set log-options = -m", "set log-options += -p"),
  },
  "a later tag wins": { files: { "a.yaml": "a: !Ref x", "b.yaml": "a: !Sub x" }, expect: "a: !Sub x\n" },
  "the comments of a replaced map stay": {
    files: { "a.yaml": lines("db:", "  host: x # why"), "b.yaml": "db: null" },
    expect: lines("# why", "db: null"),
  },
  "elements are merged by their attributes": {
    files: {
      "a.xml": lines("<c>", '  <add key="a" v="1"/>', "</c>"),
      "b.xml": '<c><add key="b"/><add key="a" v="2"/></c>',
    },
    lists: "by-key",
    expect: lines(
      '<?xml version="1.0" encoding="UTF-8"?>',
      "<c>",
      '  <add key="a" v="2"/>',
      '  <add key="b"/>',
      "</c>",
    ),
  },
  "an element with another name replaces the earlier one whole, with a warning": {
    files: twoElements,
    expect: expect.stringContaining(lines("<c>", '  <add key="b"/>', "</c>")),
    says: /this element is dropped.*by-key/s,
  },
  "or is appended to it": {
    files: twoElements,
    lists: "append",
    expect: expect.stringContaining(lines("<c>", '  <add key="a" v="1"/>', '  <add key="b"/>', "</c>")),
  },
  "a section's name setting does not make it another section": {
    files: { "a.ini": lines("[user]", "name = a", "x = 1"), "b.ini": lines("[user]", "name = b") },
    lists: "by-key",
    expect: lines("[user]", "name = b", "x = 1"),
  },
  "a given key does": {
    files: { "a.ini": lines("[Peer]", "k = a"), "b.ini": lines("[Peer]", "k = b") },
    key: "k",
    expect: lines("[Peer]", "k = a", "", "[Peer]", "k = b"),
  },
  "commented JSON stays commented": {
    files: { "a.json": lines("// why", '{"a": 1}'), "b.json": '{"a": 2}' },
    expect: lines("// why", "{", '  "a": 2', "}"),
  },
});

function inPlace([target, ...layers], options) {
  const { source, diagnostics } = mergeInto(target, layers, options);
  return { text: source?.text, diagnostics };
}

mergeCases(inPlace, {
  "in place, lists can be appended": {
    files: yamlAndToml,
    lists: "append",
    expect: lines("# on db", "db:", "    port: 2 # dev", "    hosts: [a, b]", "    # on user", "    user: x"),
  },
  "in place, tig's settings go into a git config, and the rest of it stays": {
    files: {
      ".gitconfig": lines("[user]", "  name  = A ; me", "[tig]", "  main-view-id = no"),
      ".tigrc": lines("set main-view = id commit-title", "set main-view-id = yes", "# Keys", "bind main x quit"),
    },
    expect: lines(
      ...["[user]", "  name  = A ; me", "[tig]", "  main-view = id commit-title", "  main-view-id = yes"],
      ...['[tig "bind"]', "  # Keys", "  main = x quit"],
    ),
  },
  "in place, a setting that must follow a source moves to the end": {
    files: acrossASource,
    expect: lines("source t", "", "set tab-size = 5"),
  },
  "in place, a map does not replace a stream": {
    files: { "a.yaml": lines("a: 1", "---", "b: 2"), "b.yaml": "a: 5" },
    says: /nothing of that one would stay/,
  },
  "in place, a lossy merge leaves out what the file cannot hold": {
    files: { "a.toml": lines("[db]", "k = 1"), "b.json": '{"db": {"x": null, "y": 1}}' },
    loss: "lossy",
    expect: lines("[db]", "k = 1", "y = 1"),
    says: /left out/,
  },
  "in place, a lossy merge leaves out what tig cannot read from git config": {
    files: { ".gitconfig": "", ".tigrc": lines("set mouse = yes", "source a", 'color "x" red blue') },
    loss: "lossy",
    expect: lines("[tig]", "\tmouse = yes"),
    says: /no source command.*quoted colour area/s,
  },
});

const object = (kind, name, ...rest) => lines(`kind: ${kind}`, "metadata:", `  name: ${name}`, ...rest);
const stream = (...documents) => documents.join("---\n");

const alikeInBothWays = {
  "a tag that goes is noted": {
    files: { "a.yaml": "a: !Ref x\n", "b.yaml": "a: plain" },
    expect: "a: plain\n",
    notes: /the tag !Ref goes/,
  },
  "a map with another tag replaces the earlier one": {
    files: { "a.yaml": lines("a:", "  x: 1"), "b.yaml": lines("a: !override", "  z: 2") },
    expect: lines("a: !override", "  z: 2"),
  },
  "a value stays itself where its section is opened again": {
    files: {
      "a.gitconfig": lines("[color]", "\tdiff = never", "[include]", "\tpath = x"),
      "b.gitconfig": lines('[color "diff"]', "\tmeta = yellow"),
    },
    loss: "strict",
    expect: expect.stringMatching(
      /^\[color]\n\tdiff = never\s+\[include]\n\tpath = x\s+\[color "diff"]\n\tmeta = yellow\n$/,
    ),
  },
  "documents are joined by identity, and the others appended": {
    files: {
      "a.yaml": stream(object("A", "x", "v: 1"), object("B", "x", "v: 1")),
      "b.yaml": stream(object("B", "x", "v: 2"), object("A", "z")),
    },
    loss: "strict",
    expect: stream(object("A", "x", "v: 1"), object("B", "x", "v: 2"), object("A", "z")),
    notes: /this document is appended/,
  },
  "one document finds its own among several": {
    files: { "a.yaml": stream("kind: A\n", "kind: B\n"), "b.yaml": lines("kind: A", "v: 1") },
    expect: stream(lines("kind: A", "v: 1"), "kind: B\n"),
    notes: /^$/,
  },
  "one document becomes several": {
    files: { "a.yaml": lines("kind: A # why"), "b.yaml": stream("kind: B\n", lines("kind: A", "v: 1")) },
    expect: stream(lines("kind: A # why", "v: 1"), "kind: B\n"),
  },
  "an empty file takes a whole stream": {
    files: { "a.yaml": "", "b.yaml": stream("a: 1\n", lines("# why", "b: 2")) },
    expect: stream("a: 1\n", lines("# why", "b: 2")),
  },
  "objects of two kinds stay two": {
    files: { "a.yaml": object("A", "x"), "b.yaml": object("B", "x") },
    expect: stream(object("A", "x"), object("B", "x")),
  },
  "a last --- makes no stream": {
    files: { "a.yaml": lines("a: 1", "---"), "b.yaml": lines("a: 2", "---") },
    expect: lines("a: 2", "---"),
  },
  "a union adds each new value once": {
    files: { "a.yaml": "l: [a, b]\n", "b.yaml": "l: [c, a, c]" },
    lists: "union",
    expect: "l: [a, b, c]\n",
  },
  "a union of a gathered key": {
    files: { "a.gitconfig": lines("[safe]", "\tdirectory = a"), "b.gitconfig": "[safe]\ndirectory = a\ndirectory = b" },
    lists: "union",
    expect: lines("[safe]", "\tdirectory = a", "\tdirectory = b"),
  },
  "a union keeps a value that follows a reset": {
    files: {
      "a.service": lines("[Service]", "ExecStart=/a"),
      "b.service": lines("[Service]", "ExecStart=", "ExecStart=/a"),
    },
    lists: "union",
    expect: lines("[Service]", "ExecStart=/a", "ExecStart=", "ExecStart=/a"),
  },
  "a union that changes the last value of a key says so": {
    files: { "a.gitconfig": lines("[a]", "\tk = 1", "\tk = 2"), "b.gitconfig": lines("[a]", "k = 1") },
    lists: "union",
    expect: lines("[a]", "\tk = 1", "\tk = 2"),
    says: /takes the key's last value/,
  },
  "items are merged by key, at any depth, and a command line is replaced": {
    files: {
      "a.yaml": lines("c:", "  - name: a # main", "    args: [-p, x]", "    env:", "      - name: E", "        v: 1"),
      "b.yaml": lines("c:", "  - name: b", "  - name: a", "    args: [-p, z]", "    env: [{name: E, v: 2}]"),
    },
    lists: "by-key",
    expect: lines(
      "c:",
      "  - name: a # main",
      "    args: [-p, z]",
      "    env:",
      "      - name: E",
      "        v: 2",
      "  - name: b",
    ),
    notes: /command line/,
  },
  "a tagged list is replaced whole": {
    files: { "a.yaml": "t: !If [a, b]\n", "b.yaml": "t: !If [a, c]" },
    lists: "by-key",
    expect: "t: !If [a, c]\n",
  },
  "parts that git would read in another section are not used": {
    files: { "a.gitconfig": lines("[include]", "\tpath = x"), "b.json": '{"top": 1}' },
    expect: expect.stringMatching(/^(?:#.*\n)?top = 1\s+\[include]\n\tpath = x\n$/),
    says: /moves this to the other side of include\.path/,
  },
  "an item without a key is appended, with a note": {
    files: { "a.yaml": lines("- port: 1", "  v: 1"), "b.yaml": lines("- port: 1", "  v: 2") },
    lists: "by-key",
    expect: lines("- port: 1", "  v: 1", "- port: 1", "  v: 2"),
    notes: /no name, id or key/,
  },
  "a key alone merges the lists that have it": {
    files: { "a.yaml": lines("l: [a]", "p:", "  - port: 1", "    v: 1"), "b.yaml": "{l: [b], p: [{port: 1, w: 2}]}" },
    key: "port",
    expect: lines("l: [b]", "p:", "  - port: 1", "    v: 1", "    w: 2"),
  },
  "only what is missing arrives, with its comments": {
    files: {
      "a.yaml": lines("a: 1", "l: [x]", "m:", "  k: null"),
      "b.yaml": lines("# head", "", "a: 2 # on a", "l: [z]", "m:", "  k: 1", "  # on new", "  new: 2"),
    },
    ifMissing: true,
    loss: "strict",
    expect: lines("a: 1", "l: [x]", "m:", "  k: null", "  # on new", "  new: 2"),
  },
  "only the missing items and fields arrive": {
    files: { "a.yaml": lines("- name: a", "  v: 1"), "b.yaml": lines("- name: a", "  v: 2", "  w: 2", "- name: b") },
    ifMissing: true,
    lists: "by-key",
    expect: lines("- name: a", "  v: 1", "  w: 2", "- name: b"),
  },
  "a default does not override what an include may set": {
    files: {
      "a.gitconfig": lines("# mine", "", "[include]", "\tpath = x"),
      "b.gitconfig": lines("[user]", "\tname = B"),
    },
    ifMissing: true,
    expect: lines("# mine", "", "[user]", "\tname = B", "", "[include]", "\tpath = x"),
  },
  "flat keys go to their paths": {
    files: {
      "a.yaml": lines("db:", "  port: 1", "log.level:", "  com.x: a"),
      "b.properties": lines("db.port=2", "log.level.com.x=b", "# why", "db.hosts[0]=h"),
    },
    expect: lines("db:", "  port: 2", "  hosts:", "    # why", "    - h", "log.level:", "  com.x: b"),
  },
  "a nested list replaces all keys of a flat one": {
    files: { "a.properties": lines("l[0]=a", "l[1]=b", "k=1"), "b.yaml": "l: [c]" },
    expect: lines("l[0]=c", "k=1"),
  },
  "a nested list is added to a flat one": {
    files: { "a.properties": lines("l[0]=a", "l[1]=b"), "b.yaml": "l: [a, c]" },
    lists: "union",
    expect: lines("l[0]=a", "l[1]=b", "l[2]=c"),
  },
  "Spring's documents are known by their profile": {
    files: {
      "application.properties": lines(
        "l[0]=a",
        "l[1]=b",
        "",
        "#---",
        "spring.config.activate.on-profile=dev",
        "port=1",
      ),
      "b.yaml": stream("l: [c]\n", "{port: 2, spring: {config: {activate: {on-profile: dev}}}}"),
    },
    expect: lines("l[0]=c", "", "#---", "spring.config.activate.on-profile=dev", "port=2"),
  },
  "a variable keeps its spelling, and its twin": {
    files: { "a.env": lines("DB__HOST=a", "http_proxy=p", "HTTP_PROXY=p"), "b.yaml": "db: {host: b}" },
    expect: lines("DB__HOST=b", "http_proxy=p", "HTTP_PROXY=p"),
  },
  "a new variable gets two underscores where its neighbours have them": {
    files: { "a.env": lines("DB__HOST=a", "LOG_FILE=f"), "b.yaml": "{db: {user: u, ports: [1]}, log: {level: x}}" },
    expect: lines("DB__HOST=a", "LOG_FILE=f", "DB__USER=u", "DB__PORTS__0=1", "LOG_LEVEL=x"),
  },
  "a new variable keeps its case where its neighbours do": {
    files: { "a.env": lines("Logging__Level=a"), "b.json": '{"Logging": {"MaxSize": 1}}' },
    expect: lines("Logging__Level=a", "Logging__MaxSize=1"),
  },
  "a variable need not part the words of a key": {
    files: { "a.yaml": lines("app:", "  logLevel: a"), "b.env": "APP__LOGLEVEL=b" },
    expect: lines("app:", "  logLevel: b"),
  },
  "a list replaces the variables of a longer one": {
    files: { "a.env": lines("HOSTS_0=a", "HOSTS_1=b"), "b.yaml": "hosts: [c]" },
    expect: lines("HOSTS_0=c"),
  },
  "variables make a list longer": {
    files: { "a.yaml": lines("hosts:", "  - a"), "b.env": lines("HOSTS_0=b", "HOSTS_1=c") },
    expect: lines("hosts:", "  - b", "  - c"),
  },
  "some items of a list do not turn it into a map": {
    files: { "a.yaml": lines("hosts: [a, b]"), "b.env": "HOSTS__1=c" },
    says: /b\.env:1:\d+: error: hosts is a list.*only some of its items/,
  },
  "a dotted key beside maps is the flat key of that name": {
    files: { "a.yaml": lines("db:", "  host: a", "server.port: 1"), "b.properties": "server.port=2" },
    expect: lines("db:", "  host: a", "server.port: 2"),
  },
  "a list of Spring's replaces the earlier one whole": {
    files: { "application.properties": lines("h[0]=a", "h[1]=b", "x.y=1"), "application-dev.properties": "h[0]=c" },
    expect: lines("h[0]=c", "x.y=1"),
  },
  "a list of Spring's can be appended to": {
    files: { "application.properties": lines("h[0]=a", "h[1]=b"), "application-dev.properties": "h[0]=c" },
    lists: "append",
    expect: lines("h[0]=a", "h[1]=b", "h[2]=c"),
  },
  "the items of Spring's list can be merged by key": {
    files: {
      "application.properties": lines("h[0].n=a", "h[1].n=b"),
      "application-dev.properties": lines("h[0].n=b", "h[0].v=2"),
    },
    key: "n",
    expect: lines("h[0].n=a", "h[1].n=b", "h[1].v=2"),
  },
  "numbered keys are only keys to Java": {
    files: { "a.properties": lines("h[0]=a", "h[1]=b"), "b.properties": "h[0]=c" },
    expect: lines("h[0]=c", "h[1]=b"),
  },
  "text replaces a reference that has the same letters": {
    files: { "a.env": lines("A=$X", "B='$X'"), "b.env": lines("A='$X'", "B=$X") },
    expect: lines("A='$X'", "B=$X"),
  },
  "a reference that lands above its variable gets a warning": {
    files: { "a.env": lines("URL=x"), "b.env": lines("HOST=h", "URL=$HOST/a", "NEXT=$HOST/b") },
    expect: lines("URL=$HOST/a", "HOST=h", "NEXT=$HOST/b"),
    says: /^b\.env:2:5: warning: URL: the merge puts this above HOST(?!.*warning)/s,
  },
  "an unknown way to join lists is refused": { files: yamlAndToml, lists: "both", says: /lists takes one of/ },
};

test.for(["host", "@host", "+@host"])("the key %s names an attribute", (key) => {
  const files = ['<c><s host="a" n="1"/><s host="b"/></c>', '<c><s host="b" n="2"/></c>'];
  const [target, layer] = files.map((text) => createSource(text, "a.xml"));
  const { source, diagnostics } = mergeInto(target, [layer], { key });
  expect([source.text, diagnostics]).toEqual(['<c><s host="a" n="1"/><s host="b" n="2"/></c>', []]);
});

describe.for([
  ["as a new text", merge],
  ["in place", inPlace],
])("%s", ([, run]) => mergeCases(run, alikeInBothWays));
