import { fsyncSync, ftruncateSync, lstatSync, readFileSync, renameSync, type Stats, statSync } from "node:fs";
import { refuse } from "../diagnostics/diagnostic.js";
import { withOpen, writeAll } from "./descriptors.js";
import type { LockedFile } from "./locked-file.js";
import { isPresent } from "./paths.js";
import { fileBeside, removeIfPresent, sharedFile, withTemporary } from "./side-files.js";

function recoveryAdvice(name: string, backup: string): string {
  return `the text from before is in ${backup}; copy it over ${name} if that is damaged, and then remove it`;
}

/** The backup that an overwrite left when its process was killed. In the shared folder, we trust only our own. */
function leftBackup(target: string, stats: Stats): string | undefined {
  const beside = fileBeside(target, "backup");
  if (lstatSync(beside, { throwIfNoEntry: false })) return beside;
  const shared = sharedFile(stats, "backup");
  const found = lstatSync(shared, { throwIfNoEntry: false });
  return found && found.uid === (process.geteuid?.() ?? found.uid) ? shared : undefined;
}

/** Stops where an earlier overwrite may have left the file half written, so that no edit builds on the damage. */
export function refuseIfInterrupted({ name, target }: LockedFile): void {
  const stats = statSync(target, { throwIfNoEntry: false });
  const backup = stats && leftBackup(target, stats);
  if (!backup) return;
  refuse("io", `an earlier write to ${name} was cut off`, undefined, recoveryAdvice(name, backup));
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
        refuse("io", `a write to ${file.name} failed half way`, undefined, recoveryAdvice(file.name, backup));
      }
      removeIfPresent(backup);
      throw error;
    }
    removeIfPresent(backup);
  });
}
