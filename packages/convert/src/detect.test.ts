import { expect, test } from "vitest";
import { detectFormat, formatOfFile } from "./index.js";

test.for([
  ["/h/.tigrc", "tigrc"],
  [".config/tig/config", "tigrc"],
  ["C:\\repo\\.git\\config", "gitconfig"],
  [".gitmodules", "gitconfig"],
  [".gitconfig.local", "gitconfig"],
  ["gitconfig.YML", "yaml"],
  ["tigrc.gitconfig", "gitconfig"],
  [".npmrc", "ini"],
  ["pom.xml", undefined],
])("the name %s is %s", ([path, format]) => {
  expect(formatOfFile(path)).toBe(format);
});

test.for([
  ['{"a": 1} // c', "json"],
  ["# c\nset mouse = yes\nbind main x quit", "tigrc"],
  ['[remote "up"]\nurl = x', "gitconfig"],
  ["a:\n  - 1", "yaml"],
  ['a = "x"', "toml"],
  ["a = two words", "pom"],
  ["; c\nmy key = 1", "ini"],
])("the content %j is %s", ([text, format]) => {
  expect(detectFormat(text).format).toBe(format);
});

test("content that two formats read differently names both", () => {
  expect(detectFormat("a = 1 # c").diagnostics[0].message).toBe("this could be TOML or POM, which read a differently");
});
