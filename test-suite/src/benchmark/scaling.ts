import { fileURLToPath } from "node:url";
import { formats } from "@confshift/convert";
import { execute, median, type Row, ratioRow } from "./measure.js";
import { SHAPES } from "./shapes.js";

const RUNNER = fileURLToPath(new URL("scaling-run.js", import.meta.url));
const LARGE = 300_000;

/** The best of two fresh processes, for each figure. */
function figuresOf(format: string, shape: string, count: number): Map<string, number> {
  const [first = {}, second = {}] = [1, 2].map(
    (): Record<string, number> => JSON.parse(execute(process.execPath, RUNNER, format, shape, `${count}`)),
  );
  return new Map(Object.entries(first).map(([step, figure]) => [step, Math.min(figure, second[step] ?? figure)]));
}

/** For each shape, the worst growth among all formats and steps. */
export function* scalingRows(): Generator<Row> {
  for (const shape of SHAPES.keys()) {
    const growths = Object.keys(formats).flatMap((format) => {
      const small = figuresOf(format, shape, LARGE / 10);
      return Array.from(figuresOf(format, shape, LARGE), ([step, figure]) => ({
        format,
        step,
        figure,
        ratio: figure / (small.get(step) ?? 0),
      }));
    });
    growths.sort((a, b) => b.ratio - a.ratio);
    const times = growths.filter(({ step }) => step !== "memory").map(({ ratio }) => ratio);
    const spread = `median ${median(times).toFixed(1)}; ${times.filter((ratio) => ratio > 12).length} of ${times.length} over 12`;
    const time = growths.find(({ step }) => step !== "memory");
    const memory = growths.find(({ step }) => step === "memory");
    if (time)
      yield ratioRow(
        `Ten times the input, ${shape}: worst time`,
        time.ratio,
        12,
        `${time.format} ${time.step}, ${time.figure.toFixed(0)} ms; ${spread}`,
      );
    if (memory) yield ratioRow(`Ten times the input, ${shape}: worst memory`, memory.ratio, 12, memory.format);
  }
}
