import { formatDiagnostic } from "@confshift/core";
import { expect, test } from "vitest";
import { check } from "../index.js";

test.for([
  {
    name: "an unknown option",
    given: "set tab-siz = 4",
    finds: /1:5: error: unknown option.*did you mean tab-size\?/s,
  },
  {
    name: "a number out of range",
    given: "set tab-size = 0",
    finds: /1:16: error: tab-size must be a number from 1 to 1024/,
  },
  { name: "a glued =", given: "set tab-size=4", finds: /error: tig rejects = without a space/ },
  { name: "a word that is no boolean", given: "set mouse = on", finds: /error: mouse is a boolean/ },
  { name: "a second value", given: "set mouse = yes no", finds: /1:17: error: mouse takes only one value/ },
  {
    name: "a column that the view lacks",
    given: "set main-view = mode commit-title",
    finds: /error: the main view has no mode column/,
  },
  {
    name: "a column after the last one",
    given: "set main-view = commit-title id",
    finds: /error: the commit-title column must come last/,
  },
  {
    name: "a column that the layout leaves out",
    given: "set main-view = commit-title\nset main-view-id = yes",
    finds: /2:5: error: the view's layout leaves this column out/,
  },
  {
    name: "an unknown column option",
    given: "set main-view-date = relative,locl",
    finds: /error: unknown option of the date column.*local\?/s,
  },
  {
    name: "a retired option",
    given: "set show-date = yes",
    finds: /error: the option show-date is retired.*main-view-date/s,
  },
  {
    name: "an overridden setting",
    given: "set mouse = no\nset mouse = yes",
    finds: /1:1: warning: mouse is overridden by line 2/,
  },
  { name: "an unknown keymap", given: "bind mian x quit", finds: /1:6: error: unknown keymap.*main\?/s },
  { name: "Ctrl in lower case", given: "bind main <ctrl-x> quit", finds: /error: unknown key.*Ctrl-x\?/s },
  {
    name: "a default Ctrl key in the other case",
    given: "bind generic <Ctrl-d> quit",
    finds: /error: .*Ctrl-D is bound already/,
  },
  {
    name: "a key name without brackets",
    given: "bind main space quit",
    finds: /warning: tig reads space as a sequence of 5 keys/,
  },
  { name: "a retired Ctrl spelling", given: "bind main ^f quit", finds: /error: .*<Ctrl-f>/s },
  { name: "a command without a flag", given: "bind main x git log", finds: /error: unknown action "git"/ },
  {
    name: "an unknown variable",
    given: "bind main x !git show %(comit)",
    finds: /warning: unknown variable.*commit\?/s,
  },
  { name: "an unknown toggle", given: "bind main x :toggle show-graphic", finds: /warning: unknown option to toggle/ },
  {
    name: "a # inside quotes",
    given: 'bind main x !echo "a # b"',
    finds: /1:22: warning: tig starts a comment at this #/,
  },
  {
    name: "a comment that ends in a backslash",
    given: "# note \\\nset mouse = yes",
    finds: /2:1: warning: tig ignores this line/,
  },
  { name: "a hexadecimal colour", given: "color cursor #ff0000 black", finds: /error: .*no #rrggbb colours/s },
  { name: "an unknown area", given: "color cursr red blue", finds: /error: unknown area.*cursor\?/s },
  { name: "Ctrl without brackets", given: "bind main Ctrl-f quit", finds: /warning: .*6 keys.*written <Ctrl-f>/s },
  { name: "Alt, which tig lacks", given: "bind main <Alt-x> quit", finds: /error: unknown key.*written <Esc>x/s },
  { name: "another program's name for a key", given: "bind main Return quit", finds: /warning: .*written <Enter>/s },
  {
    name: "a layout without the column that its view needs",
    given: "set refs-view = date author commit-title",
    finds: /error: tig cannot open the refs view without its ref column/,
  },
  { name: "a bare <", given: "bind generic < back", finds: /error: .*use <LessThan>/s },
])("$name is found", ({ given, finds }) => {
  expect(check(given).map((diagnostic) => formatDiagnostic(diagnostic))).toEqual([expect.stringMatching(finds)]);
});

test.for([
  { name: "+=", given: "set log-options += -p", since: "2.6.1", older: "2.6.0" },
  { name: "an area", given: "color cursor-blur red blue", since: "2.6.0", older: "2.5.12" },
  { name: "an option", given: "set pager-autoscroll = yes", since: "2.5.8", older: "2.5.5" },
  { name: "a column", given: "set main-view = committer commit-title", since: "2.6.0", older: "2.5.5" },
  { name: "a column option", given: "set main-view-date = default,use-author", since: "2.5.11", older: "2.5.9" },
  { name: "a value", given: "set line-graphics = auto", since: "2.5.2", older: "2.5.1" },
  { name: "an action", given: "bind stage x stage-update-part", since: "2.5.2", older: "2.4" },
  { name: "a key", given: "bind main <SingleQuote> quit", since: "2.4.0", older: "2.3.3" },
  { name: "a key sequence", given: "bind main gg quit", since: "2.1.1", older: "2.0.3" },
  { name: "a column setting", given: "set main-view-date = no", since: "2.1", older: "2.0.3" },
  { name: "an empty list", given: "set diff-options =", since: "2.1", older: "2.0.3" },
  { name: "a variable", given: "bind main x !echo %(repo:upstream)", since: "2.5.11", older: "2.5.10" },
])("$name is reported with the release that it needs", ({ given, since, older }) => {
  expect(check(given, { tigVersion: older })).toMatchObject([
    { code: "tig-too-new", message: expect.stringContaining(`needs tig ${since}`) },
  ]);
  expect(check(given, { tigVersion: since })).toEqual([]);
});

test.for([
  { given: "set status-untracked-dirs = no", accepts: "2.2.1", rejects: ["2.2.2", undefined] },
  { given: "set main-view-date = short", accepts: "2.1.1", rejects: ["2.2", undefined] },
  { given: "set main-view = date:local commit-title", accepts: "2.0.3", rejects: ["2.2"] },
  { given: "color diff-delmode red blue", accepts: "2.4.1", rejects: ["2.3.3", "2.6.0", undefined] },
  { given: "color diff-rename-to red blue", accepts: undefined, rejects: ["2.6.0"] },
])("$given is an error only for the releases that reject it", ({ given, accepts, rejects }) => {
  expect(check(given, { tigVersion: accepts })).toEqual([]);
  for (const tigVersion of rejects) expect(check(given, { tigVersion })[0].severity).toBe("error");
});

test("a flag that a release lacks is an error only where it stands first", () => {
  const severityOf = (action) => check(`bind main x ${action}`, { tigVersion: "2.2.2" })[0].severity;
  expect([">git push", "!>git push"].map(severityOf)).toEqual(["error", "warning"]);
});

test("source -q is too new for an old release even where its file is read", () => {
  const includes = { read: (name) => ({ name, text: "" }), realPath: (path) => path };
  const codesFor = (tigVersion) => check("source -q ~/a", { includes, tigVersion }).map(({ code }) => code);
  expect(["2.2.2", "2.3.0"].map(codesFor)).toEqual([["tig-too-new"], []]);
});

test("none in generic erases the bindings above it, since 2.5.9", () => {
  const [binding, none] = ["bind main G quit\n", "bind generic G none\n"];
  expect(check(binding + none)).toMatchObject([{ message: expect.stringContaining("G in main is erased by line 2") }]);
  expect([check(binding + none, { tigVersion: "2.5.8" }), check(none + binding)]).toEqual([[], []]);
});

test("a version that is none is refused", () => {
  expect(check("", { tigVersion: "latest" })).toMatchObject([{ code: "usage" }]);
});

test("names are suggested for the first unknown ones only, since finding them is slow", () => {
  const findings = check(Array.from({ length: 1000 }, (_, index) => `set tab-siz${index % 10} = 1\n`).join(""));
  expect(findings).toHaveLength(1000);
  expect(findings.filter(({ suggestion }) => suggestion)).toHaveLength(200);
});

test("sound settings give no finding", () => {
  expect(
    check(
      'set main-view-date = custom,format=%F\nbind status up :toggle graph\nbind main lt quit\ncolor stage."/a+/" 1 default\n',
    ),
  ).toEqual([]);
});
