import { convert, set } from "@confshift/convert";
import fc from "fast-check";
import { beforeEach, describe, expect, test } from "vitest";
import { typedValues } from "../../src/generators/flat-texts.js";
import { need } from "../../src/support/programs.js";

export const SEED = Number(process.env.SEED ?? 20261219);
export const SCALE = Number(process.env.SCALE ?? 1);

function isLossless({ diagnostics }) {
  return !diagnostics.some(({ severity, loss, code }) => severity === "error" || loss || code === "doubtful-line");
}

function asText(data) {
  return data && typeof data === "object"
    ? Object.fromEntries(Object.entries(data).map(([key, value]) => [key, asText(value)]))
    : String(data);
}

function describeProgram({ reader, file, path = "s.v", reading, files, showsTree, runs = 400 }) {
  const { format, programs, lacks, read } = reader;
  const needed = [...programs, ...(lacks?.() ?? [])];
  beforeEach((context) => need(context, ...needed));
  const sample = (arbitrary) => fc.sample(arbitrary, { seed: SEED, numRuns: runs * SCALE });

  let accepted: { text: string; found: unknown }[];

  /** The files that the program accepts and confshift reads with no complaint, each with the program's reading. */
  const acceptedFiles = () => {
    accepted ??= readSamples();
    expect(accepted.length).toBeGreaterThan(runs / 20);
    return accepted;
  };
  const readSamples = () => {
    const texts = sample(files).filter((text) => isLossless(convert(text, { from: format, to: "yaml" })));
    return read(texts).flatMap((found, index) => (found ? { text: texts[index], found } : []));
  };

  if (file)
    test("reads a value that was set as it was typed, and the rest as before", () => {
      const edits = sample(typedValues).map((value) => ({ value, ...set(file, path, value, { from: format }) }));
      const made = edits.filter(isLossless);
      expect(made.length).toBeGreaterThan(runs / 2);
      for (const { diagnostics } of edits.filter((edit) => !isLossless(edit)))
        expect(diagnostics[0].code).toMatch(/^(?:unwritable|value-changed)$/);
      read(made.map(({ source }) => source.text)).forEach((found, index) => {
        expect(found, made[index].source.text).toEqual(reading(made[index].value));
      });
    });

  if (showsTree)
    test("reads what confshift reads", () => {
      for (const { text, found } of acceptedFiles())
        expect(asText(JSON.parse(convert(text, { from: format, to: "json" }).text)), text).toEqual(asText(found));
    });

  if (files)
    test.for(["pom", "toml", format])("reads the same after a trip through %s", (via) => {
      const trips = acceptedFiles().flatMap((original) => {
        const there = convert(original.text, { from: format, to: via });
        const back = isLossless(there) && convert(there.text, { from: via, to: format });
        return back && isLossless(back) ? { ...original, back: back.text } : [];
      });
      expect(trips.length).toBeGreaterThan(runs / 20);
      read(trips.map(({ back }) => back)).forEach((found, index) => {
        expect(asText(found), `${trips[index].text}\nbecame\n${trips[index].back}`).toEqual(asText(trips[index].found));
      });
    });
}

/**
 * Tests that confshift and real programs agree. Each has a `name` and a `reader`, a `file`, the `path` of one value in
 * it, and the program's `reading` once that value is set. `files` are made to trip it up, and `showsTree` says that its
 * reading has the shape of confshift's tree.
 */
export function testAgreement(programs) {
  describe.for(programs)("$name", describeProgram);
}
