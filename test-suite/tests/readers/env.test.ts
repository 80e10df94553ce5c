import { convert, set } from "@confshift/convert";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { awkwardValues } from "../../src/generators/env-values.js";
import { filesOf } from "../../src/generators/flat-texts.js";
import { need } from "../../src/support/programs.js";
import { DOCKER, DOTENV, PYTHON_DOTENV, SH } from "../../src/support/readers/env.js";
import { SCALE, SEED, testAgreement } from "./agreement.js";

const VALUES = fc.sample(awkwardValues, { seed: SEED, numRuns: 1000 * SCALE });

/** Each value is written by `set` and by a conversion, above a line with quotes that an open one would reach. */
function writeAll(format) {
  const file = format === "env:docker" ? 'V=old\nVW=it\'s "kept"\n' : "V=old # why\nVW='kept' # \"\n";
  const kept = format === "env:docker" ? 'it\'s "kept"' : "kept";
  return VALUES.flatMap((value) => {
    const edit = set(file, "V", value, { from: format });
    const conversion = convert(JSON.stringify({ V: value, VW: "a $b" }), { from: "json", to: format });
    return [
      { text: edit.source?.text, said: edit.diagnostics, wanted: { V: value, VW: kept } },
      { text: conversion.text, said: conversion.diagnostics, wanted: { V: value, VW: "a $b" } },
    ];
  });
}

function expectReadRightly(reader, cases) {
  reader.read(cases.map(({ text }) => text)).forEach((found, index) => {
    expect(found, cases[index].text).toEqual(cases[index].wanted);
  });
}

let plain: ReturnType<typeof writeAll>;

describe.for([
  { name: "sh", reader: SH, cannotHold: /\r/ },
  { name: "dotenv", reader: DOTENV, cannotHold: /["`].*['\r]|['\r].*["`]|\\/s },
  { name: "python-dotenv", reader: PYTHON_DOTENV, cannotHold: /(?!)/ },
  { name: "Docker", reader: DOCKER, cannotHold: /[\r\n]/ },
])("1,000 awkward values, read by $name", ({ name, reader, cannotHold }) => {
  const needed = [...reader.programs, ...(reader.lacks?.() ?? [])];

  test("in its dialect, each is right or is refused", (context) => {
    need(context, ...needed);
    const cases = writeAll(reader.format);
    for (const { said, wanted } of cases.filter(({ said }) => said.length > 0))
      expect([said[0].code, wanted.V]).toEqual(["unwritable", expect.stringMatching(cannotHold)]);
    const written = cases.filter(({ text }) => text !== undefined);
    expect(written.length).toBeGreaterThan(cases.length * 0.85);
    expectReadRightly(reader, written);
  });

  if (reader !== DOCKER)
    test("in a plain file, each is right unless a warning names the program", (context) => {
      need(context, ...needed);
      plain ??= writeAll("env");
      const isNamed = ({ message }) => message.split(/[ ,]+/).includes(name);
      const silent = plain.filter(({ text, said }) => text !== undefined && !said.some(isNamed));
      expect(silent.length).toBeGreaterThan(plain.length * 0.8);
      expectReadRightly(reader, silent);
    });
});

testAgreement([
  {
    name: "dotenv, for a plain file",
    reader: { ...DOTENV, format: "env" },
    files: filesOf("", ["V", "export W", "a.b"], ["=", " = "]),
    showsTree: true,
  },
  { name: "sh", reader: SH, files: filesOf("zq=x\n", ["V"], ["="]).filter((text) => !/\$[($]/.test(text)), runs: 200 },
  { name: "python-dotenv", reader: PYTHON_DOTENV, files: filesOf("zq=x\n", ["V", "a.b"], ["=", " = "]), runs: 200 },
]);

test.for(["env", "env:sh"])("in %s, sh replaces a reference after a trip or an edit", (from, context) => {
  need(context, "sh");
  const text = `VA=host\nVB="$VA/x"\nVC=\${VA}\nVD='$VA'\n`;
  const back = convert(convert(text, { from, to: "toml" }).text, { from: "toml", to: from }).text;
  const edited = ["VB", "VD"].reduce((old, key) => set(old, key, `\${VA} 2`, { from }).source.text, text);
  expect(SH.read([back, edited])).toEqual([
    { VA: "host", VB: "host/x", VC: "host", VD: "$VA" },
    { VA: "host", VB: "host 2", VC: "host", VD: `\${VA} 2` },
  ]);
});
