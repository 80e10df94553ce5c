import { constants, lstatSync, readFileSync, readlinkSync } from "node:fs";
import { builtin } from "./builtin.js";
import { readAll, withOpen } from "./descriptors.js";
import { codeOf } from "./failure.js";

const LONGEST_RECORD = 500;

/** `unknown` is another program, or a confshift whose process we cannot see. */
export type Holder = { readonly state: "running" | "ended"; readonly pid: number } | { readonly state: "unknown" };

let processTable: string | undefined;

/** Says where our process id is valid. Another machine or container that shares the folder has ids of its own. */
function processTableName(): string {
  try {
    processTable ??= `${readFileSync("/proc/sys/kernel/hostname", "utf8").trim()} ${readlinkSync("/proc/self/ns/pid")}`;
  } catch {
    processTable = builtin<typeof import("node:os")>("node:os").hostname();
  }
  return processTable;
}

/** When a process started, which tells it from a later one with the same id. Only Linux says. */
function startOf(pid: number): string | undefined {
  try {
    const status = readFileSync(`/proc/${pid}/stat`, "utf8");
    const fields = status.slice(status.lastIndexOf(")") + 2).split(" ");
    // A process that has ended keeps its id until its parent has read its exit code.
    return fields[0] === "Z" ? "ended" : fields[19];
  } catch {
    return undefined;
  }
}

function isRunning(pid: number, start: string | undefined): boolean {
  try {
    process.kill(pid, 0);
  } catch (error) {
    if (codeOf(error) === "ESRCH") return false;
  }
  return start === undefined || (startOf(pid) ?? start) === start;
}

/** What we write in a lock, so that others can tell whether we still run. */
export function ownRecord(): string {
  return `confshift ${process.pid} since ${startOf(process.pid) ?? "?"} on ${processTableName()}\n`;
}

function recordIn(lock: string): string {
  try {
    const stats = lstatSync(lock);
    if (!stats.isFile() || stats.size > LONGEST_RECORD) return "";
    const flags = constants.O_RDONLY | constants.O_NONBLOCK | constants.O_NOFOLLOW;
    return withOpen(lock, flags, (descriptor) => Buffer.from(readAll(descriptor, stats.size)).toString());
  } catch {
    // The lock has just been released, or is not ours to read.
    return "";
  }
}

export function holderOf(lock: string): Holder {
  const [, id, start, table] = /^confshift ([1-9]\d*) since (?:(\d+)|\?) on (.*)\n$/.exec(recordIn(lock)) ?? [];
  if (table !== processTableName()) return { state: "unknown" };
  return { state: isRunning(Number(id), start) ? "running" : "ended", pid: Number(id) };
}
