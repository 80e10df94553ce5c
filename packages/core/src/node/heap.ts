import { builtin } from "./builtin.js";

const MEBIBYTE = 1024 * 1024;
/** V8 gives up before its heap is quite full. */
const USABLE_SHARE = 0.88;

/** V8's own figure includes the young generation, which holds nothing for long and can be most of a small heap. */
function oldGenerationSize(heapSize: number): number {
  const flags = `${process.env.NODE_OPTIONS} ${process.execArgv.join(" ")}`;
  const asked = [...flags.matchAll(/--max[-_]old[-_]space[-_]size=(\d+)/g)].at(-1)?.[1];
  return Number(asked) > 0 ? Number(asked) * MEBIBYTE : heapSize * 0.9;
}

/** Garbage counts as used: only a forced collection could tell it apart, and the process may not be ours to pause. */
export function heapTooSmallFor(bytes: number): number | undefined {
  const v8 = builtin<typeof import("node:v8")>("node:v8");
  const size = oldGenerationSize(v8.getHeapStatistics().heap_size_limit);
  const spaces = v8.getHeapSpaceStatistics().filter((space) => space.space_name !== "new_space");
  const used = spaces.reduce((sum, space) => sum + space.space_used_size, 0);
  return used + bytes <= size * USABLE_SHARE ? undefined : size;
}
