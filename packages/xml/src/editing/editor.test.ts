import { readFileSync } from "node:fs";
import { join } from "node:path";
import { rename, set } from "@confshift/convert";
import { expect, test } from "vitest";
import { editCases, lines } from "#support/edit-cases.js";
import { inFolder } from "#support/scratch.js";
import { edit } from "../index.js";
import { editFile, parseFile } from "../node.js";

const dependency = (name) => ["\t\t<dependency>", `\t\t\t<artifactId>${name}</artifactId>`, "\t\t</dependency>"];
const pom = (...inner) => lines("<project>", "\t<dependencies>", ...inner, "\t</dependencies>", "</project>");
const UNTIDY = lines("<!DOCTYPE a>", "<?pi?>", "<a  x = '1'>", "<b/><c>1</c><b></b>", "<p>t <i/> u</p>", "</a >");

editCases("xml", {
  "all that a tree cannot hold stays": {
    given: UNTIDY,
    set: { "a.c": "1.10" },
    expect: UNTIDY.replace(">1<", ">1.10<"),
  },
  "a selector finds an element that stands once": {
    given: pom(...dependency("junit")),
    set: { "project.dependencies.dependency[artifactId=junit].version": "5" },
    expect: pom(...dependency("junit").toSpliced(2, 0, "\t\t\t<version>5</version>")),
  },
  "an element that stands once gets a sibling": {
    given: pom(...dependency("a")),
    set: { "project.dependencies.dependency[].artifactId": "b" },
    expect: pom(...dependency("a"), ...dependency("b")),
  },
  "a new element is set off like its siblings": {
    given: pom(...dependency("a"), "", ...dependency("b")),
    set: { "project.dependencies.dependency[].artifactId": "c" },
    expect: pom(...dependency("a"), "", ...dependency("b"), "", ...dependency("c")),
  },
  "a new element joins those of its name": {
    given: lines("<a>", "  <b/> <!-- why -->", "  <c/>", "</a>"),
    set: { "a.d": "", "a.b[]": "2" },
    expect: lines("<a>", "  <b/> <!-- why -->", "  <b>2</b>", "  <c/>", "  <d/>", "</a>"),
  },
  "a property list takes a new key and its value at the end": {
    given: "<plist><dict><key>a</key><string>1</string><key>b</key><true/></dict></plist>",
    set: { "plist.dict.key[]": "c", "plist.dict.string[]": "3" },
    expect:
      "<plist><dict><key>a</key><string>1</string><key>b</key><true/><key>c</key><string>3</string></dict></plist>",
  },
  "an element is inserted above the comment of the next": {
    given: lines("<a>", "  <!-- one -->", "  <b>1</b>", "</a>"),
    set: { "a.b[0]": "0" },
    insert: true,
    expect: lines("<a>", "  <b>0</b>", "  <!-- one -->", "  <b>1</b>", "</a>"),
  },
  "an empty tag opens for its first child": {
    given: "<a>\r\n    <b x='1' />\r\n</a>",
    set: { "a.b.c.@y": "2" },
    expect: "<a>\r\n    <b x='1'>\r\n        <c y='2' />\r\n    </b>\r\n</a>",
  },
  "a file on one line stays so": { given: "<a><b/></a>", set: { "a.c.d": "1" }, expect: "<a><b/><c><d>1</d></c></a>" },
  "an attribute keeps its quotes": {
    given: `<a><P Include="S" Version='1'/></a>`,
    set: { "a.P[@Include=S].@Version": `'"<&\n` },
    expect: `<a><P Include="S" Version='&apos;"&lt;&amp;&#xA;'/></a>`,
  },
  "a new attribute gets a line where the others have one": {
    given: lines("<a", '    x="1" />'),
    set: { "a.@y": "2" },
    expect: lines("<a", '    x="1"', '    y="2" />'),
  },
  "an attribute leaves with the space before it": {
    given: lines('<a w="0"', '   x="1" y="2">t</a>'),
    unset: "a.@y",
    expect: lines('<a w="0"', '   x="1">t</a>'),
  },
  "text stays text": { given: "<a>1</a>", set: { a: "</a><!-- &" }, expect: "<a>&lt;/a&gt;&lt;!-- &amp;</a>" },
  "CDATA stays": { given: "<a><![CDATA[1]]></a>", set: { a: "<]]>" }, expect: "<a><![CDATA[<]]]]><![CDATA[>]]></a>" },
  "a comment within text stays": { given: "<a>1<!-- why -->2</a>", set: { a: "3" }, expect: "<a>3<!-- why --></a>" },
  "text in several places is not set as one": { given: UNTIDY, set: { "a.p.+content": "v" }, says: /several places/ },
  "one of two leaves with its lines": {
    given: pom(...dependency("a"), "", ...dependency("b"), "", ...dependency("c")),
    unset: "project.dependencies.dependency[artifactId=b]",
    expect: pom(...dependency("a"), "", ...dependency("c")),
  },
  "the last child leaves its parent": {
    given: pom(...dependency("a")),
    unset: "project.dependencies.dependency[0]",
    expect: pom(),
  },
  "a reference to another file stays": {
    given: '<!DOCTYPE a [<!ENTITY e SYSTEM "e.xml">]><a> &e; <b/></a>',
    unset: "a.b",
    expect: '<!DOCTYPE a [<!ENTITY e SYSTEM "e.xml">]><a> &e; </a>',
  },
  "an element that moves keeps its text": {
    given: lines("<a>", "  <!-- one -->", "  <b  x = 'p'></b>", "  <b>q</b>", "  <b>r</b>", "</a>"),
    set: { "a.b": '["q", "r", {"+@x": "p"}]' },
    type: "json",
    expect: lines("<a>", "  <b>q</b>", "  <b>r</b>", "  <!-- one -->", "  <b  x = 'p'></b>", "</a>"),
  },
  "a path to an element with attributes means its text": {
    given: '<a><s name="x">old</s><t>1</t><u/></a>',
    set: { "a.s[@name=x]": "new", "a.t.@id": "2", "a.u.v": "3" },
    expect: '<a><s name="x">new</s><t id="2">1</t><u><v>3</v></u></a>',
  },
  "an element with the name of an attribute is warned of": {
    given: '<a V="1"/>',
    set: { "a.V": "2" },
    expect: '<a V="1">\n  <V>2</V>\n</a>',
    says: /^warning: a new element V is added, though the file has this attribute/,
  },
  "so is an attribute that lacks its prefix": {
    given: '<a xmlns:p="u" p:v="1"/>',
    set: { "a.@v": "2" },
    expect: '<a xmlns:p="u" p:v="1" v="2"/>',
    says: /^warning: a new attribute v is added/,
  },
  "so is a new element that has a child where its siblings have an attribute": {
    given: '<a><b V="1"/></a>',
    set: { "a.b[].V": "2" },
    expect: '<a><b V="1"/><b><V>2</V></b></a>',
    says: /^warning: a new element V is added/,
  },
  "text for an element of attributes is warned of": {
    given: '<a><add key="k" value="1"/><add key="l"/></a>',
    set: { "a.add[@key=k]": "2" },
    expect: '<a><add key="k" value="1">2</add><add key="l"/></a>',
    says: /^warning: this gives text to <add>/,
  },
  "so is text for a new element whose siblings hold elements": {
    given: "<a><modules><module>x</module></modules></a>",
    set: { "a.modules[]": "y" },
    expect: "<a><modules><module>x</module></modules><modules>y</modules></a>",
    says: /^warning: this gives text to <modules>/,
  },
  "text is as expected where a sibling has some": {
    given: '<a><s n="1">x</s><s n="2"/></a>',
    set: { "a.s[@n=2]": "y" },
    expect: '<a><s n="1">x</s><s n="2">y</s></a>',
  },
  "a merge changes only what differs": {
    given: pom(...dependency("a")),
    merge: "<project><dependencies><scope><![CDATA[<]]></scope></dependencies></project>",
    expect: pom(...dependency("a"), "\t\t<scope><![CDATA[<]]></scope>"),
  },
  "a second root is refused": { given: "<a/>", set: { version: "1" }, says: /one root element/ },
  "the root stays": { given: "<a/>", unset: "a", says: /needs its root element/ },
  "a key that is no name is refused": { given: "<a><b/></a>", set: { "a.c d": "1" }, says: /no XML name/ },
  "a prefix without a declaration is warned of": {
    given: '<a x="1"/>',
    set: { "a.@tools:node": "1" },
    expect: '<a x="1" tools:node="1"/>',
    says: /^warning: the prefix/,
  },
  "an empty file takes a root": {
    given: "",
    set: { "a.b": "1" },
    expect: lines('<?xml version="1.0" encoding="UTF-8"?>', "<a>", "  <b>1</b>", "</a>"),
  },
});

