import { deepStrictEqual, equal, ok } from "node:assert";
import { convert, type FormatName, formats, merge3 } from "@confshift/convert";
import { fromJS, toJS } from "@confshift/core";
import fc from "fast-check";
import { test } from "vitest";
import { takeSide } from "#support/conflicts.js";
import { FORMAT_NAMES, treeOf } from "#support/formats.js";

const RUNS = { seed: 21, numRuns: 25 };
const SECTIONS = ["alpha", "beta", "gamma"];
const KEYS = ["one", "two", "three", "four", "five", "six"];
/** The base has these keys, so that the edits of the others add. No edit touches `kept`. */
const PRESENT = ["one", "three", "kept", "four"];

interface Edit {
  section: string;
  key: string;
  value: string | undefined;
  isOurs: boolean;
}

const batches = fc.uniqueArray(
  fc.record<Edit>({
    section: fc.constantFrom(...SECTIONS),
    key: fc.constantFrom(...KEYS),
    value: fc.option(fc.constantFrom("red", "two words", "x=1"), { nil: undefined, freq: 4 }),
    isOurs: fc.boolean(),
  }),
  { minLength: 4, maxLength: 14, selector: ({ section, key }) => section + key },
);

/** Where a format keeps a key of a section. */
function pathIn(from: FormatName, section: string, key: string): (string | number)[] {
  if (from === "env" || from === "properties") return [`${section}_${key}`];
  if (from === "tigrc") return ["tig", `${section}-${key}`];
  return from === "jsonl" ? [SECTIONS.indexOf(section), key] : from === "xml" ? ["root", section, key] : [section, key];
}

function baseIn(to: FormatName): string {
  const lines: string[] = [];
  let above: unknown[] = [];
  for (const section of SECTIONS) {
    if (to === "jsonl") lines.push("---", `name: ${section}`);
    for (const key of PRESENT) {
      const path = pathIn(to, section, key).filter((step) => typeof step === "string");
      path.forEach((step, depth) => {
        const indent = "  ".repeat(depth);
        if (depth === path.length - 1) lines.push(`${indent}# on ${section} ${key}`, `${indent}${step}: old`);
        else if (step !== above[depth]) lines.push(`${indent}${step}:`);
      });
      above = path;
    }
  }
  const { text } = convert(`${lines.join("\n")}\n`, { from: "yaml", to });
  ok(text);
  return text;
}

function applied(text: string, edits: readonly Edit[], from: FormatName): string {
  const operations = edits.flatMap(({ section, key, value }) => {
    const path = pathIn(from, section, key);
    if (value !== undefined) return { type: "set", path, value: fromJS(value) };
    return PRESENT.includes(key) ? { type: "remove", path } : [];
  });
  const { source, diagnostics } = formats[from].apply(text, operations);
  ok(source, diagnostics[0]?.message);
  return source.text;
}

function meaningOf(text: string, from: FormatName) {
  return { data: toJS(treeOf(text, from)), comments: text.match(/on \w+ \w+/g) };
}

for (const from of FORMAT_NAMES) {
  const base = baseIn(from);
  const ownEdits = (edits: Edit[], isOurs: boolean) => edits.filter((edit) => edit.isOurs === isOurs);

  test(`${formats[from].title}: two independent batches of edits merge to the result of applying both`, () => {
    const property = fc.property(batches, (edits) => {
      const [ours, theirs] = [true, false].map((isOurs) => applied(base, ownEdits(edits, isOurs), from));
      const { text, conflicts, diagnostics } = merge3(base, ours, theirs, { from });
      equal(conflicts, 0, diagnostics[0]?.message);
      deepStrictEqual(meaningOf(text, from), meaningOf(applied(ours, ownEdits(edits, false), from), from));
    });
    fc.assert(property, RUNS);
  });

  test(`${formats[from].title}: with one clash, each side of the markers has all the other edits`, () => {
    const property = fc.property(batches, fc.constantFrom("green", undefined), ([first, ...edits], value) => {
      const clash = { ours: { ...first, value: "blue" }, theirs: { ...first, value } };
      fc.pre(value !== undefined || PRESENT.includes(first.key));
      const ours = applied(base, [clash.ours, ...ownEdits(edits, true)], from);
      const theirs = applied(base, [clash.theirs, ...ownEdits(edits, false)], from);
      const { text, conflicts } = merge3(base, ours, theirs, { from });
      equal(conflicts, 1);
      for (const side of ["ours", "theirs"] as const) {
        const wanted = applied(base, [clash[side], ...edits], from);
        deepStrictEqual(meaningOf(takeSide(text, side), from), meaningOf(wanted, from));
      }
    });
    fc.assert(property, { ...RUNS, numRuns: 8 });
  });
}
