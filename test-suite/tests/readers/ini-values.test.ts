import { convert, set } from "@confshift/convert";
import fc from "fast-check";
import { beforeEach, describe, expect, test } from "vitest";
import { need } from "../../src/support/programs.js";
import { INI_READERS } from "../../src/support/readers/ini.js";

// Awkward values are written by `set` and by a conversion. The program reads each as it was typed, or confshift says why not.

const SEED = Number(process.env.SEED ?? 20261220);
const SCALE = Number(process.env.SCALE ?? 1);

const PIECES = [
  ..."zq w 18 007 1.10 1e3 é n t s x41 /x O'Reilly C:\\Games p%40ss pa$word 100% a.b 2031-04-05".split(" "),
  ..."on Off yes NO no none None null True E_ALL PHP_EOL INF".split(" "),
  ..."# ; = : , \\ \\\\ \" ' ` $ $w % %% %i %(w)s %(zq)s ! & | ^ ( ) [ ] { } ~ * @ -".split(" "),
  ...[" ", " ", "\t", "\n", " #", " ;", `\${zq}`, `\${w}`],
];
const values = fc.array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 4 }).map((parts) => parts.join(""));

const inSection = {
  file: "[s]\nw = 1\nv = old\n",
  path: "s.v",
  tree: (v) => ({ s: { w: 1, v } }),
  valueIn: ({ s }) => s.v,
};
const inSubsection = { path: "s.t.v", tree: (v) => ({ s: { t: { v } } }), valueIn: ({ s }) => s.t.v };
const service = (more) => ({ Service: { ExecStart: "/bin/true", ...more } });

const CASES = [
  ...[
    "configparser's interpolation",
    "pylint",
    "Ansible",
    "supervisord",
    "PHP",
    "OpenSSL",
    "GKeyFile's get_string",
  ].map((name) => ({ name, ...inSection })),
  { name: "Kerberos", ...inSubsection, file: "[s]\nt = {\nv = old\n}\n" },
  { name: "KDE", ...inSubsection, file: "[s][t]\nv=old\n", runs: 8 },
  {
    name: "PostgreSQL",
    file: "s.v = old # why\n",
    path: "s.v",
    tree: (v) => ({ "s.v": v }),
    valueIn: (found) => found["s.v"],
    runs: 20,
  },
  {
    name: "pacman",
    file: "[options]\nLogFile = old\n",
    path: "options.LogFile",
    tree: (LogFile) => ({ options: { LogFile } }),
    valueIn: ({ lines }) => lines[0].replace("LogFile = ", ""),
    runs: 8,
  },
  {
    name: "systemd's values",
    file: "[Service]\nExecStart=/bin/true\n[Unit]\nDescription=old\n",
    path: "Unit.Description",
    tree: (Description) => ({ ...service(), Unit: { Description } }),
    valueIn: ({ Description }) => Description.join("\n"),
    runs: 40,
  },
  {
    name: "systemd's values",
    file: "[Service]\nExecStart=/bin/true\nEnvironment=V=old\n",
    path: "Service.Environment",
    prefix: "V=",
    tree: (Environment) => service({ Environment }),
    valueIn: ({ Environment }) => Environment.join(" "),
    // Quotes around the value are systemd's own way to write it.
    isMeant: (typed, found) => typed.replace(/^V=(["'])(.*)\1$/, "V=$2") === found,
    runs: 40,
  },
];

describe.for(CASES)("$name, at $path", ({ name, file, path, prefix = "", tree, valueIn, isMeant, runs = 150 }) => {
  const { format, programs, lacks, read } = INI_READERS[name];
  beforeEach((context) => need(context, ...programs, ...(lacks?.() ?? [])));
  const typed = fc.sample(values, { seed: SEED, numRuns: runs * SCALE }).map((value) => prefix + value);

  const bySet = (value) => {
    const { source, diagnostics } = set(file, path, value, { from: format });
    return { value, text: source?.text, diagnostics };
  };
  const byConversion = (value) => ({ value, ...convert(JSON.stringify(tree(value)), { from: "json", to: format }) });

  test("no value is misread in silence, and the spelling that is advised is read as it was typed", () => {
    const written = typed.flatMap((value) => [bySet(value), byConversion(value)]).filter(({ text }) => text);
    const quiet = written.filter(({ diagnostics }) => diagnostics.length === 0);
    expect(quiet.length).toBeGreaterThan(typed.length / 2);
    const advised = written.flatMap(({ value, diagnostics }) => {
      const spelling = /^for the text itself, write (.*)$/.exec(diagnostics[0]?.suggestion ?? "")?.[1];
      const isWhole = spelling && format !== "ini:php" && !value.includes("\n");
      return isWhole ? { ...bySet(spelling), value } : [];
    });
    const cases = [...quiet, ...advised];
    const readings = read(cases.map(({ text }) => text ?? ""));
    const misread = cases
      .map(({ value, text }, index) => ({ value, text, found: readings[index] && valueIn(readings[index]) }))
      .filter(({ value, found }) => found !== value && !isMeant?.(value, found));
    expect(misread.slice(0, 5).map((each) => JSON.stringify(each))).toEqual([]);
  });
});
