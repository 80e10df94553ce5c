import { createSource, formatDiagnostic } from "@confshift/core";
import { previewTheme } from "@confshift/tig";
import { expect, test } from "vitest";
import { check, convert, setAll, tigSettings, upgradeTig } from "./index.js";

const lines = (...texts) => texts.map((text) => `${text}\n`).join("");
const findingsIn = (text, from) => check(text, { from }).map((found) => formatDiagnostic(found));

test.for([
  {
    name: "a misspelled subsection",
    given: '[tig "colors"]\ncursor = red blue',
    finds: /2:1: error: .*did you mean \[tig "color"\]/s,
  },
  {
    name: "a subsection in another case",
    given: '[tig "Bind"]\nmain = x quit',
    finds: /error: tig skips tig\.Bind\.main/,
  },
  {
    name: "a keymap as a subsection",
    given: '[tig "bind.main"]\nx = quit',
    finds: /error: .*no subsection "bind\.main"/,
  },
  { name: "a binding outside its subsection", given: "[tig]\nbind = main x quit", finds: /error: tig skips this line/ },
  {
    name: "quotes around an argument",
    given: '[tig "bind"]\ngeneric = y @sh -c "a | b"',
    finds: /2:20: warning: git takes these quotes off.*\\"a \| b\\"/s,
  },
  {
    name: "quotes inside tig's own",
    given: `[tig "bind"]\nmain = y !sh -c 'echo "$1"'`,
    finds: /warning: git takes these quotes off/,
  },
  {
    name: "quotes around a date format",
    given: '[tig]\nmain-view-date-format = "%d %b"',
    finds: /warning: git takes these quotes off/,
  },
  {
    name: "a backslash that swallows a key",
    given: "[a]\nk = x\\\\\n[tig]\nmouse = yes",
    finds: /4:1: warning: tig does not see tig\.mouse/,
  },
  {
    name: "an option that git overrides",
    given: "[tig]\nid-width = 9\n[core]\nabbrev = 12",
    finds: /2:1: warning: id-width loses to git's core\.abbrev/,
  },
])("in git config, check finds $name", ({ given, finds }) => {
  expect(findingsIn(given, "gitconfig")).toContainEqual(expect.stringMatching(finds));
});

test.for([
  { name: "quotes around a whole value", given: '[tig "bind"]\nmain = "y !sh -c \\"a; b\\""' },
  { name: "quotes around an action", given: '[tig "bind"]\nmain = y "!git log; true"' },
  { name: "escaped quotes", given: '[tig "bind"]\nmain = y @sh -c \\"a | b\\"' },
  {
    name: "a git colour that equals tig's",
    given: '[tig "color"]\ndiff-add = 2 default bold\n[color "diff"]\nnew = bold green',
  },
  {
    name: "a git colour that tig is told to ignore",
    given: '[tig]\ngit-colors = no\n[tig "color"]\ndiff-add = 1 2\n[color "diff"]\nnew = blue',
  },
])("in git config, check passes $name", ({ given }) => {
  expect(findingsIn(given, "gitconfig")).toEqual([]);
});

test("a conversion to git config warns of a backslash that would swallow the next key", () => {
  expect(
    convert("bind main x !echo \\ \nset mouse = no", { from: "tigrc", to: "gitconfig" }).diagnostics,
  ).toMatchObject([{ code: "tig-trap", loss: "changed" }]);
});

test.for(["main", "diff"])("one edit adds several bindings to the keymap %s of a git config", (keymap) => {
  const given = lines('[tig "bind"]', "\tmain = x quit");
  const pairs = ["a edit", "b quit"].map((line) => [`tig.bind.${keymap}[]`, line]);
  expect(setAll(given, pairs, { from: "gitconfig" }).source.text).toBe(
    given + lines(`\t${keymap} = a edit`, `\t${keymap} = b quit`),
  );
});