test.for([
  ["a.b", "d", "<a x='1'><d>b</d ><c><b/></c><d/></a>"],
  ["a.@x", "y", "<a y='1'><b>b</b ><c><b/></c><b/></a>"],
  ["a.@x", "@y", "<a y='1'><b>b</b ><c><b/></c><b/></a>"],
])("%s is renamed to %j in each of its tags", ([path, name, expected]) => {
  expect(rename("<a x='1'><b>b</b ><c><b/></c><b/></a>", path, name).source?.text).toBe(expected);
});

test("a new name must be one of XML", () => {
  expect(rename("<a><b/></a>", "a.b", "no name").diagnostics).toMatchObject([{ message: '"no name" is no XML name' }]);
});

test("a refusal names no path that the file lacks", () => {
  expect(set("<a><b/></a>", "a.c", "\x01").diagnostics).toMatchObject([{ code: "unwritable", path: undefined }]);
});

test("a new comment stays a comment", () => {
  const { source } = set(lines("<a>", "  <b/>", "</a>"), "a.b", "1", { comment: "--> <c/>" });
  expect(source.text).toBe(lines("<a>", "  <!-- - -> <c/> -->", "  <b>1</b>", "</a>"));
});

test("a batch may change an element and give it a sibling", () => {
  const edits = [
    { type: "set", path: "a.b.@x", value: 2 },
    { type: "insert", path: "a.b[0]", value: "first" },
  ];
  expect(edit("<a><b  x='1'></b></a>", edits)).toBe("<a><b>first</b><b  x='2'></b></a>");
});

test.for([
  { declared: "ISO-8859-1", expected: "\xe9&#x20AC;&#x1F600;" },
  { declared: "windows-1252", expected: "\xe9\x80&#x1F600;" },
  { declared: "US-ASCII", expected: "&#xE9;&#x20AC;&#x1F600;" },
])("a file in $declared stays so, with references for what that lacks", ({ declared, expected }) => {
  const text = (value) => `<?xml version="1.0" encoding="${declared}"?><a>${value}</a>`;
  inFolder({ "a.xml": text("old") }, (folder) => {
    const path = join(folder, "a.xml");
    editFile(path, "a", "é€😀");
    expect(readFileSync(path, "latin1")).toBe(text(expected));
    expect(parseFile(path)).toEqual({ a: "é€😀" });
  });
});
