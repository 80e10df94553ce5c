import { builtin } from "@confshift/core/node-internal";

/** Runs git, which passes on the `-c` settings of the git that started us. Its errors go to standard error. */
export function runGit(...words: string[]): { isDone: boolean; output: string } {
  const { spawnSync } = builtin<typeof import("node:child_process")>("node:child_process");
  const { status, stdout } = spawnSync("git", words, { encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });
  return { isDone: status === 0, output: stdout?.trim() ?? "" };
}
