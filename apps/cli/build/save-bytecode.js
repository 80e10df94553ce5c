// V8 saves the bytecode only of functions that have run, so the everyday commands are run first, in a copy of build/samples.
import { readdirSync } from "node:fs";
import { createRequire } from "node:module";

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

const { BUILT_BYTECODE, loadScript, saveBytecode } = createRequire(import.meta.url)("../dist/confshift.cjs");
const { main } = loadScript("main.script");

for (const line of EVERYDAY_COMMANDS)
  if ((await main(line.split(" "))) !== 0) throw new Error(`the bundle fails on: confshift ${line}`);
saveBytecode(BUILT_BYTECODE, 0o644);
