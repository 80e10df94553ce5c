import { type Stats, statSync } from "node:fs";

/** Undefined for a path that cannot be looked at. Whoever goes on to open it says why. */
export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

export function isFolder(path: string): boolean {
  return path !== "-" && statOf(path)?.isDirectory() === true;
}

export function isFile(path: string): boolean {
  return statOf(path)?.isFile() === true;
}
