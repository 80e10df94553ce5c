import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { inFolder } from "#support/scratch.js";
import { FileReader } from "./reader.js";
import { updateAllLocked } from "./update.js";

function contentsOf(folder) {
  return Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), "utf8")]));
}

test("where the last file cannot be written, those before it are put back", () => {
  inFolder({ a: "1", c: "3" }, (folder) => {
    const updates = ["a", "b", "c"].map((name) => ({
      path: join(folder, name),
      reader: new FileReader(),
      create: true,
    }));
    const edit = (source) => {
      if (source.text === "3") writeFileSync(source.name, "by another program");
      return { source: { ...source, text: "new" }, diagnostics: [] };
    };
    expect(() => updateAllLocked(updates, edit)).toThrow(/c was changed by another program/);
    expect(contentsOf(folder)).toEqual({ a: "1", c: "by another program" });
  });
});
