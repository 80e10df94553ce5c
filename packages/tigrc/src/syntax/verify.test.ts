import { createSource } from "@confshift/core";
import { Report } from "@confshift/core/format";
import { expect, test } from "vitest";
import { scan } from "./scan.js";
import { verifyText } from "./verify.js";

const script = scan(createSource("set mouse = yes\nbind main x !echo a\n"), new Report());

test("a text with the same statements passes, whatever its layout", () => {
  expect(() => verifyText("# a\nset mouse  = \\\n yes\n\nbind main x !echo a # b\n", script)).not.toThrow();
});

test.for([
  { name: "a value cut short", text: "set mouse = yes\nbind main x !echo #a\n" },
  { name: "a line that a comment swallows", text: "set mouse = yes # \\\nbind main x !echo a\n" },
  { name: "a further statement", text: "set mouse = yes\nbind main x !echo a\nset pgrp = no\n" },
])("a text with $name is refused", ({ text }) => {
  expect(() => verifyText(text, script)).toThrow(/would not read back/);
});
