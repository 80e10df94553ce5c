import { spawnSync } from "node:child_process";

/** Runs a program as from a user's own shell, without the variables of the npm script that runs the tests. */
export function run(cwd, program, ...words) {
  const isOfScript = (name) =>
    /^(?:npm_(?!config_(?:registry|cache|userconfig|cafile)$)|INIT_CWD$|NODE_ENV$)/.test(name);
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !isOfScript(name)));
  const { status, stdout, stderr } = spawnSync(program, words, { cwd, env, encoding: "utf8" });
  if (status !== 0) throw new Error(`${program} ${words.join(" ")} exits ${status}:\n${stdout}${stderr}`);
  return stdout;
}
