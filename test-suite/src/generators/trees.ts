import type { Comment, Comments, Document, Node, ScalarKind } from "@confshift/core";
import fc, { type Arbitrary } from "fast-check";

/** Pieces that mean something to one format or another. */
const FRAGMENTS = [
  ..."a b B key x1 0 1 18 007 1.5 1e5 true null yes off ~ 2031-04-05 é 日本 😀 item-0 value confshift:".split(" "),
  ..."# ; = : , . - _ / \\ \" ' ` [ ] { } * & ! | > < % @ ? $ // /* << --- []".split(" "),
  ...[
    " ",
    "  ",
    "\t",
    "\n",
    "\r",
    "\r\n",
    "\0",
    "\x1b",
    "\x7f",
    "\x85",
    "\xa0",
    "\u2028",
    "\ufeff",
    "\ud800",
    ": ",
    " #",
  ],
  ...[" confshift: list", "__proto__"],
];

export const awkwardText: Arbitrary<string> = fc
  .array(fc.constantFrom(...FRAGMENTS), { maxLength: 4 })
  .map((parts) => parts.join(""));
export const plainKey: Arbitrary<string> = fc.constantFrom("a", "b", "c", "name", "port", "log-level");
const anyKey = fc.oneof({ arbitrary: plainKey, weight: 3 }, awkwardText, fc.constantFrom("=", "A", "1", "a.b", ""));

function scalars(kind: ScalarKind, texts: Arbitrary<string>): Arbitrary<Node> {
  return texts.map((text) => ({ kind, text }));
}

export const jsonScalar: Arbitrary<Node> = fc.oneof(
  { arbitrary: scalars("string", awkwardText), weight: 4 },
  scalars(
    "integer",
    fc.oneof(fc.integer({ min: -5, max: 5 }), fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n })).map(String),
  ),
  scalars("float", fc.constantFrom("2.0", "-0.0", "0.1", "1.10", "1e400", "6.02e23", "1E-7")),
  scalars("boolean", fc.constantFrom("true", "false")),
  scalars("null", fc.constant("null")),
);

export const anyScalar: Arbitrary<Node> = fc.oneof(
  { arbitrary: jsonScalar, weight: 20 },
  scalars("float", fc.constantFrom("inf", "-inf", "nan")),
  scalars("local-date", fc.constant("2031-04-05")),
  scalars("local-time", fc.constant("07:32:00.123456789")),
  scalars("offset-date-time", fc.constant("2031-04-05T07:32:00+02:00")),
);

/** Each has a number of its own, so that a test can look for it. */
const comment: Arbitrary<Comment> = fc
  .tuple(fc.oneof(fc.constant(" "), awkwardText), fc.nat(999_999), fc.oneof(fc.constant(""), awkwardText))
  .map(([start, number, end]) => ({ text: `${start}note${number}.${end}`.trimEnd() }));
const commentLines = fc.array(fc.option(comment, { freq: 4 }), { maxLength: 2 });
const comments: Arbitrary<Comments> = fc.record(
  { before: commentLines, inline: comment, after: commentLines },
  { requiredKeys: [] },
);

export function trees(leaf: Arbitrary<Node>, depth = 3): Arbitrary<Node> {
  if (depth === 0) return leaf;
  const child = fc.oneof(leaf, trees(leaf, depth - 1));
  const entries = fc.uniqueArray(fc.record({ key: anyKey, value: child }), {
    maxLength: 4,
    selector: ({ key }) => key,
  });
  return fc.oneof(
    { arbitrary: entries.map((found): Node => ({ kind: "map", entries: found })), weight: 3 },
    fc.array(child, { maxLength: 3 }).map((items): Node => ({ kind: "list", items })),
  );
}

function withComments(node: Node, next: () => Comments | undefined): Node {
  const own = next();
  if (node.kind === "list")
    return { ...node, comments: own, items: node.items.map((item) => withComments(item, next)) };
  if (node.kind !== "map") return { ...node, comments: own };
  return {
    ...node,
    comments: own,
    entries: node.entries.map(({ key, value }) => ({ key, value: withComments(value, next) })),
  };
}

export function documents(leaf: Arbitrary<Node>): Arbitrary<Document> {
  return commented(fc.oneof({ arbitrary: trees(leaf), weight: 9 }, leaf));
}

export function commented(roots: Arbitrary<Node>): Arbitrary<Document> {
  const remarks = fc.array(fc.option(comments, { nil: undefined, freq: 2 }), { maxLength: 8 });
  return fc.tuple(roots, remarks, commentLines, commentLines).map(([root, found, head, tail]) => {
    let index = 0;
    return { root: withComments(root, () => found[index++]), head, tail };
  });
}

/** Maps of scalars, as the formats without sections hold them. */
export const flatDocuments: Arbitrary<Document> = fc
  .uniqueArray(fc.record({ key: anyKey, value: anyScalar }), { maxLength: 4, selector: ({ key }) => key })
  .map((entries) => ({ root: { kind: "map", entries } }));

function maps(keys: Arbitrary<string>, value: Arbitrary<Node>): Arbitrary<Node> {
  const entries = fc.uniqueArray(fc.record({ key: keys, value }), {
    minLength: 1,
    maxLength: 2,
    selector: ({ key }) => key,
  });
  return entries.map((found) => ({ kind: "map", entries: found }));
}

function mostly(words: string): Arbitrary<string> {
  return fc.oneof({ arbitrary: fc.constantFrom(...words.split("|")), weight: 4 }, awkwardText);
}

const tigValue = fc.oneof(
  { arbitrary: scalars("string", mostly("quit|red blue|!git log|%Y %m|+= -p")), weight: 6 },
  trees(anyScalar, 1),
  anyScalar,
);
const tigEntry = fc.oneof(
  fc.record({
    key: mostly("tab-size|log-options|diff-highlight|main-view|main-view-date-format|source"),
    value: tigValue,
  }),
  fc.record({
    key: fc.constant("bind"),
    value: maps(mostly("main|generic"), maps(mostly("a|g/g|Ctrl-f|Hash|<Up>"), tigValue)),
  }),
  fc.record({
    key: fc.constant("color"),
    value: maps(mostly('cursor|main|"+"'), fc.oneof(tigValue, maps(mostly("date|="), tigValue))),
  }),
);

/** Trees under `tig`, as people and programs might write them: mostly sound, and sometimes not. */
export const tigDocuments: Arbitrary<Document> = fc
  .uniqueArray(tigEntry, { maxLength: 3, selector: ({ key }) => key })
  .map((entries) => ({ root: { kind: "map", entries: [{ key: "tig", value: { kind: "map", entries } }] } }));
