import { join } from "node:path";
import { readPage } from "../src/support/markdown.js";
import { QUICKLY, run } from "./outside.js";

const NEWEST_MAJOR = 26;

function lowestOfEachMajor(range) {
  if (!/^(?:\^[\d.]+ \|\| )*>=[\d.]+$/.test(range))
    throw new Error(`the tests cannot list the versions of Node in ${range}`);
  const named = range.match(/[\d.]+/g);
  const major = Number.parseInt(named.at(-1), 10);
  return [...named, ...Array.from({ length: NEWEST_MAJOR - major }, (_, index) => `${major + index + 1}.0.0`)];
}

/** The lowest version of each major that `engines` admits. */
export const NODE_VERSIONS = lowestOfEachMajor(JSON.parse(readPage("package.json")).engines.node);

/** Installs that version of Node in `folder`, and gives its program. */
export function installNode(folder, version) {
  run(folder, "npm", "install", "--prefix", `node-${version}`, ...QUICKLY, `node@${version}`);
  return join(folder, `node-${version}/node_modules/node/bin/node`);
}
