import { spawnSync } from "node:child_process";
import { delimiter, dirname } from "node:path";

export const QUICKLY = ["--no-audit", "--no-fund", "--prefer-offline"];

/** Runs a program as from a user's own shell, which has this `node`, and no variable of the script that runs the tests. */
export function runUnder(node, cwd, program, ...words) {
  const isOfScript = (name) =>
    /^(?:npm_(?!config_(?:registry|cache|userconfig|cafile)$)|INIT_CWD$|NODE_ENV$)/.test(name);
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !isOfScript(name)));
  env.PATH = dirname(node) + delimiter + env.PATH;
  const { status, stdout, stderr } = spawnSync(program, words, { cwd, env, encoding: "utf8" });
  if (status !== 0) throw new Error(`${program} ${words.join(" ")} exits ${status}:\n${stdout}${stderr}`);
  return stdout;
}

export function run(cwd, program, ...words) {
  return runUnder(process.execPath, cwd, program, ...words);
}
