import { join } from "node:path";
import { createSource, type IncludeHost } from "@confshift/core";
import { configHome, expandHome, type FileReader, isPresent } from "@confshift/core/node-internal";
import { spellValue } from "@confshift/gitconfig/internal";
import {
  type GitScope,
  globalPaths,
  pathNamedBy,
  readScopes,
  type Surroundings,
} from "@confshift/gitconfig/node-internal";
import { tigrc } from "@confshift/tigrc";
import { gitconfig } from "../git/format.js";
import type { SettingsFile } from "../loading/read.js";

/** The path is built into tig, and these are the ones that its common packages have. */
const SYSTEM_PATHS: readonly string[] = ["/etc/tigrc", "/usr/local/etc/tigrc", "/opt/homebrew/etc/tigrc"];

const SCOPES: Readonly<Record<GitScope, SettingsFile["scope"]>> = {
  system: "system",
  global: "user",
  local: "repository",
  worktree: "repository",
  command: "environment",
};

/** Where tig looks for the user's tigrc. It reads only the first of these that exists. */
export function userTigrcPaths(surroundings: Surroundings = {}): string[] {
  const { env } = surroundings;
  return pathNamedBy("TIGRC_USER", surroundings) ?? [join(configHome(env), "tig/config"), expandHome("~/.tigrc", env)];
}

/** The tigrc that tig reads, or would read if it existed. Undefined where an empty TIGRC_USER turns it off. */
export function userTigrcPath(surroundings: Surroundings = {}): string | undefined {
  const paths = userTigrcPaths(surroundings);
  return paths.find(isPresent) ?? paths.at(-1);
}

/** tig reads this variable after every tigrc, and before git config. As a line of git config it can hold any text. */
function diffOptionsIn({ env = process.env }: Surroundings): SettingsFile[] {
  const variable = "TIG_DIFF_OPTS";
  const value = env[variable]?.replaceAll("\n", " ");
  if (!value) return [];
  const source = createSource(`[tig] diff-options = ${spellValue(value, false)}\n`, `$${variable}`);
  return [{ source, format: gitconfig, scope: "environment", variable }];
}

export interface SearchOptions extends Surroundings {
  /** Files to read in the place of the user's tigrc. Each of them must exist. */
  readonly tigrc?: readonly string[];
  /** Files to read in the place of the global git config. Each of them must exist. */
  readonly gitconfig?: readonly string[];
  /** Read as tig does outside every repository. */
  readonly ignoresRepository?: boolean;
}

export interface FoundFiles {
  /** In the order in which tig loads them. */
  readonly files: SettingsFile[];
  /** Follows `source` lines and git's includes as tig and git do in that folder. */
  readonly includes: IncludeHost;
  readonly isInRepository: boolean;
  /** Every place where one of the user's files was looked for. */
  readonly searched: string[];
}

/** Reads the files that tig loads when it starts in a folder. */
export function findSettingsFiles(reader: FileReader, options: SearchOptions = {}): FoundFiles {
  const readTigrcs = (scope: SettingsFile["scope"], paths: readonly string[], isNamed?: boolean): SettingsFile[] =>
    paths.map((path) => ({ source: reader.read(path), format: tigrc, scope, isNamed }));
  const firstPresent = (paths: readonly string[]): string[] => paths.filter(isPresent).slice(0, 1);
  // With an empty TIGRC_SYSTEM, tig takes the copy of its system tigrc that is built into it.
  const system = readTigrcs("system", firstPresent(pathNamedBy("TIGRC_SYSTEM", options) ?? SYSTEM_PATHS));
  const userPaths = options.tigrc ? [] : userTigrcPaths(options);
  const user = readTigrcs("user", options.tigrc ?? firstPresent(userPaths), options.tigrc !== undefined);
  const { sources, includes, repository } = readScopes(reader, { ...options, global: options.gitconfig });
  return {
    files: [
      ...system,
      ...user,
      ...diffOptionsIn(options),
      ...sources.map(({ source, scope }) => ({ source, format: gitconfig, scope: SCOPES[scope] })),
    ],
    includes,
    isInRepository: repository !== undefined,
    searched: [...userPaths, ...(options.gitconfig ? [] : globalPaths(options))],
  };
}
