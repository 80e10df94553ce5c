import { type Stats, unlinkSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { codeOf } from "./failure.js";

type Purpose = "lock" | "new" | "backup";

/** Leaves room for our suffix within the 255 bytes that a name may have. */
const LONGEST_NAME = 200;

function shortened(name: string): string {
  if (Buffer.byteLength(name) <= LONGEST_NAME) return name;
  const characters = [...name];
  const hash = characters.reduce((sum, character) => (sum * 31 + (character.codePointAt(0) ?? 0)) >>> 0, 0);
  return `${characters.slice(0, LONGEST_NAME / 5).join("")}-${hash.toString(36)}`;
}

/** A working file in the folder of `target`. It is hidden, so that a program that loads `conf.d/*` skips it. */
export function fileBeside(target: string, purpose: Purpose): string {
  return join(dirname(target), `.${shortened(basename(target))}.confshift-${purpose}`);
}

/** A working file that is the same for every user and every hard link, which is why `TMPDIR` is ignored. */
export function sharedFile({ dev, ino }: Stats, purpose: Purpose): string {
  const folder = process.platform === "win32" ? (process.env.TEMP ?? ".") : "/tmp";
  return join(folder, `confshift-${dev}-${ino}.${purpose}`);
}

/** Unlike `rmSync`, this loads no further module. */
export function removeIfPresent(path: string): void {
  try {
    unlinkSync(path);
  } catch (error) {
    if (codeOf(error) !== "ENOENT") throw error;
  }
}

/** Runs `work`, which creates a file at `path` and renames it. The file is removed if `work` does not get that far. */
export function withTemporary<Result>(path: string, work: (path: string) => Result): Result {
  // We hold the lock, so a file of this name was left by a process that was killed.
  removeIfPresent(path);
  try {
    return work(path);
  } finally {
    removeIfPresent(path);
  }
}
