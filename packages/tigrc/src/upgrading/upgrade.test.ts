import { expect, test } from "vitest";
import { upgrade } from "../index.js";

test.for([
  ["bind  branch\tspace  toggle-lineno  # why\r\n", "bind  refs\t<Space>  :toggle line-number  # why\r\n"],
  ["bind main ^[x view-branch\nbind main ^f quit", "bind main <Esc>x view-refs\nbind main <Ctrl-f> quit"],
  ["bind generic up move-up\nbind status up !git push\n", "bind generic <Up> move-up\nbind status up !git push\n"],
  [
    "color tree-dir  red blue\ncolor diff.pp-author 1 2\n",
    'color tree.directory  red blue\ncolor diff."Author: " 1 2\n',
  ],
  [
    "set title-overflow = 72 # c\n",
    "set main-view-commit-title-overflow = 72 # c\nset diff-view-text-commit-title-overflow = 72\n",
  ],
  [
    "set main-view = id \\\n  date:local \\\n  commit-title\n",
    "set main-view = id \\\n  date:default,local \\\n  commit-title\n",
  ],
  ["set blame-view = id text\nset show-filename = auto\n", "set blame-view = id text\n# set show-filename = auto\n"],
])("%j", ([old, upgraded]) => {
  expect(upgrade(old).source.text).toBe(upgraded);
  expect(upgrade(upgraded).source.text).toBe(upgraded);
});

test("what has no successor is commented out, with a warning", () => {
  const { source, diagnostics } = upgrade("  color main-revgraph red blue\n");
  expect(source.text).toBe("  # color main-revgraph red blue\n");
  expect(diagnostics).toMatchObject([{ code: "tig-retired", severity: "warning" }]);
});
