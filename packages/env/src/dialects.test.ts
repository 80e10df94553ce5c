import { convert, detectFormat, formats } from "@confshift/convert";
import { createSource } from "@confshift/core";
import { describe, expect, test } from "vitest";
import { lines } from "#support/edit-cases.js";

const dataOf = (text, from) => JSON.parse(convert(text, { from, to: "json" }).text);
const codesOf = ({ diagnostics }) => diagnostics.map(({ code }) => code);

// No test runs Compose, which Debian lacks. These are the readings of compose-go's own package.
describe("Compose", () => {
  test.for([
    ["a#b # c", "a#b"],
    [" # c", "# c"],
    ["a$$b$5", "a$b$5"],
    ["C:\\data\\", "C:\\data\\"],
    ['"C:\\temp\\x \\$a \\"\\0101"', 'C:\temp\\x $a "A'],
    ["'it\\'s \\\\ $a'", "it's \\\\ $a"],
  ])("reads %s", ([written, text]) => {
    expect(dataOf(lines(`V=${written}`), "env:compose")).toEqual({ V: text });
  });

  test.for(["V='C:\\data\\'", "V=${", "two words=1"])("rejects %s", (line) => {
    expect(codesOf(convert(lines(line), { from: "env:compose", to: "json" }))).toEqual(["syntax"]);
  });

  test.for([
    ["C:\\temp\\bin", "'C:\\temp\\bin'"],
    ["C:\\data\\", "C:\\data\\"],
    [" a\\", '" a\\\\"'],
    [`it's "$a"`, `"it's \\"\\$a\\""`],
  ])("is given %s", ([V, written]) => {
    expect(convert(JSON.stringify({ V }), { from: "json", to: "env:compose" }).text).toBe(lines(`V=${written}`));
  });
});

describe("sh", () => {
  test("a value is one word, in any quotes", () => {
    const text = lines("A=cost\\$five", `B='it'"'"'s' # why`, 'C="a\\', 'b"', "D=a#b;");
    expect(dataOf(text, "env:sh")).toEqual({ A: "cost$five", B: "it's", C: "ab", D: "a#b" });
  });

  test.for([
    lines("if true; then", "  B=1", "  if x; then B=2; fi", "fi"),
    lines("case $x in", "  a) B=1 ;;", "esac"),
    lines("f() {", "  B=1", "}"),
    lines("cat <<END", "B=it's", "END"),
    lines("test -f x &&", "  B=1"),
    lines('echo "', 'B=1"'),
    lines("B=1 run"),
  ])("%j is one command, and sets nothing", (command) => {
    const { text, diagnostics } = convert(`${command}A=1\n`, { from: "env:sh", to: "json" });
    expect(JSON.parse(text)).toEqual({ A: 1 });
    expect(diagnostics.filter(({ code }) => code === "doubtful-line")).toHaveLength(1);
  });

  test("what sh works out comes back from another format", () => {
    const text = lines('A="\\$5 of $B"', "C=~/bin", 'D="`uname -r || echo "x"`"', "E=(a b)");
    const there = convert(text, { from: "env:sh", to: "toml" }).text;
    expect(convert(there, { from: "toml", to: "env:sh" })).toEqual({ text, diagnostics: [] });
  });
});

describe("between dialects", () => {
  test("export stays, and a reference gets the program's spelling", () => {
    const result = convert(lines('export A="1"', 'B="$A/x"'), { from: "env", to: "env:python" });
    expect(result).toEqual({ text: lines('export A="1"', `B="\${A}/x"`), diagnostics: [] });
  });

  test.for([
    ["env:sh", "A=$B", "env:docker"],
    ["env:sh", "A=$(date)", "env:compose"],
    ["env:sh", "A=~/x", "env:python"],
    ["env:docker", "A", "env:sh"],
    ["env:docker", "A", "env"],
    ["env:compose", "A", "json"],
  ])("%s's %s is a loss in %s", ([from, line, to]) => {
    expect(codesOf(convert(lines(line), { from, to }))).toEqual(["value-changed"]);
  });

  test("a name alone stays one where the program has such lines", () => {
    expect(convert(lines("A"), { from: "env:docker", to: "env:compose" })).toEqual({
      text: lines("A"),
      diagnostics: [],
    });
  });
});

test.for([
  ["/etc/default/locale", "# LANG=C\n", "env:sh"],
  ["copy/default/php8.2-fpm", 'A="b c"\n', "env:sh"],
  ["/etc/default/grub.d/50-cloud.cfg", "A=1\n", "env:sh"],
  ["/etc/default/grub.dpkg-old", "A=1\n", "env:sh"],
  ["/etc/sysconfig/network-scripts/ifcfg-eth0", "A=1\n", "env:sh"],
  ["/usr/lib/os-release", "ID=debian\n", "env:sh"],
  [".flaskenv", "A=1\n", "env:python"],
  ["env.list", "A=1\n", "env:docker"],
  ["default/.env", "A=1\n", "env"],
  ["/etc/default/app.yaml", "# a\n", "yaml"],
  ["/etc/default/tigrc", "", "tigrc"],
  ["themes/default/config", "a:\n  b: 1\n", "yaml"],
])("%s is read as it should be", ([name, text, wanted]) => {
  const { format, dialect } = detectFormat(createSource(text, name));
  expect(dialect ?? format).toBe(wanted);
});

test("every dialect holds secrets", () => {
  expect([formats.env, ...formats.env.dialects()].map(({ traits }) => traits.holdsSecrets)).toEqual(
    Array(6).fill(true),
  );
});
