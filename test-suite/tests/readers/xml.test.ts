import { execFileSync } from "node:child_process";
import { convert, formats, set } from "@confshift/convert";
import { toJS } from "@confshift/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { xmlDocuments, xmlScalar, xmlTexts } from "../../src/generators/xml.js";
import { need } from "../../src/support/programs.js";
import { inFolder } from "../../src/support/scratch.js";

/** Each element as its name, attributes, text and children. White space across lines, or beside children, is layout. */
const ELEMENT_TREE = `
import json, sys, xml.etree.ElementTree as ET
def shape(element, exact):
    text = (element.text or "") + "".join(child.tail or "" for child in element)
    if len(element): text = " ".join(text.split())
    elif not exact and not text.strip() and "\\n" in text: text = ""
    return [element.tag, element.attrib, text, [shape(child, exact) for child in element]]
texts, exact = json.load(sys.stdin)
print(json.dumps([shape(ET.fromstring(text), exact) for text in texts]))`;

function elementTrees(texts, exact = false) {
  return JSON.parse(execFileSync("python3", ["-c", ELEMENT_TREE], { input: JSON.stringify([texts, exact]) }));
}

/** The tree that docs/xml.md describes. */
function dataOf([, attributes, text, children]) {
  const named = Object.entries(attributes).map(([name, value]) => [`+@${name}`, value]);
  if (named.length + children.length === 0) return text;
  const groups = [...new Set(children.map(([name]) => name))].map((name) => {
    const items = children.filter((child) => child[0] === name).map(dataOf);
    return [name, items.length > 1 ? items : items[0]];
  });
  return Object.fromEntries([...named, ...(text ? [["+content", text]] : []), ...groups]);
}

const sampleOf = (arbitrary) => fc.sample(arbitrary, { seed: 1, numRuns: 150 });
const dataIn = (text) => toJS(formats.xml.parse(text, { types: "none" }).document.root);
const dataByPython = (texts, exact) => elementTrees(texts, exact).map((tree) => ({ [tree[0]]: dataOf(tree) }));

test("ElementTree reads the same values", (context) => {
  need(context, "python3");
  const texts = sampleOf(xmlTexts);
  expect(texts.map(dataIn)).toEqual(dataByPython(texts));
});

test("ElementTree finds the same elements after a trip through YAML, unless there is a warning", (context) => {
  need(context, "python3");
  const trips = sampleOf(xmlTexts).map((text) => ({
    ...convert(text, { from: "xml", to: "yaml", loss: "strict" }),
    original: text,
  }));
  const silent = trips.filter(({ diagnostics }) => diagnostics.length === 0);
  expect(silent.length).toBeGreaterThan(30);
  const back = silent.map(({ text }) => convert(text, { from: "yaml", to: "xml" }).text);
  expect(elementTrees(back)).toEqual(elementTrees(silent.map(({ original }) => original)));
});

test("ElementTree reads any text that an edit sets", (context) => {
  need(context, "python3");
  const values = sampleOf(xmlScalar).map(({ text }) => text);
  const edited = values.map((value) =>
    ["a.@x", "a.@y", "a.b", "a.c"].reduce(
      (text, path) => set(text, path, value, { from: "xml" }).source.text,
      "<a x='1' y=\"1\">\r\n<b><![CDATA[1]]></b>\r\n</a>",
    ),
  );
  expect(dataByPython(edited, true)).toEqual(
    values.map((value) => ({ a: { "+@x": value, "+@y": value, b: value, c: value } })),
  );
});

test("xmllint accepts what is written, with any comments", (context) => {
  need(context, "xmllint");
  const files = Object.fromEntries(
    sampleOf(xmlDocuments).map((document, index) => [`${index}.xml`, formats.xml.stringify(document).text]),
  );
  inFolder(files, (cwd) => {
    expect(() => execFileSync("xmllint", ["--nonet", "--noout", ...Object.keys(files)], { cwd })).not.toThrow();
  });
});
