import { accessSync, chmodSync, constants, fsyncSync, readFileSync, renameSync, statSync } from "node:fs";
import { option } from "../diagnostics/advice.js";
import { refuse } from "../diagnostics/diagnostic.js";
import { withAttributesOf } from "./attributes.js";
import { withOpen, writeAll } from "./descriptors.js";
import { attemptOn, codeOf, isForbidden } from "./failure.js";
import { type LockedFile, withLockedFiles } from "./locked-file.js";
import { overwrite, refuseIfInterrupted } from "./overwrite.js";
import { descriptorNamed, isPresent } from "./paths.js";
import { fileBeside, withTemporary } from "./side-files.js";

export interface SaveOptions {
  /** Whether a file that exists may be replaced. */
  readonly replaces: boolean;
  /** The most that the file's mode may allow. */
  readonly permissions?: number;
  /** The format's trait of this name. */
  readonly lockSuffix?: string;
}

/** Replaces the file in one step, so that a reader sees the whole of one text. False where that would lose something. */
function replace(target: string, bytes: Uint8Array, check: () => void): boolean {
  const write = (temporary: string, descriptor: number): boolean => {
    writeAll(descriptor, bytes);
    return withAttributesOf(target, descriptor, () => {
      fsyncSync(descriptor);
      check();
      renameSync(temporary, target);
    });
  };
  try {
    return withTemporary(fileBeside(target, "new"), (path) =>
      withOpen(path, "wx", (opened) => write(path, opened), 0o600),
    );
  } catch (error) {
    // A file that is mounted on its own, as in a container, cannot be renamed over.
    if (codeOf(error) === "EBUSY" || codeOf(error) === "EXDEV" || isForbidden(error)) return false;
    throw error;
  }
}

function restrictMode({ name, target }: LockedFile, permissions: number): void {
  const mode = statSync(target).mode & 0o7777;
  try {
    if (mode & ~permissions) chmodSync(target, mode & permissions);
  } catch (error) {
    if (!isForbidden(error)) throw error;
    refuse("io", `cannot write ${name}: more users may read it than the input, and only its owner can change that`);
  }
}

/** Creates a file that did not exist when it was locked. */
export function createFile({ name, target }: LockedFile, bytes: Uint8Array, permissions = 0o7777): void {
  if (name.endsWith("/")) refuse("io", `cannot write ${name}: that is the name of a folder`);
  withTemporary(fileBeside(target, "new"), (temporary) => {
    withOpen(temporary, "wx", (descriptor) => writeAll(descriptor, bytes), 0o666 & permissions);
    if (isPresent(target)) refuse("io", `${name} was created by another program meanwhile; nothing is written`);
    renameSync(temporary, target);
  });
}

/** Gives a file new bytes, and keeps all else about it. It must still hold `expected`: other programs take no lock. */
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

function saveOver(file: LockedFile, bytes: Uint8Array, { replaces, permissions = 0o7777 }: SaveOptions): void {
  if (!replaces) refuse("io", `${file.name} exists already`, undefined, [option("force"), " replaces it"]);
  refuseIfInterrupted(file);
  accessSync(file.target, constants.W_OK);
  restrictMode(file, permissions);
  rewriteFile(file, bytes);
}

/** Writes a whole file or nothing, and goes through links. A stream, such as `/dev/stdout` or a pipe, is added to. */
export function save(path: string, data: string | Uint8Array, options: SaveOptions): void {
  const bytes = typeof data === "string" ? Buffer.from(data) : data;
  const write = (file: LockedFile): void =>
    isPresent(file.target) ? saveOver(file, bytes, options) : createFile(file, bytes, options.permissions);
  attemptOn(path, "write", () => {
    const open = descriptorNamed(path);
    const isStream = statSync(path, { throwIfNoEntry: false })?.isFile() === false;
    // Opening its name anew would start at the top of a log that the shell has opened to append to.
    if (open !== undefined) writeAll(open, bytes);
    else if (isStream) withOpen(path, "w", (descriptor) => writeAll(descriptor, bytes));
    else withLockedFiles([{ path, lockSuffix: options.lockSuffix }], (files) => files.forEach(write));
  });
}
