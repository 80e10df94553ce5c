import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fsyncSync,
  openSync,
  readFileSync,
  renameSync,
  type Stats,
  statSync,
  unlinkSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { refuse } from "@confshift/core/internal";
import { codeOf, writeAll } from "../streams.js";
import { attemptOn } from "./failure.js";
import { finalPath } from "./paths.js";

export interface SaveOptions {
  /** Whether a file that exists may be replaced. */
  readonly replaces: boolean;
  /** The most that the file's mode may allow. */
  readonly permissions?: number;
  /** Write through `FILE.lock`, as git does, so that neither overwrites the other's change. */
  readonly locks?: boolean;
  /** The bytes that the file must still have. */
  readonly expected?: Uint8Array;
}

function create(temporary: string, mode: number): number {
  try {
    return openSync(temporary, "wx", mode);
  } catch (error) {
    if (codeOf(error) !== "EEXIST") throw error;
    const advice = "wait for git to finish; if no git is running, remove the lock file";
    return refuse("io", `the file is locked: ${temporary} exists`, undefined, advice);
  }
}

function takeOver(descriptor: number, old: Stats, permissions: number): void {
  let mode = old.mode & permissions;
  try {
    fchownSync(descriptor, old.uid, old.gid);
  } catch {
    // The file is now in our own group, which the old group's rights were not meant for.
    mode &= ~0o070 | (mode << 3);
  }
  fchmodSync(descriptor, mode);
  fsyncSync(descriptor);
}

function replace(path: string, data: string | Uint8Array, old: Stats | undefined, options: SaveOptions): void {
  const { permissions = 0o7777, locks, expected } = options;
  const target = finalPath(path);
  if (old) accessSync(target, constants.W_OK);
  const temporary = locks
    ? `${target}.lock`
    : join(dirname(target), `.confshift-${Math.random().toString(36).slice(2)}`);
  const descriptor = create(temporary, old ? 0o600 : 0o666 & permissions);
  try {
    try {
      writeAll(descriptor, data);
      if (old) takeOver(descriptor, old, permissions);
    } finally {
      closeSync(descriptor);
    }
    if (expected && !readFileSync(target).equals(expected)) {
      refuse("io", `${path} was changed by another program meanwhile; nothing is written`);
    }
    renameSync(temporary, target);
  } catch (error) {
    unlinkSync(temporary);
    throw error;
  }
}

/** Writes a whole file or nothing. It keeps the mode of the file that it replaces, and goes through links. */
export function save(path: string, data: string | Uint8Array, options: SaveOptions): void {
  attemptOn(path, "write", () => {
    const old = statSync(path, { throwIfNoEntry: false });
    if (old?.isFile() && !options.replaces) refuse("io", `${path} exists already`, undefined, "--force replaces it");
    // A device or a pipe can be written to, but not replaced.
    if (old && !old.isFile()) writeFileSync(path, data);
    else replace(path, data, old, options);
  });
}
