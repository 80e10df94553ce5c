import { spawnSync } from "node:child_process";

export interface Row {
  readonly what: string;
  readonly measured: string;
  readonly target: string;
  readonly met: boolean;
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;
}

export function millisecondsOf(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** The median time of each piece of work. They take turns, so that a busy machine slows all alike. */
export function race(rounds: number, ...works: (() => unknown)[]): number[] {
  const times = works.map((): number[] => []);
  for (let round = -1; round < rounds; round++) {
    works.forEach((work, index) => {
      const time = millisecondsOf(work);
      if (round >= 0) times[index]?.push(time);
    });
  }
  return times.map(median);
}

/** Runs a program to its end, and gives its standard error. Extra certificates would double Node's start-up. */
export function execute(program: string, ...words: string[]): string {
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
  const { status, stderr } = spawnSync(program, words, { env, stdio: ["ignore", "ignore", "pipe"], encoding: "utf8" });
  if (status !== 0) throw new Error(`${program} ${words.join(" ")} exits ${status}: ${stderr}`);
  return stderr;
}

export function ratioRow(what: string, ratio: number, most: number, detail: string): Row {
  return { what, measured: `${ratio.toFixed(2)} (${detail})`, target: `≤ ${most}`, met: ratio <= most };
}
