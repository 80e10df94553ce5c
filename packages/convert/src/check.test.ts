import { check, formats } from "@confshift/convert";
import { expect, test } from "vitest";

const lint = (source, report) => report.warn("fussy", "too long", { source, start: 0, end: 1 });
const fussy = { ...formats.json, traits: { lint } };

test.for([
  { name: "a format's lint is run on a file that parsed", text: "{}", codes: ["fussy"] },
  { name: "a format's lint is not run on a broken file", text: "{", codes: ["syntax"] },
])("$name", ({ text, codes }) => {
  expect(check(text, { from: fussy }).map(({ code }) => code)).toEqual(codes);
});
