// Usage: node build/save-bytecode.js KIND
// V8 saves the bytecode only of functions that have run, so the everyday commands of that kind of work are run first.
import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { EVERYDAY_COMMANDS } from "./everyday-commands.js";
import { LAZY_LIBRARIES } from "./lazy-libraries.js";

const kind = process.argv[2];
const require = createRequire(new URL("../dist/confshift.cjs", import.meta.url));
const { bytecodePath, compile } = require("./confshift.cjs");
const script = compile();
const { main } = script.runInThisContext()(require);

for (const line of EVERYDAY_COMMANDS[kind]) {
  if ((await main(line.split(" "))) !== 0) throw new Error(`the bundle fails on: confshift ${line}`);
  const loaded = LAZY_LIBRARIES.find(({ name }) => require.cache[require.resolve(`./${name}.cjs`)]);
  if (loaded) throw new Error(`confshift ${line} loads ${loaded.name}; use its names only where they are needed`);
}
writeFileSync(bytecodePath(kind), script.createCachedData());
