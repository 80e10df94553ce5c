import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { cleanEnvironment, type FileTable, inFolder, writeFiles } from "./scratch.js";

export type GitVariable = [key: string, value: string | null];

function splitGitList(output: string): GitVariable[] {
  return output
    .split("\0")
    .slice(0, -1)
    .map((item) =>
      item.includes("\n") ? [item.split("\n", 1)[0] ?? "", item.slice(item.indexOf("\n") + 1)] : [item, null],
    );
}

/** What `git config` prints for a file; undefined where it fails. */
export function askGit(config: string, ...words: string[]): string | undefined {
  // git looks for no repository, so the text on standard input is all that it reads.
  const env = { ...cleanEnvironment("/dev/null"), GIT_DIR: "/dev/null" };
  const { status, stdout } = spawnSync("git", ["config", "-f", "-", "--no-includes", ...words], {
    input: config,
    env,
    encoding: "utf8",
  });
  return status === 0 ? stdout : undefined;
}

/** Every variable that the real git finds, in order; undefined for a file that it rejects. */
export function gitList(config: string): GitVariable[] | undefined {
  const output = askGit(config, "--list", "-z");
  return output === undefined ? undefined : splitGitList(output);
}

/** Each key with all its values. A key with no value counts as true. */
export function gitValues(config: string): Map<string, string[]> {
  const variables = gitList(config);
  if (!variables) throw new Error(`git rejects:\n${config}`);
  const values = new Map<string, string[]>();
  for (const [key, value] of variables) values.set(key, [...(values.get(key) ?? []), value ?? "true"]);
  return values;
}

/** All that git needs to take a folder for a repository. It spares a start of `git init`. */
const EMPTY_REPOSITORY: FileTable = {
  ".git/HEAD": "ref: refs/heads/master\n",
  ".git/refs/keep": "",
  ".git/objects/keep": "",
};

export interface TigState {
  /** Every option, binding and colour as tig saves it, sorted, with single spaces. */
  readonly settings: string[];
  readonly complaints: string[];
}

/**
 * Starts the real tig in `repository`, a folder below `home`, and has it save what it loaded. tig finds its files by
 * itself. The folder is made a repository if it is none yet. No key is pressed.
 */
export function tigStateIn(home: string, repository = "repository", variables: NodeJS.ProcessEnv = {}): TigState {
  const cwd = join(home, repository);
  return inFolder({}, (scratch) => {
    const [steps, saved, errors] = ["steps", "saved", "errors"].map((name) => join(scratch, name)) as [
      string,
      string,
      string,
    ];
    writeFileSync(steps, `:save-options ${saved}\n:quit\n`);
    const env = { ...cleanEnvironment(home), ...variables, TIG_SCRIPT: steps };
    if (!existsSync(join(cwd, ".git"))) writeFiles(cwd, EMPTY_REPOSITORY);
    // tig needs a terminal, which script(1) gives it.
    const command = `tig status 2>'${errors}'`;
    const words =
      process.platform === "darwin" ? ["-q", "/dev/null", "sh", "-c", command] : ["-qec", command, "/dev/null"];
    spawnSync("script", words, { cwd, env, stdio: "ignore", timeout: 20_000 });
    const linesOf = (path: string): string[] => readFileSync(path, "utf8").split("\n");
    return {
      settings: linesOf(saved)
        .filter((line) => /^(?:set|bind|color) /.test(line))
        .map((line) => line.trim().replace(/\s+/g, " "))
        .sort(),
      complaints: linesOf(errors).filter((line) => line !== "" && !line.includes("Errors while loading")),
    };
  });
}

/** What the real tig loads in a home folder that holds `files`. */
export function tigState(files: FileTable, variables: NodeJS.ProcessEnv = {}): TigState {
  return inFolder(files, (home) => tigStateIn(home, ".", variables));
}

/** Every variable that the real git finds in a folder below `home`, from all of its files, in order. */
export function gitListIn(home: string, folder: string, variables: NodeJS.ProcessEnv = {}): GitVariable[] {
  const env = { ...cleanEnvironment(home), ...variables };
  return splitGitList(
    execFileSync("git", ["config", "--list", "-z"], { cwd: join(home, folder), env, encoding: "utf8" }),
  );
}
