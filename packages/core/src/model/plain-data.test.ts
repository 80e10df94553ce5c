import { expect, test } from "vitest";
import { ConfigError, fromJS, toJS } from "../index.js";

test("__proto__ is a key like any other", () => {
  const data = toJS(fromJS(JSON.parse('{"__proto__": {"polluted": 1}}')));
  expect(Object.keys(data)).toEqual(["__proto__"]);
  expect(data.polluted).toBeUndefined();
});

test("numbers that a double would change survive", () => {
  const values = [2n ** 64n, -0, Number.NEGATIVE_INFINITY, Number.NaN, 0.1];
  expect(toJS(fromJS(values))).toEqual(values);
});

test("a function and a cycle are refused", () => {
  const cycle = [];
  cycle.push(cycle);
  expect(() => fromJS({ f() {} })).toThrow(ConfigError);
  expect(() => fromJS(cycle)).toThrow(ConfigError);
});
