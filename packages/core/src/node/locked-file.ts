import { type Stats, statSync } from "node:fs";
import { dirname } from "node:path";
import { refuse } from "../diagnostics/diagnostic.js";
import { attemptOn } from "./failure.js";
import { acquire } from "./lock-file.js";
import { finalPath, isPresent } from "./paths.js";
import { fileBeside, removeIfPresent, sharedFile } from "./side-files.js";

/** A file that no other confshift writes for now. It need not exist yet. */
export interface LockedFile {
  /** The path as it was given, for messages. */
  readonly name: string;
  /** The path with its links resolved. */
  readonly target: string;
  /** Whether we may create files in its folder. */
  readonly hasWritableFolder: boolean;
}

/** The locks that this thread holds. */
const held: Set<string> = new Set();

/** Whether a lock beside the file is not enough: a writer may use another hard link, or have no right to its folder. */
function isShared({ nlink, mode, uid }: Stats): boolean {
  return nlink > 1 || (mode & 0o022) !== 0 || uid !== (process.geteuid?.() ?? uid);
}

/** Takes the lock that belongs to the file itself, not to its name. */
function lockIdentity(target: string, always: boolean, take: (lock: string) => boolean): boolean {
  for (;;) {
    const stats = statSync(target, { throwIfNoEntry: false });
    if (!stats || !(always || isShared(stats))) return true;
    const lock = sharedFile(stats, "lock");
    if (!isPresent(dirname(lock)) || !take(lock)) return false;
    // Whoever had the lock before may have put a new file in the place of this one.
    if (statSync(target, { throwIfNoEntry: false })?.ino === stats.ino) return true;
  }
}

/**
 * Runs `work` while the file is locked, and removes the locks however it ends.
 * With a `lockSuffix` it also takes the lock of the file's own program.
 */
export function withLockedFile<Result>(
  name: string,
  lockSuffix: string | undefined,
  work: (file: LockedFile) => Result,
): Result {
  const locks: string[] = [];
  const take = (lock: string): boolean => {
    if (locks.includes(lock)) return true;
    if (held.has(lock)) refuse("io", `${name} is being edited already, by the code that asks for this edit`);
    if (!acquire(lock, name)) return false;
    held.add(lock);
    locks.unshift(lock);
    return true;
  };
  const release = (): void => {
    for (const lock of locks) {
      held.delete(lock);
      removeIfPresent(lock);
    }
  };
  // A call of `process.exit` within `work` would skip `finally`.
  process.on("exit", release);
  try {
    const file = attemptOn(name, "write", (): LockedFile => {
      const target = finalPath(name);
      // This lock comes first: while we wait for the other program we then hold nothing, and Ctrl-C works.
      if (lockSuffix) take(target + lockSuffix);
      const hasWritableFolder = take(fileBeside(target, "lock"));
      if (!lockIdentity(target, !hasWritableFolder, take) && !hasWritableFolder) {
        refuse("io", `cannot write ${name}: neither its folder nor the temporary folder can be written to, for a lock`);
      }
      return { name, target, hasWritableFolder };
    });
    return work(file);
  } finally {
    process.off("exit", release);
    attemptOn(name, "unlock", release);
  }
}
