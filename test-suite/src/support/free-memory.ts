import { afterAll } from "vitest";

const LARGE = 500_000_000;

// A test of a limit leaves a gigabyte of garbage. Starting a program from so large a process takes several times as long.
afterAll(() => {
  if (process.memoryUsage.rss() > LARGE) globalThis.gc?.();
});
