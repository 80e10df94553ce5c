import { FileReader, isPresent, streamKindOf } from "@confshift/core/node-internal";
import { type DetectOptions, detectFormat } from "./detect.js";
import { formatByName } from "./detect-name.js";
import { type FormatChoice, formatNamed, type PluginOptions } from "./registry.js";

export function lockSuffixOfFormat(choice: FormatChoice | undefined, options: PluginOptions = {}): string | undefined {
  return choice && formatNamed(choice, options).traits.lockSuffix;
}

/** A program takes its lock on a file that has one of its names, even if we read that file as another format. */
export function lockSuffixOfFile(path: string, options: DetectOptions & { encoding?: string }): string | undefined {
  const { from, encoding, plugins } = options;
  const named = formatByName(path, plugins);
  if (named || from) return lockSuffixOfFormat(named) ?? lockSuffixOfFormat(from, options);
  if (!isPresent(path) || streamKindOf(path)) return undefined;
  return lockSuffixOfFormat(detectFormat(new FileReader({ encoding }).read(path), options).format, options);
}
