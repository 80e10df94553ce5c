import type { Document, Node } from "@confshift/core";
import fc, { type Arbitrary } from "fast-check";
import { joined, oneOf, some } from "./texts.js";
import { awkwardText, commented } from "./trees.js";

const NAMES = "a b c name log-level";

/** Text that XML can hold. */
export const xmlScalar: Arbitrary<Node> = awkwardText
  .filter((text) => !/[\0\x1b\p{Surrogate}]/u.test(text))
  .map((text) => ({ kind: "string", text }));

/** The trees of elements: attributes first, and then text or further elements. */
export function xmlElements(depth: number): Arbitrary<Node> {
  if (depth === 0) return xmlScalar;
  const child = xmlElements(depth - 1);
  const repeated = fc.array(child, { minLength: 2, maxLength: 3 }).map((items): Node => ({ kind: "list", items }));
  const entries = (keys: string, value: Arbitrary<Node>): Arbitrary<{ key: string; value: Node }[]> =>
    fc.uniqueArray(fc.record({ key: oneOf(keys), value }), { maxLength: 3, selector: ({ key }) => key });
  const inside = fc.oneof(entries(NAMES, fc.oneof(child, repeated)), entries("+content", xmlScalar));
  const maps = fc
    .tuple(entries("+@a +@id", xmlScalar), inside)
    .map((parts): Node => ({ kind: "map", entries: parts.flat() }));
  return fc.oneof(xmlScalar, { arbitrary: maps, weight: 3 });
}

export const xmlDocuments: Arbitrary<Document> = commented(
  xmlElements(3).map((value) => ({ kind: "map", entries: [{ key: "root", value }] })),
);

const comment = joined("<!-- note", fc.nat(999_999).map(String), oneOf(". -->|.\n  more -->", "|"));
const text = oneOf("x|1.10| two words |a &amp; b|&#xE9;|<![CDATA[<c>]]>|\n  long\n", "|");
const attributes = joined(oneOf("|| a=\"1\"| a = 'x &lt;'", "|"), oneOf("||| id=\"é\"|\n    id='2'| ", "|"));

function elements(depth: number, indent: string): Arbitrary<string> {
  const insides = [fc.constant(""), text, joined(oneOf("|x", "|"), comment), fc.constant(`\n${indent}`)];
  if (depth > 0) {
    const child = elements(depth - 1, `${indent}  `);
    const start = oneOf(`\n${indent}  |\n${indent}  |\n\n${indent}  `, "|");
    const line = joined(
      start,
      fc.oneof({ arbitrary: child, weight: 6 }, joined(child, " ", comment), comment, fc.constant("<?pi x?>")),
    );
    const block = joined(some(line, 4, 1), `\n${indent}`);
    insides.push(block, block, block, block, some(joined(child, oneOf("|| ", "|")), 3, 1), joined(text, child));
  }
  return fc
    .tuple(oneOf(NAMES), attributes, fc.oneof(...insides), fc.boolean())
    .map(([name, tag, inside, closes]) =>
      inside === "" && closes ? `<${name}${tag}/>` : `<${name}${tag}>${inside}</${name}>`,
    );
}

/** XML as people write it, tidy or not. */
export const xmlTexts: Arbitrary<string> = fc
  .tuple(
    joined(oneOf('|<?xml version="1.0"?>\n|<!DOCTYPE a>\n', "|"), elements(2, ""), oneOf("\n|", "|")),
    oneOf("\n|\n|\r\n", "|"),
  )
  .map(([whole, lineEnd]) => whole.replaceAll("\n", lineEnd));
