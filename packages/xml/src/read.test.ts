import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { check, convert, detectFormat } from "@confshift/convert";
import { createSource, locate } from "@confshift/core";
import { expect, test } from "vitest";
import { lines } from "#support/edit-cases.js";
import { inFolder } from "#support/scratch.js";
import { parse, xml } from "./index.js";

function located(diagnostics) {
  return diagnostics.map(({ span, message }) => `${locate(span).line}:${locate(span).column} ${message}`);
}

test.for([
  ["<a x='1' y:z=\"b\">t</a>", { "+@x": 1, "+@y:z": "b", "+content": "t" }],
  ["<a><b>1.10</b><b>007</b><c>true</c></a>", { b: ["1.10", "007"], c: true }],
  ["<a><b/><c></c><d>\n</d><e> </e><f> <!-- note --> </f></a>", { b: "", c: "", d: "", e: " ", f: "" }],
  ["<a xml:space='preserve'><b>\n</b></a>", { "+@xml:space": "preserve", b: "\n" }],
  ["<a> x\r\n&lt;&#xE9;&#13;<!-- note --><![CDATA[<&>]]></a>", " x\n<é\r<&>"],
  ["<a x='1\n2&#10;😀'>😀<!--😀--></a>", { "+@x": "1 2\n😀", "+content": "😀" }],
  ["<a __proto__='1'><__proto__/></a>", JSON.parse('{"+@__proto__": 1, "__proto__": ""}')],
  ['<!DOCTYPE a [<!-- <!ENTITY v "no"> ]> --><!ENTITY v "1&#46;&w;"><!ENTITY w \'2&amp;\'>]><a>&v;</a>', "1.2&"],
  ["<?xml version='1.1'?><a>&#1;</a>", "\x01"],
])("%j is read", ([text, a]) => {
  expect(parse(text)).toEqual({ a });
});

test("the option types says what gets a type", () => {
  const text = "<a><b>True</b><b>1.10</b><b>8</b></a>";
  expect(parse(text, { types: "full" }).a.b).toEqual([true, 1.1, 8]);
  expect(parse(text, { types: "none" }).a.b).toEqual(["True", "1.10", "8"]);
});

test.for([
  ["", "1:1 the file is empty, but XML needs a root element"],
  ["<a>\n<b>\n</a>", '3:1 expected "</b>", for the element on line 2'],
  ["<a>\n<b>", "2:1 this element is never closed"],
  ["<a>\n<!-- note", "2:1 this markup is never closed"],
  ["<a href='?x&y'>\n</a>;", "1:12 this & starts no reference"],
  ["<a>&nbsp;</a>", "1:4 the entity &nbsp; is not declared"],
  ['<!DOCTYPE a [<!ENTITY b "&b;">]><a>&b;</a>', "1:36 the entity &b; refers to itself"],
  ["<a/>\ntext", "2:1 text data outside of root node"],
  ["<a b=1/>", "1:6 unquoted attribute value"],
  ["<a b='1' b='2'/>", '1:10 the attribute "b" is given twice'],
])("%j is refused", ([text, expected]) => {
  expect(located(xml.parse(text).diagnostics)).toEqual([expected]);
});

test("comments go with their elements", () => {
  const text = lines(
    "<!--",
    "  The head,",
    "    indented",
    "-->",
    "",
    "<a>",
    "  <!-- above -->",
    "  <b>1</b> <!-- beside -->",
    "",
    '  <c x="1"/>',
    "  <!-- last -->",
    "</a>",
  );
  const yaml = lines("# The head,", "#   indented", "", "a:", "  # above", "  b: 1 # beside", "", "  c:");
  expect(convert(text, { to: "yaml" }).text).toBe(`${yaml}    +@x: 1\n  # last\n`);
  expect(convert(text, { to: "xml" }).text).toBe(`<?xml version="1.0" encoding="UTF-8"?>\n${text}`);
});

test.for(["yaml", "xml"])(
  "what a tree cannot hold is a located loss on the way to %s, and no fault of the file",
  (to) => {
    const text = lines("<!DOCTYPE a>", "<?style x?>", "<a>", "<b/><c/><b/>", "<p>one <i>two</i></p>", "<?pi?></a>");
    expect(located(convert(text, { to }).diagnostics).sort()).toEqual([
      "1:1 the DOCTYPE is not carried over",
      "2:1 processing instructions are not carried over",
      "4:9 this <b> joins the earlier ones, so its place among the other elements is lost",
      "5:4 this text is mixed with elements, and its places among them are lost",
      "6:1 processing instructions are not carried over",
    ]);
    expect(convert(text, { to, loss: "strict" }).text).toBeUndefined();
    expect(check(text)).toEqual([]);
  },
);

