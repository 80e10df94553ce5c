import fc from "fast-check";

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
export const awkwardText = fc.array(fc.constantFrom(...FRAGMENTS), { maxLength: 4 }).map((parts) => parts.join(""));
export const plainKey = fc.constantFrom("a", "b", "c", "name", "port", "log-level");
const anyKey = fc.oneof({ arbitrary: plainKey, weight: 3 }, awkwardText, fc.constantFrom("=", "A", "1", "a.b", ""));
function scalars(kind, texts) {
  return texts.map((text) => ({ kind, text }));
}
export const jsonScalar = fc.oneof(
  { arbitrary: scalars("string", awkwardText), weight: 4 },
  scalars(
    "integer",
    fc.oneof(fc.integer({ min: -5, max: 5 }), fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n })).map(String),
  ),
  scalars("float", fc.constantFrom("2.0", "-0.0", "0.1", "1.10", "1e400", "6.02e23", "1E-7")),
  scalars("boolean", fc.constantFrom("true", "false")),
  scalars("null", fc.constant("null")),
);
export const anyScalar = fc.oneof(
  { arbitrary: jsonScalar, weight: 20 },
  scalars("float", fc.constantFrom("inf", "-inf", "nan")),
  scalars("local-date", fc.constant("2031-04-05")),
  scalars("local-time", fc.constant("07:32:00.123456789")),
  scalars("offset-date-time", fc.constant("2031-04-05T07:32:00+02:00")),
);
/** Each has a number of its own, so that a test can look for it. */
const comment = fc
  .tuple(fc.oneof(fc.constant(" "), awkwardText), fc.nat(999999), fc.oneof(fc.constant(""), awkwardText))
  .map(([start, number, end]) => ({ text: `${start}note${number}.${end}`.trimEnd() }));
const commentLines = fc.array(fc.option(comment, { freq: 4 }), { maxLength: 2 });
const comments = fc.record({ before: commentLines, inline: comment, after: commentLines }, { requiredKeys: [] });
export function trees(leaf, depth = 3) {
  if (depth === 0) return leaf;
  const child = fc.oneof(leaf, trees(leaf, depth - 1));
  const entries = fc.uniqueArray(fc.record({ key: anyKey, value: child }), {
    maxLength: 4,
    selector: ({ key }) => key,
  });
  return fc.oneof(
    { arbitrary: entries.map((found) => ({ kind: "map", entries: found })), weight: 3 },
    fc.array(child, { maxLength: 3 }).map((items) => ({ kind: "list", items })),
  );
}
function withComments(node, next) {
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
export function documents(leaf) {
  const remarks = fc.array(fc.option(comments, { nil: undefined, freq: 2 }), { maxLength: 8 });
  return fc
    .tuple(fc.oneof({ arbitrary: trees(leaf), weight: 9 }, leaf), remarks, commentLines, commentLines)
    .map(([root, found, head, tail]) => {
      let index = 0;
      return { root: withComments(root, () => found[index++]), head, tail };
    });
}
