import { spawnSync } from "node:child_process";
import { closeSync, openSync } from "node:fs";
import type { FormatName } from "@confshift/convert";
import { CLI } from "../support/cli.js";

/** Extra certificates would double Node's start-up. */
const ENVIRONMENT: NodeJS.ProcessEnv = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
const REPORT_MEMORY =
  'data:text/javascript,import{writeSync}from"node:fs";process.on("exit",()=>writeSync(3,String(process.resourceUsage().maxRSS)))';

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

/** Runs a program to its end, with standard input from a file if one is named, and gives its standard error. */
export function execute([program = "", ...words]: readonly string[], inputPath?: string): string {
  const input = inputPath === undefined ? "ignore" : openSync(inputPath, "r");
  const { status, stderr } = spawnSync(program, words, {
    env: ENVIRONMENT,
    stdio: [input, "ignore", "pipe"],
    encoding: "utf8",
  });
  if (input !== "ignore") closeSync(input);
  if (status !== 0) throw new Error(`${program} ${words.join(" ")} exits ${status}: ${stderr}`);
  return stderr;
}

export function confshift(words: readonly string[]): void {
  execute([process.execPath, CLI, ...words]);
}

/** The arguments that convert a file to JSON, or JSON to YAML. */
export function conversion(path: string, from: FormatName): string[] {
  return ["convert", path, "--to", from === "json" ? "yaml" : "json"];
}

export interface Observed {
  readonly milliseconds: number;
  /** The most memory that the process held. */
  readonly peakBytes: number;
  readonly status: number | null;
  readonly stderr: string;
}

/** Runs the CLI once, whether or not it succeeds. */
export function observe(words: readonly string[], nodeOptions: readonly string[] = []): Observed {
  const start = performance.now();
  const { status, output } = spawnSync(process.execPath, [...nodeOptions, "--import", REPORT_MEMORY, CLI, ...words], {
    env: ENVIRONMENT,
    stdio: ["ignore", "ignore", "pipe", "pipe"],
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  return {
    milliseconds: performance.now() - start,
    peakBytes: Number(output[3]) * 1024,
    status,
    stderr: output[2] ?? "",
  };
}
