import { join } from "node:path";
import type { FormatName, TigFile } from "@confshift/convert";
import { refuse } from "@confshift/core/internal";
import { type Files, isPresent } from "./files.js";
import { configHome, expandHome } from "./paths.js";
import { findRepository } from "./repository.js";

export interface SettingsFlags {
  readonly tigrc?: readonly (string | number)[];
  readonly gitconfig?: readonly (string | number)[];
  readonly system?: boolean;
  readonly repo?: boolean;
}

/** An environment variable that is set and empty means no file. */
function namedBy(variable: string): string[] | undefined {
  const path = process.env[variable];
  return path === undefined ? undefined : [expandHome(path)].filter(Boolean);
}

function repositoryConfig(): string {
  return findRepository()?.configPath ?? refuse("usage", "--repo needs a working directory inside a git repository");
}

/** The files that tig would load, in its order, and every place where one was looked for. */
export function findTigSettings(flags: SettingsFlags, files: Files): { found: TigFile[]; searched: string[] } {
  const searched: string[] = [];
  const present = (paths: readonly string[]): string[] => {
    searched.push(...paths);
    return paths.filter(isPresent);
  };
  const system = (): string[] =>
    present(namedBy("TIGRC_SYSTEM") ?? ["/etc/tigrc", "/usr/local/etc/tigrc", "/opt/homebrew/etc/tigrc"]);
  const user = (): string[] =>
    present(namedBy("TIGRC_USER") ?? [join(configHome(), "tig/config"), expandHome("~/.tigrc")]);
  const global = (): string[] =>
    present(namedBy("GIT_CONFIG_GLOBAL") ?? [join(configHome(), "git/config"), expandHome("~/.gitconfig")]);
  const read = (from: FormatName, paths: readonly (string | number)[]): TigFile[] =>
    paths.map((path) => ({ from, input: files.read(String(path)) }));
  const found = [
    ...read("tigrc", flags.system ? system().slice(0, 1) : []),
    ...read("tigrc", flags.tigrc ?? user().slice(0, 1)),
    ...read("gitconfig", flags.gitconfig ?? global()),
    ...read("gitconfig", flags.repo ? present([repositoryConfig()]) : []),
  ];
  return { found, searched };
}
