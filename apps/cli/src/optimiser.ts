import { statOf } from "./files/stats.js";

/** The commands whose further operands are no inputs, or are inputs of about the same size. */
const SIZED_BY_FIRST: readonly string[] = ["get", "set", "unset", "rename", "diff", "merge"];
/** Each flag is set only for the sizes of input, and under the major versions of Node, where it was measured to pay. */
const FLAGS = [
  // The optimiser starts, takes up to a third of the processor time, and never pays it back. Node 22 cannot undo `--no-opt`.
  {
    flag: "--max-optimized-bytecode-size=0",
    undo: "--max-optimized-bytecode-size=61440",
    from: 30_000,
    to: 160_000,
    majors: [20, 22],
  },
  // Optimised code comes in time only if the optimiser spares itself the inlining of calls.
  { flag: "--no-turbo-inlining", undo: "--turbo-inlining", from: 160_000, to: 2_000_000, majors: [20] },
  // All of a tree survives, so each collection of a young heap that is still small only copies it.
  {
    flag: "--semi-space-growth-factor=8",
    undo: "--semi-space-growth-factor=2",
    from: 80_000,
    to: 2_000_000,
    majors: [20],
  },
];

/** Fits V8's optimiser and heap to a command that reads one file of middling size. */
export function tuneOptimiser(command: string, operands: readonly string[]): void {
  const [path] = operands;
  if (path === undefined || (operands.length > 1 && !SIZED_BY_FIRST.includes(command))) return;
  const size = statOf(path)?.size ?? 0;
  const major = Number.parseInt(process.versions.node, 10);
  const chosen = FLAGS.filter(({ from, to, majors }) => from <= size && size < to && majors.includes(major));
  if (chosen.length === 0) return;
  launcher.tuneV8({ flags: chosen.map(({ flag }) => flag).join(" "), undo: chosen.map(({ undo }) => undo).join(" ") });
}
