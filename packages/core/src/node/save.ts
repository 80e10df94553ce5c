import { accessSync, chmodSync, constants, fsyncSync, readFileSync, renameSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { refuse } from "../diagnostics/diagnostic.js";
import { copyAttributes } from "./attributes.js";
import { withOpen, writeAll } from "./descriptors.js";
import { attemptOn, codeOf, isForbidden } from "./failure.js";
import { type LockedFile, withLockedFile } from "./locked-file.js";
import { overwrite, refuseIfInterrupted } from "./overwrite.js";
import { descriptorNamed, isPresent } from "./paths.js";
import { fileBeside, removeIfPresent } from "./side-files.js";

export interface SaveOptions {
  /** Whether a file that exists may be replaced. */
  readonly replaces: boolean;
  /** The most that the file's mode may allow. */
  readonly permissions?: number;
  /** The format's trait of this name. */
  readonly lockSuffix?: string;
  readonly gitLock?: string;
}

/** Has `write` fill a new file beside the target, and renames that over it. False where either cannot be done. */
function renameOver(target: string, mode: number, write: (descriptor: number) => boolean, check: () => void): boolean {
  const temporary = fileBeside(target, "new");
  // We hold the lock, so a file of this name was left by a process that was killed.
  removeIfPresent(temporary);
  try {
    if (!withOpen(temporary, "wx", write, mode)) return false;
    check();
    renameSync(temporary, target);
    return true;
  } finally {
    removeIfPresent(temporary);
  }
}

/** Replaces the file in one step, so that a reader sees all of the old text or all of the new. False where that would lose something. */
function replace(target: string, bytes: Uint8Array, check: () => void): boolean {
  const write = (descriptor: number): boolean => {
    writeAll(descriptor, bytes);
    if (!withOpen(target, "r", (old) => copyAttributes(old, descriptor))) return false;
    fsyncSync(descriptor);
    return true;
  };
  try {
    return renameOver(target, 0o600, write, check);
  } catch (error) {
    // A file that is mounted on its own, as in a container, cannot be renamed over.
    if (codeOf(error) === "EBUSY" || codeOf(error) === "EXDEV" || isForbidden(error)) return false;
    throw error;
  }
}

function restrictMode({ name, target }: LockedFile, mode: number): void {
  try {
    chmodSync(target, mode);
  } catch (error) {
    if (!isForbidden(error)) throw error;
    refuse("io", `cannot write ${name}: more users may read it than the input, and only its owner can change that`);
  }
}

/** Creates a file that did not exist when it was locked. */
export function createFile(file: LockedFile, bytes: Uint8Array, permissions = 0o7777): void {
  const write = (descriptor: number): boolean => {
    writeAll(descriptor, bytes);
    return true;
  };
  const check = (): void => {
    if (isPresent(file.target))
      refuse("io", `${file.name} was created by another program meanwhile; nothing is written`);
  };
  if (file.name.endsWith("/")) refuse("io", `cannot write ${file.name}: that is the name of a folder`);
  accessSync(dirname(file.target), constants.W_OK);
  renameOver(file.target, 0o666 & permissions, write, check);
}

/** Gives a file new bytes, and keeps all else about it. `expected` guards against programs that take no lock. */
export function rewriteFile(file: LockedFile, bytes: Uint8Array, expected?: Uint8Array): void {
  const { name, target, hasWritableFolder } = file;
  const check = (): void => {
    if (!expected || readFileSync(target).equals(expected)) return;
    refuse("io", `${name} was changed by another program meanwhile; nothing is written`);
  };
  // A rename would get past a file's own protection from writing.
  accessSync(target, constants.W_OK);
  // It would also part the file from its other hard links.
  if (hasWritableFolder && statSync(target).nlink === 1 && replace(target, bytes, check)) return;
  check();
  overwrite(file, bytes);
}

function saveLocked(file: LockedFile, bytes: Uint8Array, options: SaveOptions): void {
  const { replaces, permissions = 0o7777 } = options;
  const old = statSync(file.target, { throwIfNoEntry: false });
  if (!old) {
    createFile(file, bytes, permissions);
    return;
  }
  if (!replaces) refuse("io", `${file.name} exists already`, undefined, "`force` replaces it");
  refuseIfInterrupted(file);
  accessSync(file.target, constants.W_OK);
  if ((old.mode & 0o7777 & ~permissions) !== 0) restrictMode(file, old.mode & permissions);
  rewriteFile(file, bytes);
}

/** Writes a whole file or nothing, and goes through links. A stream, such as `/dev/stdout` or a pipe, is added to. */
export function save(path: string, data: string | Uint8Array, options: SaveOptions): void {
  const bytes = typeof data === "string" ? Buffer.from(data) : data;
  attemptOn(path, "write", () => {
    const open = descriptorNamed(path);
    const isStream = statSync(path, { throwIfNoEntry: false })?.isFile() === false;
    // Opening its name anew would start at the top of a log that the shell has opened to append to.
    if (open !== undefined) writeAll(open, bytes);
    else if (isStream) withOpen(path, "w", (descriptor) => writeAll(descriptor, bytes));
    else withLockedFile(path, options.lockSuffix ?? options.gitLock, (file) => saveLocked(file, bytes, options));
  });
}
