import { refuse } from "@confshift/core/internal";
import { codeOf } from "../streams.js";

const CAUSES: Readonly<Record<string, string>> = {
  EACCES: "permission denied",
  EDQUOT: "the disk quota is used up",
  EFBIG: "the file would be too large",
  EISDIR: "it is a folder",
  ELOOP: "its symbolic links form a loop",
  ENAMETOOLONG: "the name is too long",
  ENOENT: "no such file or folder",
  ENOSPC: "the disk is full",
  ENOTDIR: "a part of the path is not a folder",
  EPERM: "permission denied",
  EROFS: "the file system is read-only",
};

/** Runs `work`, and turns a failure of the system into a refusal that names the file and the cause. */
export function attemptOn<Result>(path: string, action: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    const code = codeOf(error);
    if (code === undefined) throw error;
    return refuse("io", `cannot ${action} ${path}: ${CAUSES[code] ?? code}`);
  }
}
