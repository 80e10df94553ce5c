import { fstatSync, readSync, writeSync } from "node:fs";
import { LIMITS } from "@confshift/core";

// File descriptors are used directly: Node's streams take longer to load than a small conversion takes to run.

export const STDIN = 0;
export const STDOUT = 1;
export const STDERR = 2;
const CHUNK = 64 * 1024;

/** The reader of our output has gone, as `head` does. */
export class ClosedPipe extends Error {}

export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** Another process may have left a shared descriptor in non-blocking mode. */
function whenReady(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if (codeOf(error) !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
  }
}

export function writeAll(descriptor: number, data: string | Uint8Array): void {
  const bytes = typeof data === "string" ? Buffer.from(data) : data;
  try {
    for (let at = 0; at < bytes.length; ) at += whenReady(() => writeSync(descriptor, bytes, at));
  } catch (error) {
    throw codeOf(error) === "EPIPE" ? new ClosedPipe() : error;
  }
}

/** Stops just past the limit on input, so that an endless stream is refused and not waited for. */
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
  }
  return Buffer.concat(chunks);
}

export function isTerminal(descriptor: typeof STDOUT | typeof STDERR): boolean {
  return (
    fstatSync(descriptor).isCharacterDevice() &&
    (descriptor === STDOUT ? process.stdout : process.stderr).isTTY === true
  );
}

export function hasColor(descriptor: typeof STDOUT | typeof STDERR): boolean {
  return !process.env.NO_COLOR && process.env.TERM !== "dumb" && isTerminal(descriptor);
}
