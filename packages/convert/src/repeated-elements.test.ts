import { expect, test } from "vitest";
import { editCases } from "#support/edit-cases.js";
import { get, set } from "./index.js";

const project = (first, second) => `<P><G><R id="a"/>${first}</G><G><V>1</V></G><G><R id="b"/>${second}</G></P>\n`;
const given = project("", "");

test.for([
  ["P.G.V", {}, "1\n"],
  ["P.G.R.@id", {}, "a\nb\n"],
  ["P.G.R[@id=b]", { to: "xml" }, expect.stringMatching(/^(?:<\?.*\n)?<R id="b" ?\/>\n$/)],
])("a key after a repeated element is looked for in each: %s", ([path, options, text]) => {
  expect(get(given, path, { from: "xml", ...options })).toMatchObject({ text, diagnostics: [] });
});

test("an index counts in a repeated key with dots", () => {
  expect(get("<P><a.b>1</a.b><a.b>2</a.b></P>", "P.a.b[0]", { from: "xml" }).text).toBe("1\n");
});

editCases("xml", {
  "a key is set in the one item that has it": { given, set: { "P.G.V": "2" }, expect: given.replace("1", "2") },
  "a key that several items have is set in all, with a warning": {
    given,
    set: { "P.G.R.@id": "x" },
    expect: given.replace(/"\w"/g, '"x"'),
    says: /^warning: a key on the way is repeated, so this edit also applies to P.G\[2\]/,
  },
  "a key that no item has needs an index": { given, set: { "P.G.W": "2" }, says: /cannot be set in a list/ },
  "upsert finds the item in any of them": {
    given,
    set: { "P.G.R[@id=a].@v": "1" },
    upsert: true,
    expect: given.replace('"a"', '"a" v="1"'),
  },
  "upsert adds to the last of them": {
    given,
    set: { "P.G.R[@id=c].@v": "1" },
    upsert: true,
    expect: project("", '<R id="c" v="1"/>'),
  },
  "a value that one of them has is not added again": {
    given,
    set: { "P.G.R[].@id": "a" },
    ifMissing: true,
    expect: given,
  },
  "text joins an element's attributes": {
    given: '<a><b c="1"/></a>',
    set: { "a.b": "t" },
    expect: '<a><b c="1">t</b></a>',
  },
  "an attribute joins an element's text": {
    given: "<a><b>t</b></a>",
    set: { "a.b.@c": "1" },
    expect: '<a><b c="1">t</b></a>',
  },
  "an element goes with its attributes": { given: '<a><b c="1">t</b><d/></a>', unset: "a.b", expect: "<a><d/></a>" },
});

const WEB = "<configuration><system.web><a/></system.web><system.webServer/></configuration>";

test.for([
  ["web.config", WEB, "configuration.appSettings.add[@key=a].@value", '<appSettings><add key="a" value="1"/>'],
  ["web.config", WEB, "configuration.appSettings.add.@key", '<appSettings><add key="1"/>'],
  ["web.config", WEB, "configuration.system.webServer.security.x", "<system.webServer><security><x>1<"],
  ["web.config", WEB, "configuration.system.net.x", "<system.net><x>1<"],
  ["pom.xml", "<project><properties/></project>", "project.properties.java.version", "<java.version>1<"],
  ["a.xml", "<p><a.b>x</a.b></p>", "p.c.d", "<c.d>1<"],
  ["a.xml", "<p><a.b>x</a.b></p>", "p.a.b.@c", '<a.b c="1">x<'],
])("dots in the names of elements: %s %j %s", ([name, text, path, expected]) => {
  expect(set(text, path, "1", { name, upsert: true }).source?.text.replace(/>\s+</g, "><")).toContain(expected);
});
