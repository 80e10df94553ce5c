import { expect, test } from "vitest";
import { ini, parse } from "./index.js";

test.for([
  ["x =\n    a>=8\n    # why\n\n    b\ny = 1\n", { x: "\na>=8\n\nb", y: 1 }],
  ["x = one\n  two\n", { x: "one\ntwo" }],
  ["x = 1\n  y = 2\n", { x: 1, y: 2 }],
  ["x =\n\n  [s]\n  y =\n  z = 2\n", { x: "", s: { y: "", z: 2 } }],
  ["k =\u00a0v\nflag\nxs[] = 1\n", { k: "v", flag: true, xs: [1] }],
])("%j", ([text, expected]) => {
  expect(parse(text)).toEqual(expected);
});

test("a continued value is written again as it was", () => {
  const text = "[options]\nrequires =\n    click>=8\n    rich\n";
  expect(ini.stringify(ini.parse(text).document).text).toBe(text);
});
