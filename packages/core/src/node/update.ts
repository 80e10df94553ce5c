import { accessSync, constants, statSync } from "node:fs";
import { ConfigError, isConfigError, refuse } from "../diagnostics/diagnostic.js";
import { Report } from "../diagnostics/report.js";
import type { EditResult } from "../format-types.js";
import { encode } from "../text/decode.js";
import { createSource, type Source } from "../text/source.js";
import { attemptOn } from "./failure.js";
import { type Lockable, type LockedFile, withLockedFiles } from "./locked-file.js";
import { refuseIfInterrupted } from "./overwrite.js";
import { descriptorNamed, isPresent } from "./paths.js";
import type { FileReader } from "./reader.js";
import { createFile, rewriteFile } from "./save.js";
import { removeIfPresent } from "./side-files.js";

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

/** A file to edit, with the reader that decodes it and knows what mode it may get if it is new. */
export interface Update extends Lockable, Pick<UpdateOptions, "create"> {
  readonly reader: FileReader;
}

interface Write {
  readonly file: LockedFile;
  readonly bytes: Uint8Array;
  /** What the file holds; nothing if it is new. */
  readonly old: Uint8Array | undefined;
  readonly permissions: number;
}

function undo({ file, bytes, old }: Write): void {
  const work = (): void => (old ? rewriteFile(file, old, bytes) : removeIfPresent(file.target));
  attemptOn(`${file.name}, which keeps the edit`, "restore", work);
}

/** Where one write fails, the files before it get their old bytes back. */
function writeAllOrNone(writes: readonly Write[]): void {
  // The likeliest failure is found before any file is touched.
  for (const { file, old } of writes)
    if (old) attemptOn(file.name, "write", () => accessSync(file.target, constants.W_OK));
  for (const [index, { file, bytes, old, permissions }] of writes.entries()) {
    try {
      attemptOn(file.name, "write", () => (old ? rewriteFile(file, bytes, old) : createFile(file, bytes, permissions)));
    } catch (error) {
      const report = new Report();
      for (const done of writes.slice(0, index)) report.attempt(() => undo(done));
      throw report.failed && isConfigError(error)
        ? new ConfigError([...error.diagnostics, ...report.diagnostics])
        : error;
    }
  }
}

/**
 * Locks the files, reads them, and saves what `edit` makes of each, in the encoding that it had. Nothing at all is
 * written unless `edit` gives a source for every one. No file may be named twice.
 */
export function updateAllLocked(updates: readonly Update[], edit: (source: Source) => EditResult): UpdateResult[] {
  for (const { path, create } of updates) {
    const kind = streamKindOf(path);
    if (kind) refuse("io", `cannot edit ${path} in place: it is ${kind}, not a file`);
    // A file that is missing is a failure to read, and needs no lock.
    if (!create) attemptOn(path, "read", () => statSync(path));
  }
  return withLockedFiles(updates, (files) => {
    const writes: Write[] = [];
    const results = updates.map(({ path, reader, create }, index) => {
      const file = files[index] as LockedFile;
      attemptOn(path, "read", () => refuseIfInterrupted(file));
      const original = create && !isPresent(path) ? undefined : reader.readAgain(path);
      const old = original && reader.contents.get(path);
      const result = edit(original ?? createSource("", path));
      if (!Array.isArray(result?.diagnostics))
        refuse("usage", "an edit must give a result with source and diagnostics");
      if (!result.source || result.source.text === original?.text) return { ...result, isChanged: false };
      writes.push({ file, bytes: encode(result.source), old, permissions: reader.permissions });
      return { ...result, isChanged: true };
    });
    if (results.some(({ source }) => !source)) return results.map((result) => ({ ...result, isChanged: false }));
    writeAllOrNone(writes);
    return results;
  });
}

/** As `updateAllLocked`, for one file. Nothing is written where `edit` gives no source or the same text. */
export function updateLocked(
  path: string,
  reader: FileReader,
  edit: (source: Source) => EditResult,
  { create, gitLock, lockSuffix = gitLock ? ".lock" : undefined }: UpdateOptions = {},
): UpdateResult {
  return updateAllLocked([{ path, reader, create, lockSuffix }], edit)[0] as UpdateResult;
}
