import { fileURLToPath } from "node:url";
import { refuse } from "../diagnostics/diagnostic.js";
import type { EditResult } from "../format-types.js";
import type { IncludeHost } from "../reading/includes.js";
import { checkedOptions } from "../reading/options.js";
import type { Source } from "../text/source.js";
import { expandHome } from "./paths.js";
import { FileReader, type HostOptions, type ReadFileOptions } from "./reader.js";
import { type UpdateOptions, type UpdateResult, updateLocked } from "./update.js";

/** A path, in which a leading `~` is the home folder, or a `file:` URL. */
export type FilePath = string | { readonly href: string; readonly protocol: string };

export function toFilePath(path: FilePath): string {
  if (typeof path === "string") return expandHome(path);
  try {
    return fileURLToPath(path.href);
  } catch {
    return refuse("usage", "the file must be given as a path or a file: URL");
  }
}

/**
 * Reads and decodes a file. The source is named after it, and every parser takes it.
 * @throws ConfigError
 */
export function readSource(path: FilePath, options?: ReadFileOptions): Source {
  return new FileReader(checkedOptions(options)).read(toFilePath(path));
}

/** Reads included files from the disk, for the `includes` option. */
export function includeHost(options?: ReadFileOptions & HostOptions): IncludeHost {
  const checked = checkedOptions(options);
  return new FileReader(checked).includeHost(checked);
}

/**
 * Locks a file, reads it, and saves what `edit` makes of it. The file keeps its encoding, owner and permissions.
 * Nothing is written where `edit` gives no source or the same text.
 * @throws ConfigError where the file cannot be read or written.
 */
export function updateFile(
  path: FilePath,
  edit: (source: Source) => EditResult,
  options?: ReadFileOptions & UpdateOptions,
): UpdateResult {
  if (typeof edit !== "function")
    refuse("usage", "updateFile takes a function from the source to the result of an edit");
  const checked = checkedOptions(options);
  return updateLocked(toFilePath(path), new FileReader(checked), edit, checked);
}
