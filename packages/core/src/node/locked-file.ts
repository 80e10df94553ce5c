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

/** False where we may not create the lock. `locks` has those of this edit. */
function take(lock: string, name: string, locks: Set<string>): boolean {
  if (locks.has(lock)) return true;
  if (held.has(lock)) refuse("io", `${name} is being edited already, by the code that asks for this edit`);
  if (!acquire(lock, name)) return false;
  held.add(lock);
  locks.add(lock);
  return true;
}

function drop(lock: string, locks: Set<string>): void {
  held.delete(lock);
  locks.delete(lock);
  removeIfPresent(lock);
}

/** Takes the lock that belongs to the file itself, not to its name. */
function lockIdentity({ name, target, hasWritableFolder }: LockedFile, locks: Set<string>): boolean {
  for (;;) {
    const stats = statSync(target, { throwIfNoEntry: false });
    if (!stats || (hasWritableFolder && !isShared(stats))) return true;
    const lock = sharedFile(stats, "lock");
    if (!isPresent(dirname(lock)) || !take(lock, name, locks)) return false;
    if (statSync(target, { throwIfNoEntry: false })?.ino === stats.ino) return true;
    // Whoever had the lock before has put a new file in the place of this one. A later file may get the old number
    // again, so two edits that kept their old locks could wait for each other.
    drop(lock, locks);
  }
}

/** A file to lock. With a `lockSuffix`, the lock of the file's own program is taken too. */
export interface Lockable {
  readonly path: string;
  readonly lockSuffix?: string;
}

function lock({ path: name, lockSuffix }: Lockable, target: string, locks: Set<string>): LockedFile {
  // This lock comes first: while we wait for the other program we then hold nothing, and Ctrl-C works.
  if (lockSuffix) take(target + lockSuffix, name, locks);
  const file = { name, target, hasWritableFolder: take(fileBeside(target, "lock"), name, locks) };
  if (!lockIdentity(file, locks) && !file.hasWritableFolder) {
    refuse("io", `cannot write ${name}: neither its folder nor the temporary folder can be written to, for a lock`);
  }
  return file;
}

/** Runs `work` while all of the files are locked, and removes the locks however it ends. */
export function withLockedFiles<Result>(files: readonly Lockable[], work: (files: LockedFile[]) => Result): Result {
  const locks = new Set<string>();
  const release = (): void => {
    for (const lock of [...locks].reverse()) drop(lock, locks);
  };
  // A call of `process.exit` within `work` would skip `finally`.
  process.on("exit", release);
  try {
    const queue = files.map((file, index) => ({
      file,
      index,
      target: attemptOn(file.path, "write", () => finalPath(file.path)),
    }));
    const locked: LockedFile[] = [];
    // Every process locks in the same order, so that no two wait for each other.
    for (const { file, index, target } of queue.sort((left, right) => (left.target < right.target ? -1 : 1))) {
      locked[index] = attemptOn(file.path, "write", () => lock(file, target, locks));
    }
    return work(locked);
  } finally {
    process.off("exit", release);
    attemptOn(files[0]?.path ?? "", "unlock", release);
  }
}
