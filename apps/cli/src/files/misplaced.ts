import { statSync } from "node:fs";
import { get, type ReadOptions } from "@confshift/convert";
import type { Source } from "@confshift/core";
import { refuse } from "@confshift/core/format";

// A shell's glob puts the names of further files where a command expects paths.

export function isFile(word: string): boolean {
  try {
    return statSync(word).isFile();
  } catch {
    return false;
  }
}

export function hasPath(source: Source, path: string, options: ReadOptions): boolean {
  return get(source, path, options).node !== undefined;
}

/** `usage` is the command with its operands, up to the files. */
export function refuseFileAsPath(word: string, usage: string): never {
  const advice = `for several files, write "confshift ${usage} --in FILE..."; a key of that name needs a dot before it, or quotes`;
  return refuse("usage", `${word} is a file, and stands in the place of a PATH; nothing is changed`, undefined, advice);
}
