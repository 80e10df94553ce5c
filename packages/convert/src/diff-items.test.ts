import { createSource, formatDiagnostic, formatPath, nodeAt, toJS } from "@confshift/core";
import { expect, test } from "vitest";
import { diff, get, read } from "./index.js";

const object = (kind, name, rest = "") => `kind: ${kind}\nmetadata: {name: ${name}}\n${rest}`;
const stream = (...documents) => documents.join("\n---\n");
const inSpace = (namespace, v) => `kind: A\nmetadata: {name: x, namespace: ${namespace}}\nv: ${v}`;

/** Each case has two texts, what differs, and the options; `as` gives the files' extensions. */
test.for([
  [
    "an insertion is one difference, and a path names its item",
    "steps: [{uses: a}, {name: build, run: x}]",
    "steps: [{name: lint}, {uses: a}, {name: build, run: y}]",
    "added steps[name=lint]; changed steps[name=build].run",
  ],
  ["a word in a sorted list", "[a, c, d]", "[a, b, c, d]", "added [1]"],
  ["a move is one difference", "[a, b, c, d]", "[b, c, d, a]", "moved [0]"],
  ["an item moves and changes", "[{id: 1, v: 1}, 2, 3]", "[2, 3, {id: 1, v: 2}]", "moved [id=1]; changed [id=1].v"],
  ["another name is another item", "[{name: a, v: 1}]", "[{name: b, v: 1}]", "removed [name=a]; added [name=b]"],
  ["a name that needs quotes", '[{name: "a, b]", v: 1}]', '[{name: "a, b]", v: 2}]', 'changed [name="a, b]"].v'],
  ["a name that two items have", "[{name: a, v: 1}, {name: a}]", "[{name: a, v: 2}, {name: a}]", "changed [0].v"],
  ["a given key", "[{h: a, v: 1}, {h: b, v: 2}]", "[{h: b, v: 1}]", "removed [h=a]; changed [h=b].v", { key: "h" }],
  ["the tag of a list counts", "a: !And [x]", "a: !Or [x]", "changed a"],
  [
    "a repeated key gains a value",
    "[safe]\ndirectory = b",
    "[safe]\ndirectory = a\ndirectory = b",
    "added safe.directory[0]",
    { as: "gitconfig gitconfig" },
  ],
  [
    "a new include moves nothing",
    "[include]\npath = a\n[user]\nname = n",
    "[include]\npath = a\n[user]\nname = n\n[include]\npath = b",
    "added include.path[1]",
    { as: "gitconfig gitconfig" },
  ],
  [
    "swapped documents",
    stream(object("A", "x"), object("B", "x")),
    stream(object("B", "x"), object("A", "x")),
    "moved [kind=B,metadata.name=x]",
  ],
  [
    "a namespace is named where it tells documents apart",
    stream(inSpace("p", 1), inSpace("q", 1)),
    stream(inSpace("p", 1), inSpace("q", 2)),
    "changed [kind=A,metadata.name=x,metadata.namespace=q].v",
  ],
  ["a last --- is nothing", "kind: A", "kind: A\n---\n", ""],
  ["nor is it part of a path", "a: 1\n---\n", "a: 2", "changed a"],
  [
    "one document against several",
    "kind: A\nv: 1",
    stream("kind: B", "kind: A\nv: 2"),
    "added [kind=B]; changed [kind=A].v",
  ],
  [
    "a stream is the list that it converts to",
    stream("a: 1", "b: 2", ""),
    '[{"a": 1}, {"b": 2}, null]',
    "",
    { as: "yaml json" },
  ],
  ["without order, at any depth", "[[1, 2], a, a]", "[a, [2, 1]]", "removed [2]", { ignoreOrder: true }],
  ["ignored paths", "{a: 1, b: {c: 1}, d: 1}", "{a: 2, d: 2}", "changed d", { ignore: ["a", ["b", "c"]] }],
  [
    "an ignored item keeps the indexes of the others",
    "[{name: a, v: 1}, {t: 1}]",
    "[{name: a, v: 2}, {t: 2}]",
    "changed [1].t",
    { ignore: ["[name=a]"] },
  ],
  [
    "an ignored path holds in every document, and takes no part in matching",
    stream(inSpace("p", 1), "kind: B"),
    stream(inSpace("q", 2), "kind: B"),
    "changed [kind=A,metadata.name=x].v",
    { ignore: ["metadata.namespace"] },
  ],
  [
    "flat keys mean paths, however the nested file spells them",
    "a.l[1]=y\na.l[0]=x\nlog.level.com.x=1\nlog.file=f\nport=1",
    "a: {l: [x, y]}\nlog.level: {com.x: 1}\nlog: {file: f}\nport: 2",
    "changed port",
    { as: "properties yaml" },
  ],
  ["a variable means a path", "{db: {host: h, maxSize: 1}}", "DB_HOST=h\nDB__MAX_SIZE=1", "", { as: "yaml env" }],
  ["a file with flat keys stays flat", "a.b=1\na.c=2", '{"a.b": 1}', 'removed "a.c"', { as: "properties json" }],
  [
    "an element is known by its attribute, and one is a list of one",
    '<c><add key="a" v="1"/></c>',
    '<c><add key="b"/><add key="a" v="2"/></c>',
    "added c.add[+@key=b]; changed c.add[+@key=a].+@v",
    { as: "xml xml" },
  ],
  ["only keys", "A=\nB=", "A=secret\nC=secret", "removed B; added C", { as: "env env", keysOnly: true }],
  [
    "only keys, in items and below a value",
    "{l: [{name: s, a: 1}, x], m: 1}",
    "{l: [y, z, {name: s, b: 1}], m: {k: 1}}",
    "removed l[0].a; added l[2].b; added m.k",
    { keysOnly: true },
  ],
])("%s", ([, first, second, expected, { as = "yaml yaml", ...options } = {}]) => {
  const sources = as.split(" ").map((extension, side) => createSource(side ? second : first, `f.${extension}`));
  const { differences, diagnostics } = diff(...sources, options);
  const nameOf = ({ selector, path }) => selector ?? formatPath(path);
  expect(diagnostics).toEqual([]);
  expect(differences.map((each) => `${each.movedPast ? "moved" : each.kind} ${nameOf(each)}`).join("; ")).toBe(
    expected,
  );
  for (const difference of differences) {
    const { path, afterPath = path, before, after } = difference;
    const [old, wanted] = sources.map((source) => read(source).document.root);
    if (before) expect(toJS(nodeAt(old, path))).toEqual(toJS(before));
    if (after) expect(toJS(nodeAt(wanted, afterPath))).toEqual(toJS(after));
    expect(toJS(get(sources[before ? 0 : 1], nameOf(difference)).node)).toEqual(toJS(before ?? after));
  }
});

