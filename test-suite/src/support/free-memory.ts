import { afterAll } from "vitest";

const LARGE = 500_000_000;

// A test of a limit leaves a gigabyte of garbage. Starting a program from so large a process takes several times as long.
afterAll(() => {
  // The first collection leaves the emptied pages to be swept, and the next gives them back to the system.
  for (let round = 0; round < 2 && process.memoryUsage.rss() > LARGE; round++) globalThis.gc?.();
});
