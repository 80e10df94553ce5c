import { get, type ReadOptions } from "@confshift/convert";
import type { Source } from "@confshift/core";
import { refuse } from "@confshift/core/format";
import { isFile } from "./stats.js";

// A shell's glob puts the names of further files where a command expects paths.

/** The paths that name files. With `mayBeMissing`, a plain last word is none: a script's second run must not fail on it. */
export function fileNamesAmong(paths: readonly string[], mayBeMissing: boolean | undefined): string[] {
  const isPlainWord = (index: number): boolean => index === paths.length - 1 && !/[./\\]/.test(paths[index] ?? "");
  return paths.filter((path, index) => !(mayBeMissing && isPlainWord(index)) && isFile(path));
}

export function hasPath(source: Source, path: string, options: ReadOptions): boolean {
  return get(source, path, options).node !== undefined;
}

/** `usage` is the command with its operands, up to the files. */
export function refuseFileAsPath(word: string, usage: string): never {
  const advice = `for several files, write "confshift ${usage} --in FILE..."; a key of that name needs a dot before it, or quotes`;
  return refuse("usage", `${word} is a file, and stands in the place of a PATH; nothing is changed`, undefined, advice);
}
