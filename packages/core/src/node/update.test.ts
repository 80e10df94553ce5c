import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import * as properties from "@confshift/properties/node";
import { expect, onTestFinished, test, vi } from "vitest";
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

test("editFile warns the process of an undefined value that no listener hears of", () => {
  const emitWarning = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
  onTestFinished(() => emitWarning.mockRestore());
  inFolder({ "g.properties": "a=1\nb=2\n" }, (folder) => {
    const file = join(folder, "g.properties");
    properties.editFile(file, "a", undefined, { onDiagnostic() {} });
    expect(emitWarning).not.toHaveBeenCalled();
    properties.editFile(file, "b", undefined);
    expect(emitWarning).toHaveBeenCalledOnce();
    expect(contentsOf(folder)).toEqual({ "g.properties": "" });
  });
});
