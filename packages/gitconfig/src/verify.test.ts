import { fromJS } from "@confshift/core";
import { Report } from "@confshift/core/format";
import { expect, test } from "vitest";
import { gitconfig } from "./format.js";
import { verifyText } from "./verify.js";

const tree = fromJS({ color: { diff: { "=": "never", meta: ["a", "b"] } } });
const sound = '[color]\ndiff = never\n[color "diff"]\nmeta = a\nmeta = b\n';

test("a text that git reads as the tree passes", () => {
  const report = new Report();
  verifyText(sound, tree, report);
  expect(report.diagnostics).toEqual([]);
});

test.for([
  { name: "another key", text: sound.replace("[color]\ndiff", '[color "diff"]\nequals') },
  { name: "another value", text: sound.replace("never", "ne;ver") },
  { name: "repeats in another order", text: sound.replace("a\nmeta = b", "b\nmeta = a") },
  { name: "a further line", text: `${sound}old = red\n` },
  { name: "a syntax error", text: `${sound}[` },
])("a text with $name is refused", ({ text }) => {
  expect(() => verifyText(text, tree, new Report())).toThrow(/would not read back/);
});

test.for([
  { name: "a section with only its own value", data: { color: { diff: { "=": "never" } } } },
  { name: "two keys that are one to git", data: { core: { pager: "a", Pager: "b" } } },
])("$name is a loss, since git does not find the value", ({ data }) => {
  expect(gitconfig.stringify({ root: fromJS(data) }, { loss: "strict" }).diagnostics).toMatchObject([
    { code: "reads-differently", severity: "error" },
  ]);
});
