import { fchmodSync, lstatSync } from "node:fs";
import { refuse } from "../diagnostics/diagnostic.js";
import { sleep, withOpen, writeAll } from "./descriptors.js";
import { codeOf, isForbidden } from "./failure.js";
import { type Holder, holderOf, ownRecord } from "./lock-holder.js";
import { removeIfPresent } from "./side-files.js";
import { holdSignals } from "./signals.js";

/** How long we wait in all, in milliseconds, while a queue of edits moves on. */
const LONGEST_WAIT = 300_000;
/** How long we wait for one edit by a running confshift, which takes a while on a large file. */
const WAIT_FOR_EDIT = 60_000;
/** How long we wait for any other holder. Other programs keep a lock for a moment only. */
const WAIT_FOR_STRANGER = 5000;
/** Many waiters that look often take the processor from the one that they wait for. */
const LONGEST_PAUSE = 400;

function writeRecord(lock: string, descriptor: number, record: string): void {
  try {
    writeAll(descriptor, record);
  } catch (error) {
    removeIfPresent(lock);
    throw error;
  }
  try {
    // Other users must see who holds the lock, whatever our umask.
    fchmodSync(descriptor, 0o644);
  } catch {
    // A file system without modes lets everyone read it anyway.
  }
}

/** False if the lock exists already. */
function create(lock: string): boolean {
  const record = ownRecord();
  holdSignals();
  try {
    withOpen(lock, "wx", (descriptor) => writeRecord(lock, descriptor, record), 0o644);
    return true;
  } catch (error) {
    if (codeOf(error) === "EEXIST") return false;
    throw error;
  }
}

/** Removes the lock of a killed process. Without the guard, a second waiter could remove the lock that the first has just taken. */
function removeAbandoned(lock: string): boolean {
  const guard = `${lock}~`;
  try {
    if (!create(guard)) return false;
    try {
      // The holder may have ended in good order after we read its record, and another may have taken its place.
      const before = identityOf(lock);
      if (holderOf(lock).state === "ended" && identityOf(lock) === before) removeIfPresent(lock);
      return true;
    } finally {
      removeIfPresent(guard);
    }
  } catch (error) {
    if (isForbidden(error)) return false;
    throw error;
  }
}

/** Differs from one holder to the next; undefined where there is no lock. */
function identityOf(lock: string): string | undefined {
  const stats = lstatSync(lock, { throwIfNoEntry: false });
  return stats && `${stats.ino} ${stats.ctimeMs}`;
}

function refuseLocked(name: string, lock: string, holder: Holder): never {
  const advice =
    holder.state === "running"
      ? `process ${holder.pid} holds the lock; try again when it has finished`
      : "if no program is at work on the file, remove the lock file";
  refuse("io", `${name} is locked: ${lock} exists`, undefined, advice);
}

/**
 * Creates `lock`, and waits for that while another process has it. False where we may not create files in its folder.
 * Signals are held only once the lock looks free, so Ctrl-C ends a long wait at once.
 */
export function acquire(lock: string, name: string): boolean {
  const start = Date.now();
  let seen: { identity?: string; since: number } = { since: start };
  for (let pause = 4; ; pause = Math.min(pause * 2, LONGEST_PAUSE)) {
    const identity = identityOf(lock);
    try {
      if (identity === undefined && create(lock)) return true;
    } catch (error) {
      if (isForbidden(error)) return false;
      throw error;
    }
    const now = Date.now();
    if (identity !== undefined && identity === seen.identity) {
      const holder = holderOf(lock);
      if (holder.state === "ended" && removeAbandoned(lock)) continue;
      const patience = holder.state === "running" ? WAIT_FOR_EDIT : WAIT_FOR_STRANGER;
      if (now - seen.since > patience && identityOf(lock) === identity) refuseLocked(name, lock, holder);
    } else {
      seen = { identity, since: now };
    }
    if (now - start > LONGEST_WAIT) refuseLocked(name, lock, holderOf(lock));
    sleep(pause * (0.5 + Math.random()));
  }
}
