import { existsSync, readFileSync, realpathSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { IncludeHost } from "@confshift/core";
import { GitConfig } from "@confshift/gitconfig";

export type Repository = NonNullable<IncludeHost["repository"]> & { readonly configPath: string };

function readLine(path: string): string | undefined {
  return existsSync(path) ? readFileSync(path, "utf8").trim() : undefined;
}

/** A `.git` file, as in a worktree or a submodule, names the real folder. */
function gitDirectoryOf(folder: string): string | undefined {
  const path = join(folder, ".git");
  const stats = statSync(path, { throwIfNoEntry: false });
  if (stats?.isFile()) return resolve(folder, readLine(path)?.replace(/^gitdir:\s*/, "") ?? "");
  const isGitDirectory = (candidate: string): boolean =>
    existsSync(join(candidate, "HEAD")) && existsSync(join(candidate, "refs"));
  return (
    [path, folder].find(isGitDirectory) ?? (dirname(folder) === folder ? undefined : gitDirectoryOf(dirname(folder)))
  );
}

function remoteUrlsIn(configPath: string): string[] {
  const variables = GitConfig.load(readLine(configPath) ?? "").list();
  return variables.flatMap(({ key, value }) => (/^remote\..+\.url$/.test(key) && value ? [value] : []));
}

/** The repository around the working directory, found from its files; git is not run. */
export function findRepository(): Repository | undefined {
  const { GIT_DIR, PWD } = process.env;
  try {
    const found = GIT_DIR ? resolve(GIT_DIR) : gitDirectoryOf(process.cwd());
    if (!found) return undefined;
    // git also matches the path by which the shell came here, with its links.
    const viaLinks = PWD && existsSync(PWD) && realpathSync(PWD) === dirname(found) ? [join(PWD, ".git")] : [];
    const configPath = join(resolve(found, readLine(join(found, "commondir")) ?? "."), "config");
    return {
      gitDirectories: [realpathSync(found), found, ...viaLinks],
      branch: /^ref: refs\/heads\/(.+)/.exec(readLine(join(found, "HEAD")) ?? "")?.[1],
      remoteUrls: remoteUrlsIn(configPath),
      configPath,
    };
  } catch {
    // git, too, applies no condition of a repository that it cannot read.
    return undefined;
  }
}
