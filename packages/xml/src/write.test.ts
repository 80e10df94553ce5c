import { convert } from "@confshift/convert";
import { expect, test } from "vitest";
import { lines } from "#support/edit-cases.js";

function written(yaml, options) {
  const { text, diagnostics } = convert(yaml, { from: "yaml", to: "xml", ...options });
  const says = diagnostics.map(({ severity, message, suggestion }) => `${severity}: ${message} ${suggestion}`);
  return { text: text?.replace('<?xml version="1.0" encoding="UTF-8"?>\n', ""), says: says.join("\n") };
}

test("attributes, text and lists take their places", () => {
  const yaml = 'a:\n  b: [1, \'\']\n  +@x: "<\\"\\t\\n"\n  c: {+content: "]]> & \\r", +@y: 2}';
  expect(written(yaml, { indent: 4 })).toEqual({
    text: lines(
      '<a x="&lt;&quot;&#x9;&#xA;">',
      "    <b>1</b>",
      "    <b/>",
      '    <c y="2">]]&gt; &amp; &#xD;</c>',
      "</a>",
    ),
    says: "",
  });
});

test("no white space is added beside text", () => {
  expect(written("a: {+content: t, b: {c: 1}}").text).toBe("<a>t<b><c>1</c></b></a>\n");
});

test("CDATA stays, and the declaration names the encoding that is written", () => {
  const bytes = Buffer.from('<?xml version="1.0" encoding="ISO-8859-1"?><a><![CDATA[é<]]></a>', "latin1");
  expect(convert(bytes, { to: "xml" }).text).toBe(
    lines('<?xml version="1.0" encoding="UTF-8"?>', "<a><![CDATA[é<]]></a>"),
  );
});

test("a comment stays a comment", () => {
  expect(written("a: 1 # --> <b/> -")).toEqual({
    text: "<a>1</a> <!-- - -> <b/> - -->\n",
    says: expect.stringMatching(/^warning: a comment of XML has no --/),
  });
});

test.for([
  ["{a: 1, b: 2}", /^error: XML has one root element.*wrap: "NAME"/],
  ["a: [1, 2]", /^error: XML has one root element.*wrap: "NAME"/],
  ["[1, 2]", /^error: XML has one root element.*wrap: "NAME.item"/],
  ["a: {b c: 1}", /^error: "b c" is no XML name/],
  ["a: {'@b': 1}", /^error: .*the key of an attribute starts with \+@/],
  ["a: {+@b: [1]}", /^error: an attribute holds only text/],
  ["a: {b: [[1], 2]}", /^error: XML has no list within a list/],
  ['a: "\\0"', /^error: XML cannot hold the character U\+0000/],
  ["a: null", /^warning: XML has no null/],
  ["a: {b: [], c: 1}", /^warning: an empty list/],
  ["a: {b: [1]}", /^warning: a list of one/],
  ["a: {b: '1', c: 'true'}", /^warning: XML has only text.*and 1 more/],
  ["a: {x:b: 1}", /^warning: the prefix of "x:b" is not declared/],
  ["a: {+@xmlns:x: u, x:b: 1}", /^$/],
])("%s says %s", ([yaml, says]) => {
  expect(written(yaml).says).toMatch(says);
});

test("wrap gives a root, and lossy leaves out what has no name", () => {
  expect(written("{a: 1, b c: 2}", { wrap: "all", loss: "lossy" }).text).toBe(lines("<all>", "  <a>1</a>", "</all>"));
});
