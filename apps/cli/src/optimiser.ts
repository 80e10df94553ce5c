import { statSync } from "node:fs";

/** The commands whose further operands are no inputs, or are inputs of about the same size. */
const SIZED_BY_FIRST: readonly string[] = ["get", "set", "unset", "rename", "diff", "merge"];
/** A smaller file is done before V8's optimising compiler starts. */
const SMALLEST = 30_000;
/** Each flag is set only under the major versions of Node where it was measured to pay. */
const FLAGS = [
  // Up to this size, the optimiser takes up to a third of the processor time and never pays it back.
  // `--no-opt` would do the same, but Node 22 cannot undo it.
  {
    flags: "--max-optimized-bytecode-size=0",
    undo: "--max-optimized-bytecode-size=61440",
    largest: 160_000,
    majors: [20, 22, 24],
  },
  // Up to this size, optimised code comes in time only if the optimiser spares itself the inlining of calls.
  { flags: "--no-turbo-inlining", undo: "--turbo-inlining", largest: 2_000_000, majors: [20] },
];

function sizeOf(path: string): number {
  try {
    return statSync(path).size;
  } catch {
    // The command itself says what is wrong with the path.
    return 0;
  }
}

/** Fits the effort of V8's optimiser to a command that reads one file of middling size. */
export function tuneOptimiser(command: string, operands: readonly string[]): void {
  const [path] = operands;
  if (path === undefined || (operands.length > 1 && !SIZED_BY_FIRST.includes(command))) return;
  const size = sizeOf(path);
  const tuning = size < SMALLEST ? undefined : FLAGS.find(({ largest }) => size <= largest);
  if (tuning?.majors.includes(Number.parseInt(process.versions.node, 10))) launcher.tuneV8(tuning);
}