test("check warns of a value for a keymap itself", () => {
  expect(findingsIn(lines("[tig.bind]", "main.x = quit", "main = + !git commit"), "pom")).toEqual([
    expect.stringMatching(/3:1: warning: .*binds the key =/),
  ]);
});

test("check reads YAML by the version that it is given", () => {
  const errorsIn = (yamlVersion) =>
    check("tig: {mouse: on}", { from: "yaml", yamlVersion }).filter(({ severity }) => severity === "error");
  expect([errorsIn("1.1").length, errorsIn("1.2").length]).toEqual([0, 1]);
});

test.for([
  {
    name: "a keymap in git config keeps its line",
    from: "gitconfig",
    given: lines('[tig "bind"]', "\tbranch = x quit # why", "\tgeneric = < back"),
    expect: lines('[tig "bind"]', "\trefs = x quit # why", "\tgeneric = <LessThan> back"),
  },
  {
    name: "an area in git config moves to its view's subsection",
    from: "gitconfig",
    given: lines('[tig "color"]', "\tcursor = 1 2", "\ttree-dir = red blue"),
    expect: lines('[tig "color"]', "\tcursor = 1 2", "", '[tig "color.tree"]', "\tdirectory = red blue"),
  },
  {
    name: "a keymap and an option in POM keep their places and comments",
    from: "pom",
    given: lines("[tig]", "# a", "show-refs = no", "mouse = no", "[tig.bind.branch]", "# b", "x = quit"),
    expect: lines(
      "[tig]",
      "# a",
      "main-view-commit-title-refs = no",
      "mouse = no",
      "[tig.bind.refs]",
      "# b",
      "x = quit",
    ),
  },
  {
    name: "a keymap in YAML joins the one that has its new name",
    from: "yaml",
    given: lines("tig:", "  bind:", "    refs:", "      a: edit", "    branch:", "      x: quit"),
    expect: lines("tig:", "  bind:", "    refs:", "      a: edit", "      x: quit"),
  },
])("upgrading $name", ({ from, given, expect: upgraded }) => {
  expect(upgradeTig(given, { from }).source.text).toBe(upgraded);
});

test.for([
  {
    name: "has each header once, with the options first",
    given: lines("color cursor 1 2", "set mouse = no", "bind main x quit", "color id 3 4", "set pgrp = no"),
    expect: lines(
      "[tig]",
      "mouse = no",
      "pgrp = no",
      "",
      "[tig.color]",
      "cursor = 1 2",
      "id = 3 4",
      "",
      "[tig.bind.main]",
      "x = quit",
    ),
  },
  {
    name: "keeps every opening paragraph at the top",
    given: lines("# One", "", "# Two", "", "# On mouse", "set mouse = no"),
    expect: lines("# One", "", "# Two", "", "[tig]", "# On mouse", "mouse = no"),
  },
  {
    name: "keeps the first comment at the top when the line below it moves",
    given: lines("# Mine", "color id 3 4", "set mouse = no"),
    expect: lines("# Mine", "", "[tig]", "mouse = no", "", "[tig.color]", "id = 3 4"),
  },
  {
    name: "keeps a mode line at the top",
    given: lines("# vim: ft=conf", "set mouse = no"),
    expect: lines("# vim: ft=conf", "", "[tig]", "mouse = no"),
  },
])("the POM of a tigrc $name", ({ given, expect: pom }) => {
  expect(convert(given, { from: "tigrc", to: "pom" }).text).toBe(pom);
});

test("the preview has the colours that tig takes from git", () => {
  const files = [
    { input: createSource("color diff-add blue default", ".tigrc") },
    { input: createSource('[color "diff"]\nnew = yellow bold', ".gitconfig") },
  ];
  const cells = previewTheme(tigSettings(files).settings.theme).flatMap(({ rows }) => rows.flat());
  expect(cells.find(({ text }) => text.startsWith("+ports")).look).toEqual({
    foreground: 3,
    background: "default",
    attributes: ["bold"],
  });
});
