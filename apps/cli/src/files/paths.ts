import { lstatSync, readFileSync, readlinkSync, realpathSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { codeOf } from "../streams.js";

function homeOf(user: string): string | undefined {
  if (user === "") return process.env.HOME ?? process.env.USERPROFILE;
  try {
    const accounts = readFileSync("/etc/passwd", "utf8").split("\n");
    return accounts.find((account) => account.startsWith(`${user}:`))?.split(":")[5];
  } catch {
    return undefined;
  }
}

/** Expands a leading `~` or `~user`, as tig and git do. */
export function expandHome(path: string): string {
  return path.replace(/^~([^/]*)/, (whole, user: string) => homeOf(user) ?? whole);
}

export function configHome(): string {
  return process.env.XDG_CONFIG_HOME || expandHome("~/.config");
}

/** The absolute path with all links resolved, even where the file at their end does not exist yet. */
export function finalPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch (error) {
    if (codeOf(error) !== "ENOENT" || dirname(resolve(path)) === resolve(path)) throw error;
    const folder = finalPath(dirname(path));
    const isLink = lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
    return isLink ? finalPath(resolve(folder, readlinkSync(path))) : join(folder, basename(path));
  }
}
