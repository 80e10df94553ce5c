import { join } from "node:path";
import { mergeInto } from "@confshift/convert";
import { readSource, updateFile } from "@confshift/core/node";
import { expect, test } from "vitest";
import { home } from "./home.js";

test("updateFile saves the result of one of convert's edits", () => {
  const { folder, read } = home({ "app.yaml": "port: 80 # public\n", "local.toml": "port = 8080\n" });
  const local = readSource(join(folder, "local.toml"));
  const result = updateFile(join(folder, "app.yaml"), (source) => mergeInto(source, [local]));
  expect(result).toMatchObject({ isChanged: true, diagnostics: [] });
  expect(read("app.yaml")).toBe("port: 8080 # public\n");
});
