import { closeSync, openSync, readSync, writeSync } from "node:fs";
import { LIMITS } from "../limits.js";
import { codeOf } from "./failure.js";

// File descriptors are used directly: Node's streams take longer to load than a small conversion takes to run.

const CHUNK = 64 * 1024;

/** The reader of our output has gone, as `head` does. */
export class ClosedPipe extends Error {}

export function sleep(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/** Another process may have left a shared descriptor in non-blocking mode. */
function whenReady(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if (codeOf(error) !== "EAGAIN") throw error;
      sleep(2);
    }
  }
}

/** Writes at `position`, or else where the descriptor stands. */
export function writeAll(descriptor: number, data: string | Uint8Array, position?: number): void {
  const bytes = typeof data === "string" ? Buffer.from(data) : data;
  const writeFrom = (at: number): number =>
    writeSync(descriptor, bytes, at, bytes.length - at, position === undefined ? null : position + at);
  try {
    for (let at = 0; at < bytes.length; ) at += whenReady(() => writeFrom(at));
  } catch (error) {
    throw codeOf(error) === "EPIPE" ? new ClosedPipe() : error;
  }
}

/**
 * Stops just past the limit on input, so that an endless stream is refused and not waited for.
 * `expectedSize` is that of a regular file, and 0 for anything else.
 */
export function readAll(descriptor: number, expectedSize: number): Uint8Array {
  const chunks: Uint8Array[] = [];
  for (let size = 0; size <= LIMITS.inputSize; ) {
    const wanted =
      expectedSize > 0 && size <= expectedSize ? Math.min(expectedSize - size, LIMITS.inputSize) + 1 : CHUNK;
    const chunk = Buffer.allocUnsafe(wanted);
    const count = whenReady(() => readSync(descriptor, chunk));
    if (count === 0) break;
    chunks.push(chunk.subarray(0, count));
    size += count;
    // One byte more was asked for, so this is the end.
    if (size === expectedSize) break;
  }
  return (chunks.length === 1 && chunks[0]) || Buffer.concat(chunks);
}

/** Opens a file for the length of `work`. `mode` applies where the file is created. */
export function withOpen<Result>(
  path: string,
  flags: string | number,
  work: (descriptor: number) => Result,
  mode?: number,
): Result {
  const descriptor = openSync(path, flags, mode);
  try {
    return work(descriptor);
  } finally {
    closeSync(descriptor);
  }
}
