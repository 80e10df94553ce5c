import { builtin, type Environment } from "@confshift/core/node-internal";

const LONGEST_WAIT_MS = 5000;

/** The release of the tig that is on the PATH; undefined where there is none. */
export function installedTigVersion(env: Environment = process.env): string | undefined {
  const { spawnSync } = builtin<typeof import("node:child_process")>("node:child_process");
  const { stdout } = spawnSync("tig", ["--version"], {
    env,
    encoding: "utf8",
    timeout: LONGEST_WAIT_MS,
    stdio: ["ignore", "pipe", "ignore"],
  });
  return /^tig version (\d+\.\d+(?:\.\d+)?)/.exec(stdout ?? "")?.[1];
}
