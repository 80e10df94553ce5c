import { createSource, formatDiagnostic } from "@confshift/core";
import { isUnchangedOutput, planApplication, withStamp } from "@confshift/tig/internal";
import { describe, expect, test } from "vitest";
import { check, convert, formats, get, migrateTig, set, tigSettings } from "./index.js";

const lines = (...texts) => texts.map((text) => `${text}\n`).join("");
const shown = (diagnostics) => diagnostics.map((found) => formatDiagnostic(found));
const hostOf = (files) => ({
  read: (path) => (path in files ? createSource(files[path], path) : undefined),
  realPath: (path) => path,
});

function migrate(files, options) {
  const inputs = [".tigrc", ".gitconfig"].flatMap((name) =>
    files[name] ? { input: createSource(files[name], name) } : [],
  );
  return migrateTig(inputs, { includes: hostOf(files), ...options });
}

function plan(files, pom, options) {
  const loaded = Object.entries({ ".tigrc": formats.tigrc, ".gitconfig": formats.gitconfig }).flatMap(
    ([name, format]) => (files[name] ? { source: createSource(files[name], name), format, scope: "user" } : []),
  );
  const file = { source: createSource(pom, "tig.pom"), format: formats.pom };
  return planApplication(file, { target: ".tigrc", loaded, includes: hostOf(files), ...options });
}

describe("commas in a tig tree", () => {
  const twice = lines("bind generic g none", "bind generic g quit", "bind generic v none", "bind generic v edit");
  const stated = (line) => lines("# confshift: commas make lists", "", "[tig]", line);

  test("a value that is added to a written POM file keeps its commas", () => {
    const yaml = convert(twice, { from: "tigrc", to: "yaml" }).text;
    for (const pom of [migrate({ ".tigrc": twice }).text, convert(yaml, { from: "yaml", to: "pom" }).text]) {
      const { text } = convert(`${pom}[tig]\nlog-options = --pretty=format:%h,%an\n`, { from: "pom", to: "tigrc" });
      expect(text).toBe(`${twice}\nset log-options = --pretty=format:%h,%an\n`);
    }
  });

  test.for(["log-options = --pretty=format:%h,%an", 'log-options = --format="%h, %an"', "bind.main.x = !echo a, quit"])(
    "a file that states the convention gets a warning at %s",
    (line) => {
      const warns = expect.stringMatching(/4:\d+: warning: .*a comma makes a list here/);
      expect(shown(check(stated(line), { from: "pom" }))).toContainEqual(warns);
      expect(shown(convert(stated(line), { from: "pom", to: "tigrc" }).diagnostics)).toContainEqual(warns);
    },
  );

  test.for(["bind.generic.g = none, quit", "log-options = -m, += -p", "log-options = --format=%h\\,%an"])(
    "and none at %s",
    (line) => expect(check(stated(line), { from: "pom" })).toEqual([]),
  );
});

describe("a path into a file that holds only tig's settings", () => {
  test.for([
    { from: "pom", given: "[tig]\nmouse = yes\n" },
    { from: "yaml", given: "tig:\n  mouse: true\n" },
    { from: "json", given: '{"tig": {"mouse": true}}' },
    { from: "toml", given: "[tig]\nmouse = true\n" },
  ])("may leave out tig in $from", ({ from, given }) => {
    const { text } = set(given, "bind.main.<C-f>", "quit", { from }).source;
    expect(convert(text, { from, to: "tigrc" }).text).toContain("bind main <Ctrl-f> quit");
    expect(get(text, "mouse", { from }).diagnostics).toEqual([]);
  });

  test("is taken as it stands where the file holds more", () => {
    const given = "port = 80\n[tig]\nmouse = yes\n";
    expect(set(given, "color", "red", { from: "pom" }).source.text).toBe(
      "port = 80\ncolor = red\n[tig]\nmouse = yes\n",
    );
  });
});

test.for([
  { given: "tig.bind.main.Alt-x = quit", finds: /warning: tig reads Alt-x as a sequence of 5 keys.*Esc\/x/s },
  { given: "tig.bind.main.M-x = quit", finds: /warning: tig reads M-x as a sequence/ },
  { given: "tig.bind.main.Shift-Tab = quit", finds: /warning: .*sequence of 9 keys.*BackTab/s },
  { given: "tig.bind.main.x = !git show # note", finds: /1:29: warning: .*POM has no comment after a value/s },
  { given: "tig.mouse = no\n[bind.main]\ny = quit", finds: /2:1: warning: bind is not under the key tig/ },
])("in POM, check finds the slip in $given", ({ given, finds }) => {
  expect(shown(check(given, { from: "pom" }))).toEqual([expect.stringMatching(finds)]);
});

test("a binding that none in generic erases is not in effect", () => {
  const input = createSource("bind main G quit\nbind generic G none\n", ".tigrc");
  expect(tigSettings([{ input }]).settings.commands.map(String)).toEqual(["bind generic G none"]);
});

