import { option } from "@confshift/core/format";
import { expect, test } from "vitest";
import { adviceWithControls } from "./advice.js";

const TITLES = { yaml: "YAML", "ini:php": "PHP INI" };

test.each([
  {
    name: "a menu's value",
    given: [option("loss", "lossy"), " leaves it out"],
    expected: "“Loss: Lossy” leaves it out",
  },
  {
    name: "a format and a dialect",
    given: ["choose with ", option("from", "yaml"), " or ", option("from", "ini:php")],
    expected: "choose with “From: YAML” or “From: PHP INI”",
  },
  {
    name: "an option alone",
    given: ["name the format with ", option("from")],
    expected: "name the format with “From”",
  },
  { name: "a check box", given: [option("stream", true), " reads them"], expected: "“Stream” reads them" },
  {
    name: "a version",
    given: [option("yamlVersion", "1.1"), " reads it so"],
    expected: "“YAML version: 1.1” reads it so",
  },
  { name: "a text field", given: [option("wrap", "tig"), " takes it all"], expected: "“Wrap in: tig” takes it all" },
  { name: "the upgrade", given: ['"confshift tig upgrade" rewrites it'], expected: "“Upgrade” rewrites it" },
  {
    name: "an option that only the command line has",
    given: [option("includes"), " reads the file in place"],
    expected: "the command line's --follow-includes reads the file in place",
  },
])("advice names the page's control for $name", ({ given, expected }) => {
  expect(adviceWithControls(given, TITLES)).toBe(expected);
});

test("the user's own text stays as it is, even where it looks like an option", () => {
  expect(adviceWithControls(['did you mean "`from`"?'], TITLES)).toBe('did you mean "`from`"?');
});
