import { existsSync, readFileSync, realpathSync, statSync } from "node:fs";
import { delimiter, dirname, join, resolve } from "node:path";
import { createSource, type IncludeHost } from "@confshift/core";
import { Report } from "@confshift/core/format";
import { type Environment, pathFrom } from "@confshift/core/node-internal";
import { readDefinitions, remoteUrlsIn } from "../definitions.js";
import { readBool } from "../interpret.js";

/** Where a program runs. */
export interface Surroundings {
  /** The working directory by default. */
  readonly cwd?: string;
  /** `process.env` by default. */
  readonly env?: Environment;
}

export interface Repository extends NonNullable<IncludeHost["repository"]> {
  /** The folder in which the search found it; undefined where GIT_DIR names it. */
  readonly foundIn: string | undefined;
  readonly configPath: string;
  /** Undefined unless the repository has turned `extensions.worktreeConfig` on. */
  readonly worktreeConfigPath: string | undefined;
}

function readText(path: string): string | undefined {
  return existsSync(path) ? readFileSync(path, "utf8").trim() : undefined;
}

function isGitDirectory(path: string): boolean {
  return existsSync(join(path, "HEAD")) && ["refs", "commondir"].some((name) => existsSync(join(path, name)));
}

/** A `.git` file, as in a worktree or a submodule, names the real folder. */
function gitDirectoryIn(folder: string): string | undefined {
  const path = join(folder, ".git");
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return [path, folder].find(isGitDirectory);
  return pathFrom(folder, readText(path)?.replace(/^gitdir:\s*/, "") ?? "");
}

function searchUpwards(start: string, env: Environment): { gitDirectory: string; foundIn: string } | undefined {
  const ceilings = (env.GIT_CEILING_DIRECTORIES ?? "").split(delimiter).filter((path) => existsSync(path));
  const stops = ceilings.map((path) => realpathSync(path));
  for (let folder = start; ; folder = dirname(folder)) {
    const gitDirectory = gitDirectoryIn(folder);
    if (gitDirectory) return { gitDirectory, foundIn: folder };
    if (dirname(folder) === folder || stops.includes(dirname(folder))) return undefined;
  }
}

function readRepository(cwd: string, env: Environment): Repository | undefined {
  const found = env.GIT_DIR
    ? { gitDirectory: resolve(cwd, env.GIT_DIR), foundIn: undefined }
    : searchUpwards(realpathSync(cwd), env);
  if (!found) return undefined;
  const { gitDirectory, foundIn } = found;
  // git also matches the path by which the shell came here, with its links.
  const viaLinks = [env.PWD, cwd].flatMap((path) =>
    path && existsSync(path) && realpathSync(path) === dirname(gitDirectory) ? [join(path, ".git")] : [],
  );
  const common = env.GIT_COMMON_DIR
    ? resolve(cwd, env.GIT_COMMON_DIR)
    : resolve(gitDirectory, readText(join(gitDirectory, "commondir")) ?? ".");
  const configPath = join(common, "config");
  const definitions = readDefinitions(createSource(readText(configPath) ?? ""), new Report());
  const extension = definitions.findLast(({ key }) => key === "extensions.worktreeconfig");
  const hasWorktreeConfig = extension !== undefined && readBool(extension.value ?? "true") === true;
  return {
    gitDirectories: [realpathSync(gitDirectory), gitDirectory, ...viaLinks],
    branch: /^ref: refs\/heads\/(.+)/.exec(readText(join(gitDirectory, "HEAD")) ?? "")?.[1],
    remoteUrls: remoteUrlsIn(definitions),
    foundIn,
    configPath,
    worktreeConfigPath: hasWorktreeConfig ? join(gitDirectory, "config.worktree") : undefined,
  };
}

/** The repository around a folder, found from its files; git is not run. */
export function findRepository({ cwd = ".", env = process.env }: Surroundings = {}): Repository | undefined {
  try {
    return readRepository(resolve(cwd), env);
  } catch {
    // git, too, applies no condition of a repository that it cannot read.
    return undefined;
  }
}
