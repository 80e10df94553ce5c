import { formatDiagnostic } from "@confshift/core";
import { expect, test } from "vitest";
import { check } from "../index.js";

test.for([
  ["set tab-siz = 4", /1:5: error: unknown option.*did you mean tab-size\?/s],
  ["set tab-size = 0", /1:16: error: tab-size must be a number from 1 to 1024/],
  ["set tab-size=4", /error: tig rejects = without a space/],
  ["set mouse = on", /error: mouse is a boolean/],
  ["set mouse = yes no", /1:17: error: mouse takes only one value/],
  ["set main-view = mode commit-title", /error: the main view has no mode column/],
  ["set main-view = commit-title id", /error: the commit-title column must come last/],
  ["set main-view = commit-title\nset main-view-id = yes", /2:5: error: the view's layout leaves this column out/],
  ["set main-view-date = relative,locl", /error: unknown option of the date column.*local\?/s],
  ["set show-date = yes", /error: the option show-date is retired.*main-view-date/s],
  ["set mouse = no\nset mouse = yes", /1:1: warning: mouse is overridden by line 2/],
  ["bind mian x quit", /1:6: error: unknown keymap.*main\?/s],
  ["bind main <ctrl-x> quit", /error: unknown key.*Ctrl-x\?/s],
  ["bind generic <Ctrl-d> quit", /error: .*Ctrl-D is bound already/],
  ["bind main space quit", /warning: tig reads space as a sequence of 5 keys/],
  ["bind main ^f quit", /error: .*<Ctrl-f>/s],
  ["bind main x git log", /error: unknown action "git"/],
  ["bind main x !git show %(comit)", /warning: unknown variable.*commit\?/s],
  ["bind main x :toggle show-graphic", /warning: unknown option to toggle/],
  ['bind main x !echo "a # b"', /1:22: warning: tig starts a comment at this #/],
  ["# note \\\nset mouse = yes", /2:1: warning: tig ignores this line/],
  ["color cursor #ff0000 black", /error: .*no #rrggbb colours/s],
  ["color cursr red blue", /error: unknown area.*cursor\?/s],
])("%j", ([text, finding]) => {
  expect(check(text).map((diagnostic) => formatDiagnostic(diagnostic))).toEqual([expect.stringMatching(finding)]);
});

test("sound settings give no finding", () => {
  expect(
    check('set main-view-date = custom,format=%F\nbind status up :toggle graph\ncolor stage."/a+/" 1 default\n'),
  ).toEqual([]);
});
