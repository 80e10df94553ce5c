import { FileReader, isPresent, streamKindOf } from "@confshift/core/node-internal";
import { detectFormat } from "./detect.js";
import { type FormatName, formatNamed, formatOfFile } from "./registry.js";

export function lockSuffixOfFormat(name: FormatName | undefined): string | undefined {
  return name && formatNamed(name).traits.lockSuffix;
}

/** A program takes its lock on a file that has one of its names, even if we read that file as another format. */
export function lockSuffixOfFile(path: string, options: { from?: FormatName; encoding?: string }): string | undefined {
  const { from, encoding } = options;
  const named = formatOfFile(path);
  if (named || from) return lockSuffixOfFormat(named) ?? lockSuffixOfFormat(from);
  if (!isPresent(path) || streamKindOf(path)) return undefined;
  return lockSuffixOfFormat(detectFormat(new FileReader({ encoding }).read(path)).format);
}
