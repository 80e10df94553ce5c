import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../src/support/cli.js";
import { programsIn, readPage } from "../src/support/markdown.js";
import { home } from "./home.js";

const GUIDE = programsIn(readPage("docs/plugins.md"))[0].code;
const WORDS = `${GUIDE.slice(0, GUIDE.indexOf("\nconst text ="))}\nexport default words;`;
const SHOUT = `require("@confshift/core/format").defineFormat({ name: "shout", read: () => null.text, write: () => "HO\\n" })`;

/** The plug-ins are built with the packages' own core, and not with the copy in the CLI. */
function project() {
  const made = home({
    "package.json": '{"type": "module"}',
    "words.js": WORDS,
    "shout.cjs": `module.exports = [${SHOUT}];`,
    "compiled.cjs": `exports.__esModule = true; exports.default = ${SHOUT};`,
    "node_modules/only-import/package.json": '{"exports": {"import": "./words.mjs"}}',
    "node_modules/only-import/words.mjs": WORDS,
    "node_modules/common/index.js": `module.exports = ${SHOUT};`,
    "named.js": "export const format = {};",
    "empty.js": "export default [];",
    "broken.js": 'throw new Error("no luck");',
    "proxy.words": "# The proxy\nport 3128\n",
    "bad.words": "port\n",
    "a.json": '{"port": 1}',
  });
  symlinkSync(join(ROOT, "test-suite/node_modules/@confshift"), join(made.folder, "node_modules/@confshift"));
  return made;
}

test.for([
  ["set --plugin ./words.js proxy.words port 8080 && cat proxy.words", "# The proxy\nport 8080\n"],
  ["--plugin words.js get proxy.words port", "3128\n"],
  ["convert a.json --to words --plugin only-import", "port 1\n"],
  ["convert a.json --to shout --plugin common", "HO\n"],
  ["convert a.json --to shout --plugin compiled.cjs", "HO\n"],
  ["convert proxy.words -o a.shout --plugin words.js --plugin shout.cjs && cat a.shout", "HO\n"],
  ["convert -q a.json proxy.words --to words --out-dir out --plugin words.js && ls out", "a.words\nproxy.words\n"],
  ["merge proxy.words a.json --plugin words.js", "# The proxy\nport 1\n"],
  ["get --help --plugin words.js", expect.stringContaining('"words"')],
  ["completion bash --plugin words.js", expect.stringContaining('--to) offers="words ')],
])("confshift %s", ([words, stdout]) => {
  expect(project().run(`confshift ${words}`)).toEqual({ status: 0, stdout, stderr: "" });
});

test.for([
  ["get a.json port --plugin ./absent.js", 2, /cannot find the plug-in \.\/absent\.js/],
  ["get a.json port --plugin absent", 2, /cannot find the plug-in absent/],
  ["get a.json port --plugin broken.js", 2, /cannot load the plug-in broken\.js: Error: no luck/],
  ["get a.json port --plugin named.js", 2, /named\.js exports no format/],
  ["get a.json port --plugin empty.js", 2, /empty\.js exports no format/],
  ["convert a.json --to word --plugin words.js", 2, /did you mean words\?/],
  ["check bad.words --plugin words.js", 1, /^bad\.words:1:1: error: expected a word and a value/],
  ["unset proxy.words prot --plugin words.js", 1, /did you mean port\?/],
  ["get a.json port --from shout --plugin common", 1, /or of a plug-in: TypeError/],
])("confshift %s exits %i", ([words, status, message]) => {
  expect(project().run(`confshift ${words}`)).toEqual({ status, stdout: "", stderr: expect.stringMatching(message) });
});
