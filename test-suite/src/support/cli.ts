import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { cleanEnvironment } from "./scratch.js";

export const ROOT: string = fileURLToPath(new URL("../../..", import.meta.url));
export const CLI: string = join(ROOT, "apps/cli/dist/confshift.cjs");

export interface Run {
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

export interface RunOptions {
  readonly input?: string | Uint8Array;
  readonly env?: NodeJS.ProcessEnv;
}

/** Runs a shell command in `folder`, which is also its home. In the command, `confshift` is the built CLI. */
export function shell(folder: string, command: string, { input = "", env }: RunOptions = {}): Run {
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
