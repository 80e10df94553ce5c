import { statSync } from "node:fs";
import { refuse } from "../diagnostics/diagnostic.js";
import type { EditResult } from "../format-types.js";
import { encode } from "../text/decode.js";
import { createSource, type Source } from "../text/source.js";
import { attemptOn } from "./failure.js";
import { withLockedFile } from "./locked-file.js";
import { refuseIfInterrupted } from "./overwrite.js";
import { descriptorNamed, isPresent } from "./paths.js";
import type { FileReader } from "./reader.js";
import { createFile, rewriteFile } from "./save.js";

export interface UpdateOptions {
  /** Take a file that does not exist for an empty one. */
  create?: boolean;
  /** Also take the lock of the file's own program: the file's name with this suffix, such as `.lock` for git. */
  lockSuffix?: string;
  /** @deprecated Means `lockSuffix: ".lock"`. */
  gitLock?: boolean;
}

export interface UpdateResult extends EditResult {
  /** Whether the file was written. */
  isChanged: boolean;
}

/** Why a path can be read but not edited, if that is so. */
export function streamKindOf(path: string): string | undefined {
  return attemptOn(path, "read", () => {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (stats?.isFIFO() || stats?.isSocket()) return "a pipe";
    if (stats?.isCharacterDevice() || stats?.isBlockDevice()) return "a device";
    return stats && descriptorNamed(path) !== undefined ? "an open stream" : undefined;
  });
}

/**
 * Locks a file, reads it, and saves what `edit` makes of it, in the encoding that it had.
 * Nothing is written where `edit` gives no source or the same text.
 */
export function updateLocked(
  path: string,
  reader: FileReader,
  edit: (source: Source) => EditResult,
  { create, gitLock, lockSuffix = gitLock ? ".lock" : undefined }: UpdateOptions = {},
): UpdateResult {
  const kind = streamKindOf(path);
  if (kind) refuse("io", `cannot edit ${path} in place: it is ${kind}, not a file`);
  // A file that is missing is a failure to read, and needs no lock.
  if (!create) attemptOn(path, "read", () => statSync(path));
  return withLockedFile(path, lockSuffix, (file) => {
    attemptOn(path, "read", () => refuseIfInterrupted(file));
    const original = create && !isPresent(path) ? undefined : reader.readAgain(path);
    const expected = reader.contents.get(path);
    const result = edit(original ?? createSource("", path));
    if (!Array.isArray(result?.diagnostics)) refuse("usage", "an edit must give a result with source and diagnostics");
    if (!result.source || result.source.text === original?.text) return { ...result, isChanged: false };
    const bytes = encode(result.source);
    attemptOn(path, "write", () =>
      original ? rewriteFile(file, bytes, expected) : createFile(file, bytes, reader.permissions),
    );
    return { ...result, isChanged: true };
  });
}
