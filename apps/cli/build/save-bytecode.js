// V8 saves the bytecode only of functions that have run, so the everyday commands are run first, in a copy of build/samples.
import { readdirSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { LAZY_LIBRARIES } from "./lazy-libraries.js";

const EVERYDAY_COMMANDS = [
  ...readdirSync(".").map((file) => `convert ${file} --to json`),
  ...["yaml", "toml", "pom"].map((format) => `convert app.json --to ${format}`),
  "convert app.yaml --to toml",
  "convert app.tigrc --to pom",
  "check app.yaml app.toml app.json",
  "check .",
  "get app.yaml server.port",
  ...["app.yaml", "app.toml", "app.json", "app.ini"].map((file) => `set ${file} server.port 80`),
];

const require = createRequire(new URL("../dist/confshift.cjs", import.meta.url));
const { BUILT_BYTECODE, compile } = require("./confshift.cjs");
const script = compile();
const { main } = script.runInThisContext()(require);

for (const line of EVERYDAY_COMMANDS) {
  if ((await main(line.split(" "))) !== 0) throw new Error(`the bundle fails on: confshift ${line}`);
  const loaded = LAZY_LIBRARIES.find(({ name }) => require.cache[require.resolve(`./${name}.cjs`)]);
  if (loaded) throw new Error(`confshift ${line} loads ${loaded.name}; use its names only where they are needed`);
}
writeFileSync(BUILT_BYTECODE, script.createCachedData());
