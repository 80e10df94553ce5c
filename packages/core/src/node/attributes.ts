// Node can neither list nor copy ACLs and extended attributes. GNU cp copies them, and is run for a file that may have some.
import { type BigIntStats, fchmodSync, fchownSync, fstatSync, ftruncateSync, futimesSync, statSync } from "node:fs";
import { builtin } from "./builtin.js";
import { withOpen } from "./descriptors.js";

const ONE_SECOND = 1_000_000_000n;

/** Setting an attribute moves a file's change time past the time of its last write. Only a later write hides that. */
function mayHaveAttributes({ mode, birthtimeNs, mtimeNs, ctimeNs }: BigIntStats): boolean {
  const isAsCreated = ctimeNs === mtimeNs && ctimeNs - birthtimeNs < ONE_SECOND;
  // The rights that an ACL grants show in the mode as the group's.
  const groupHasMoreRights = ((mode >> 3n) & ~mode & 0o7n) !== 0n;
  return !isAsCreated || groupHasMoreRights || (mode & 0o7000n) !== 0n;
}

/** False only where GNU cp is there and fails. Descriptors, unlike names, cannot be swapped for links by another user. */
function copyWithCp(from: number, to: number): boolean {
  const { spawnSync } = builtin<typeof import("node:child_process")>("node:child_process");
  const cp = (...words: string[]): boolean =>
    spawnSync("/bin/cp", words, { stdio: ["ignore", "ignore", "ignore", from, to], env: {} }).status === 0;
  return cp("--attributes-only", "--preserve=mode,xattr", "/proc/self/fd/3", "/proc/self/fd/4") || !cp("--version");
}

/**
 * Gives the open file `to` the owner, group, mode and attributes of the file at `path`, and then calls `rename`.
 * Where they cannot be given, it returns false and does not call it.
 */
export function withAttributesOf(path: string, to: number, rename: () => void): boolean {
  const old = statSync(path, { bigint: true });
  const isLinux = process.platform === "linux";
  const needsCp = isLinux && mayHaveAttributes(old);
  try {
    fchownSync(to, Number(old.uid), Number(old.gid));
    if (needsCp && !withOpen(path, "r", (from) => copyWithCp(from, to))) return false;
    fchmodSync(to, Number(old.mode & 0o7777n));
    // The next save must run cp too. A time in whole milliseconds differs from the change time, even on a coarse clock.
    if (needsCp) futimesSync(to, new Date(), new Date());
  } catch {
    return false;
  }
  const { uid, gid, mode } = fstatSync(to, { bigint: true });
  if (uid !== old.uid || gid !== old.gid || mode !== old.mode) return false;
  rename();
  // The rename has moved the change time. This empty write moves both times, so the next save needs no cp either.
  if (isLinux && !needsCp) ftruncateSync(to, fstatSync(to).size);
  return true;
}