test("a move has a released kind, and names an item that it passed", () => {
  expect(diff("l: [a, b, c]", "l: [b, c, a]", { from: "yaml" }).differences).toMatchObject([
    { kind: "changed", path: ["l", 0], afterPath: ["l", 2], movedPast: ["l", 2] },
  ]);
});

test.for([
  ["a.yaml", "{a: hunter2, a: hunter2}"],
  ["a.yaml", "a: *hunter2"],
  ["a.json", '{"a": hunter2}'],
  ["a.toml", "a = hunter2"],
])("with only keys, no diagnostic of %s shows a value", ([name, text]) => {
  const said = (keysOnly) =>
    diff(createSource(text, name), createSource(text, name), { keysOnly }).diagnostics.map((found) =>
      formatDiagnostic(found),
    );
  expect(said(false).join()).toContain("hunter2");
  expect(said(true)[0]).toMatch(/^a\.\w+:\d:\d/);
  expect(said(true).join()).not.toContain("hunter2");
});

test("a key or an ignored path that finds nothing is named", () => {
  const { diagnostics } = diff("[{a: 1}]", "[{a: 1}]", { from: "yaml", key: "nme", ignore: ["x.y"] });
  expect(diagnostics.map(({ message }) => message).join()).toMatch(/"nme".*"x\.y"/);
});

test("an order of elements that the tree does not hold is said to be left out", () => {
  const { diagnostics } = diff("<a><b/><c/><b/></a>", "<a><b/><b/><c/></a>", { from: "xml" });
  expect(diagnostics).toMatchObject([{ code: "not-compared", severity: "warning" }]);
});
