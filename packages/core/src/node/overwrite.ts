import { fsyncSync, ftruncateSync, lstatSync, readFileSync, renameSync, statSync } from "node:fs";
import { refuse } from "../diagnostics/diagnostic.js";
import { withOpen, writeAll } from "./descriptors.js";
import type { LockedFile } from "./locked-file.js";
import { isPresent } from "./paths.js";
import { fileBeside, removeIfPresent, sharedFile, withTemporary } from "./side-files.js";

function refuseDamaged(message: string, name: string, backup: string): never {
  const advice = `the text from before is in ${backup}; copy it over ${name} if that is damaged, and then remove it`;
  refuse("io", message, undefined, advice);
}

/** Stops where a killed overwrite has left its backup, so that no edit builds on a half-written file. */
export function refuseIfInterrupted({ name, target }: LockedFile): void {
  const stats = statSync(target, { throwIfNoEntry: false });
  if (!stats) return;
  const [beside, shared] = [fileBeside(target, "backup"), sharedFile(stats, "backup")];
  const owner = lstatSync(shared, { throwIfNoEntry: false })?.uid;
  // Anyone can put a file in the shared folder, so only our own counts there.
  const isOurs = owner !== undefined && owner === (process.geteuid?.() ?? owner);
  const backup = lstatSync(beside, { throwIfNoEntry: false }) ? beside : isOurs && shared;
  if (backup) refuseDamaged(`an earlier write to ${name} was cut off`, name, backup);
}

/** A backup gets its name only once it is complete, because the user is told to copy it over the file. */
function writeBackup({ name, target, hasWritableFolder }: LockedFile, bytes: Uint8Array): string {
  const pathOf = (purpose: "new" | "backup"): string =>
    hasWritableFolder ? fileBeside(target, purpose) : sharedFile(statSync(target), purpose);
  const backup = pathOf("backup");
  if (isPresent(backup)) refuse("io", `cannot write ${name}: ${backup} belongs to another user`);
  const write = (temporary: string, descriptor: number): void => {
    fill(descriptor, bytes);
    renameSync(temporary, backup);
    // The name too must be on the disk before the file is touched.
    fsyncSync(descriptor);
  };
  withTemporary(pathOf("new"), (path) => withOpen(path, "wx", (opened) => write(path, opened), 0o600));
  return backup;
}

function fill(descriptor: number, bytes: Uint8Array): void {
  writeAll(descriptor, bytes, 0);
  ftruncateSync(descriptor, bytes.length);
  fsyncSync(descriptor);
}

/**
 * Writes into the file itself, so that it keeps its links and every attribute. A backup holds the old bytes until
 * the new ones are on the disk, and a write that fails puts them back.
 */
export function overwrite(file: LockedFile, bytes: Uint8Array): void {
  withOpen(file.target, "r+", (descriptor) => {
    const old = readFileSync(descriptor);
    const backup = writeBackup(file, old);
    try {
      // The file grows first, so that a full disk shows before any old byte is gone.
      writeAll(descriptor, bytes.subarray(old.length), old.length);
      fill(descriptor, bytes);
    } catch (error) {
      try {
        fill(descriptor, old);
      } catch {
        refuseDamaged(`a write to ${file.name} failed half way`, file.name, backup);
      }
      removeIfPresent(backup);
      throw error;
    }
    removeIfPresent(backup);
  });
}