describe("a migration", () => {
  const colored = { ".tigrc": "color diff-add red blue\n", ".gitconfig": '[color "diff"]\nnew = cyan bold\n' };

  test("says that it leaves out git's colours, and carries them when asked", () => {
    expect(shown(migrate(colored).diagnostics)).toContainEqual(expect.stringMatching(/color\.diff\.new are left out/));
    const { text, diagnostics } = migrate(colored, { withGitColors: true, to: "tigrc" });
    expect(text).toMatch(/^# color diff-add red blue\n.*\ncolor diff-add cyan default bold\n$/s);
    expect(diagnostics.filter(({ severity }) => severity !== "note")).toEqual([]);
  });

  test("says nothing of a colour that the tigrc repeats, or that tig is told to ignore", () => {
    for (const tigrc of ["color diff-add cyan default bold\n", "set git-colors = no\n"]) {
      expect(migrate({ ...colored, ".tigrc": tigrc }).diagnostics).toEqual([]);
    }
  });

  test("says that it copies a private file, unless the line is kept or the file is missing", () => {
    const files = { ".tigrc": "source -q ~/.local\n", "~/.local": "set mouse = yes\n" };
    expect(migrate(files).diagnostics).toMatchObject([
      { code: "tig-source-copied", severity: "warning", advice: [{ option: "keepSources" }, expect.anything()] },
    ]);
    expect(migrate(files, { keepSources: true }).diagnostics).toEqual([]);
    expect(migrate({ ".tigrc": files[".tigrc"] }).diagnostics).toEqual([]);
  });

  test("passes over a missing include as git does", () => {
    expect(migrate({ ".gitconfig": "[tig]\nmouse = yes\n[include]\npath = gone\n" }).diagnostics).toEqual([]);
  });

  test("leaves out the stamp of an applied tigrc", () => {
    expect(migrate({ ".tigrc": withStamp("set mouse = yes\n", "~/tig.pom") }).text).toBe("[tig]\nmouse = yes\n");
  });
});

describe("applying a file", () => {
  const files = {
    ".tigrc": lines(
      "set tab-size = 2",
      "set show-date = short",
      "set main-view-date-format = %F",
      "bind generic space move-page-down",
      "color cursor white grey",
      "source ~/gone",
    ),
    ".gitconfig": lines("[tig]", "tab-size = 4", '[tig "bind"]', "main = ^f quit"),
  };

  test.for([false, true])("right after a migration stops for nothing and loses nothing (upgrade: %s)", (upgrade) => {
    const { application, diagnostics } = plan(files, migrate(files, { upgrade }).text, { takeOver: true });
    expect(application).toBeDefined();
    expect(diagnostics.filter(({ code }) => code === "keys-dropped")).toEqual([]);
  });

  test("stops for a fault that is new to tig, and names the upgrade that mends it", () => {
    expect(shown(plan({}, "tig.show-id = yes").diagnostics)[0]).toMatch(
      /error: .*"confshift tig upgrade" rewrites it/s,
    );
  });

  test.for([
    {
      line: "bind main X !git show",
      says: /not have the binding of X in main.*set tig\.pom tig\.bind\.main\.X '!git show'/s,
    },
    { line: "set mouse = no", says: /another value for mouse.*set tig\.pom tig\.mouse no/s },
    { line: "set log-options = -p", says: /set tig\.pom tig\.log-options -- -p/ },
    { line: "source -q .tigrc", says: /add '-q \.tigrc' to tig\.source/ },
  ])("warns that it loses $line, which was added by hand", ({ line, says }) => {
    const tigrc = `${withStamp("set mouse = yes\n", "tig.pom")}${line}\n`;
    expect(shown(plan({ ".tigrc": tigrc }, "tig.mouse = yes").diagnostics)).toEqual([expect.stringMatching(says)]);
  });

  test("replaces its own unchanged output without a word", () => {
    expect(plan({ ".tigrc": withStamp("set pgrp = no\n", "tig.pom") }, "tig.mouse = yes").diagnostics).toEqual([]);
  });

  test("knows a stored stamp, with any line ends", () => {
    const stored =
      '# Written by "confshift tig apply" from ~/tig.pom; make changes there. Checksum 34eeaa0e\n\nset mouse = yes\n';
    expect([stored, stored.replaceAll("\n", "\r\n"), `${stored}#`].map(isUnchangedOutput)).toEqual([true, true, false]);
  });

  test("leaves in git config a setting that only git config can hold", () => {
    const gitconfig = lines('[tig "bind"]', 'main = H "!echo a # b"', "main = J quit");
    const home = { ".gitconfig": gitconfig };
    const { application } = plan(home, migrate(home).text, { takeOver: true });
    expect(application.text).toBe("bind main J quit\n");
    expect(application.takeOvers[0].edit(createSource(gitconfig)).source.text).toBe(
      gitconfig.replace("main = J", "# $&"),
    );
  });

  test.for([
    { given: "tig.bind.main.x = !git show # note", advice: /^POM has no comment after a value/ },
    { given: "tig.bind.main.x = !echo '#'", advice: /^git config can hold it/ },
    { given: "tab-size = 4", advice: /^put tig's settings under it/ },
  ])("gives advice that can be followed for $given", ({ given, advice }) => {
    expect(plan({}, given).diagnostics).toMatchObject([
      { severity: "error", suggestion: expect.stringMatching(advice) },
    ]);
  });
});
