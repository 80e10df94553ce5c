import { expect, test } from "vitest";
import { GitConfig } from "./index.js";

const config = GitConfig.load('[Remote "Up"]\n\tFetch = one\n[remote "Up"] fetch = two\n[core]\n\tbare\n\tsize = 2k\n');

test("section and name ignore case, and the subsection does not", () => {
  expect(config.getAll("REMOTE.Up.fetch")).toEqual(["one", "two"]);
  expect(config.get("remote.Up.fetch")).toBe("two");
  expect(config.get("remote.up.fetch")).toBeUndefined();
});

test("typed lookups follow git, and locate their errors", () => {
  expect([config.getBool("core.bare"), config.getInt("core.size")]).toEqual([true, 2048]);
  expect(() => config.getInt("remote.Up.fetch")).toThrow(/:2:2: /);
});
