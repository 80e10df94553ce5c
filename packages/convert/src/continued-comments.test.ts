import { expect, test } from "vitest";
import { lines } from "#support/edit-cases.js";
import { convert } from "./index.js";

const toPom = (text, from) => convert(text, { from, to: "pom" }).text;

const CONTINUED = [
  { from: "tigrc", given: lines("set pgrp\t= 1\t\t# first", "\t\t\t\t# second", "# on next", "set mouse = 0") },
  { from: "gitconfig", given: lines("[s]", "\tpgrp = 1 ; first", "\t         ; second", "\t; on next", "\tmouse = 0") },
  { from: "yaml", given: lines("pgrp: 1 # first", "        # second", "# on next", "mouse: 0") },
  { from: "toml", given: lines("pgrp = 1 # first", "         # second", "# on next", "mouse = 0") },
  {
    from: "jsonc",
    given: lines("{", '  "pgrp": 1, // first', "             // second", "  // on next", '  "mouse": 0', "}"),
  },
];

test.for(CONTINUED)("in $from, a same-line comment that goes on below stays whole", ({ from, given }) => {
  const expected = lines("# first", "# second", "pgrp = 1", "# on next", "mouse = 0");
  expect(toPom(given, from)).toContain(expected);
  for (const via of ["yaml", "toml", "jsonc"])
    expect(toPom(convert(given, { from, to: via }).text, via), via).toContain(expected);
});

test("a comment that is indented like the next setting belongs to that one", () => {
  expect(toPom(lines("a: # on a", "   # on b", "   b: 1"), "yaml")).toBe(lines("# on a", "[a]", "# on b", "b = 1"));
});

test("so does one that is indented like the next element", () => {
  const given = lines("<r>", "  <a/> <!-- on a -->", "       <!-- on b -->", "       <b>1</b>", "</r>");
  expect(toPom(given, "xml")).toContain(lines("# on b", "b = 1"));
});

test("a format with same-line comments keeps the lines aligned", () => {
  expect(convert(lines("a: 1 # first", "     # second"), { from: "yaml", to: "toml" }).text).toBe(
    lines("a = 1 # first", "      # second"),
  );
});