test("a space between elements on one line is a loss, and one beside their parent's tags is none", () => {
  const lossesIn = (text) => located(convert(text, { to: "json" }).diagnostics);
  expect(lossesIn("<a><b/> <c/></a>")).toEqual(["1:8 the spaces between these elements are not carried over"]);
  expect(lossesIn("<a> <b/> </a>")).toEqual([]);
});

test("no outside entity or DTD is opened", () => {
  inFolder({ "other.txt": "from outside", "other.dtd": '<!ENTITY d "from outside">' }, (folder) => {
    const [entity, dtd] = ["other.txt", "other.dtd"].map((name) => pathToFileURL(join(folder, name)));
    const text = `<!DOCTYPE a SYSTEM "${dtd}" [<!ENTITY e SYSTEM "${entity}"><!ENTITY % p SYSTEM "${dtd}">%p;]><a>&e;&d;</a>`;
    const { text: json, diagnostics } = convert(text, { name: join(folder, "a.xml"), to: "json" });
    expect(JSON.parse(json)).toEqual({ a: "&e;&d;" });
    expect(diagnostics.at(-1).message).toMatch(/^&e; stands for markup or another file/);
  });
});

function entities(count, body) {
  const declarations = Array.from({ length: count }, (_, at) => `<!ENTITY e${at + 1} "${body(`&e${at};`)}">`);
  return `<!DOCTYPE a [<!ENTITY e0 "ha">${declarations.join("")}]><a>&e${count};</a>`;
}

test.for([
  { name: "multiplying entities", text: entities(30, (inner) => inner.repeat(10)), limit: /4194304 characters/ },
  { name: "a chain of entities", text: entities(50, (inner) => inner), limit: /40 levels/ },
  { name: "deep elements", text: "<a>".repeat(100_000), limit: /500 levels/ },
  { name: "deep lists", text: `<a>${"<a/><a>".repeat(300)}${"</a>".repeat(301)}`, limit: /500 levels/ },
])("$name are refused by the name of the limit", ({ text, limit }) => {
  expect(xml.parse(text).diagnostics).toMatchObject([{ code: "limit", message: expect.stringMatching(limit) }]);
});

test.for([
  ..."pom.xml App.csproj Directory.Build.props a.targets Web.Release.config app.exe.config NuGet.Config".split(" "),
  ..."phpunit.xml.dist a.nuspec Info.plist maven-3.9.pom unknown".split(" "),
])("%s that holds XML is XML", (name) => {
  expect(detectFormat(createSource("<!-- note -->\n<project/>", name))).toEqual({ format: "xml", diagnostics: [] });
});

test.for([
  ["app.pom", "a = <b>", "pom"],
  ["app.props", "a: [1]", "yaml"],
  ["app.json", "<html/>", "json"],
  ["unknown", "<a>\nb=1", "xml"],
])("%s with %j is %s", ([name, text, format]) => {
  expect(detectFormat(createSource(text, name)).format).toBe(format);
});

test("check warns of a declaration that the bytes contradict", () => {
  const bytes = new TextEncoder().encode('<?xml version="1.0" encoding="utf-16"?><a/>');
  expect(located(check(bytes))).toEqual([expect.stringMatching(/^1:31 the file is in UTF-8/)]);
});

test("check warns of a prefix that is not declared", () => {
  expect(located(check('<a xmlns:x="u" x:b="1"><y:c/></a>'))).toEqual([
    expect.stringMatching(/^1:25 the prefix of "y:c"/),
  ]);
});

test("the package uses only the entries that any author of a format has", () => {
  const files = readdirSync(import.meta.dirname, { recursive: true }).filter((name) => /(?<!\.test)\.ts$/.test(name));
  const imports = files.flatMap(
    (name) => readFileSync(join(import.meta.dirname, name), "utf8").match(/(?<=from ")[^.][^"]*/g) ?? [],
  );
  expect([...new Set(imports)].sort()).toEqual([
    "@confshift/core",
    "@confshift/core/format",
    "@confshift/core/node",
    "saxes",
  ]);
});
