import { join } from "node:path";
import { readPage } from "../src/support/markdown.js";
import { QUICKLY, run } from "./outside.js";

const NEWEST_MAJOR = 26;

/** The lowest version of each major that the `engines` of a package.json admits. */
export function nodeVersionsOf(path) {
  const range = JSON.parse(readPage(path)).engines.node;
  if (!/^(?:\^\d+\.\d+ \|\| )*>=\d+\.\d+$/.test(range))
    throw new Error(`the tests cannot list the versions of Node in ${range}`);
  const named = range.match(/[\d.]+/g).map((version) => `${version}.0`);
  const major = Number.parseInt(named.at(-1), 10);
  return [...named, ...Array.from({ length: NEWEST_MAJOR - major }, (_, index) => `${major + index + 1}.0.0`)];
}

/** Installs that version of Node in `folder`, and gives its program. */
export function installNode(folder, version) {
  run(folder, "npm", "install", "--prefix", `node-${version}`, ...QUICKLY, `node@${version}`);
  return join(folder, `node-${version}/node_modules/node/bin/node`);
}
