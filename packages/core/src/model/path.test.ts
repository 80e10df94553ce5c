import { expect, test } from "vitest";
import { ConfigError, formatPath, parsePath } from "../index.js";

test.for([
  ['url."a.b".insteadOf', ["url", "a.b", "insteadOf"]],
  ["servers[0].host", ["servers", 0, "host"]],
  ["[1][2]", [1, 2]],
  ['""."a\\nb"', ["", "a\nb"]],
])("%s", ([text, path]) => {
  expect(parsePath(text)).toEqual(path);
  expect(formatPath(path)).toBe(text);
});

test.for(["a..b", "a.", 'a."b', "a[x]"])("%s is no path", (text) => {
  expect(() => parsePath(text)).toThrow(ConfigError);
});
