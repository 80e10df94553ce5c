import { fileURLToPath } from "node:url";
import { execute, median } from "./measure.js";
import { SHAPES } from "./shapes.js";
import type { Table } from "./table.js";

const RUNNER = fileURLToPath(new URL("growth-run.js", import.meta.url));
const FORMATS = ["pom", "tigrc", "gitconfig", "json", "jsonc", "yaml", "toml", "ini"] as const;
const LARGE = 300_000;

/** The best of two fresh processes, for each figure. */
function figuresOf(format: string, shape: string, count: number): Map<string, number> {
  const [first = {}, second = {}] = [1, 2].map(
    (): Record<string, number> => JSON.parse(execute([process.execPath, RUNNER, format, shape, `${count}`])),
  );
  return new Map(Object.entries(first).map(([step, figure]) => [step, Math.min(figure, second[step] ?? figure)]));
}

/** For each shape, how the steps grow with ten times the input: the median and the worst of all formats and steps. */
export function growthTable(): Table {
  const rows = Array.from(SHAPES.keys(), (shape) => {
    const growths = FORMATS.flatMap((format) => {
      const small = figuresOf(format, shape, LARGE / 10);
      const large = figuresOf(format, shape, LARGE);
      return Array.from(large, ([step, figure]) => ({ format, step, ratio: figure / (small.get(step) ?? 0) }));
    }).sort((a, b) => b.ratio - a.ratio);
    const times = growths.filter(({ step }) => step !== "memory");
    const worst = [times[0], growths.find(({ step }) => step === "memory")].map((growth) =>
      growth ? `${growth.ratio.toFixed(1)} (${growth.format} ${growth.step})` : "",
    );
    return [shape, median(times.map(({ ratio }) => ratio)).toFixed(1), ...worst];
  });
  return { headings: ["ten times the input", "median time", "worst time", "worst memory"], rows };
}
