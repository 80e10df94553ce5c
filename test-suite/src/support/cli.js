import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { cleanEnvironment } from "./scratch.js";
export const ROOT = fileURLToPath(new URL("../../..", import.meta.url));
export const CLI = join(ROOT, "apps/cli/dist/confshift.cjs");
/** Runs a shell command in `folder`, which is also its home. In the command, `confshift` is the built CLI. */
export function shell(folder, command, { input = "", env } = {}) {
  const script = `confshift() { "$NODE" "$CLI" "$@"; }\n${command}`;
  const { status, stdout, stderr } = spawnSync("bash", ["--norc", "-c", script], {
    cwd: folder,
    env: { ...cleanEnvironment(folder), NODE: process.execPath, CLI, ...env },
    input,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  return { status, stdout, stderr };
}
