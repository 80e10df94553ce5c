import { join } from "node:path";
import { confshift, race } from "./measure.js";
import { sample, saved } from "./samples.js";
import { duration, type Table } from "./table.js";

export function batchTable(folder: string): Table {
  const text = sample("yaml", 2e3);
  const paths = Array.from({ length: 1000 }, (_, index) => saved(folder, `small-${index}.yaml`, text));
  let runs = 0;
  const counts = [1, 100, 1000];
  const batches = counts.map((count) => () => {
    const output = join(folder, `out-${runs++}`);
    confshift(["convert", "-q", ...paths.slice(0, count), "--to", "toml", "--out-dir", output]);
  });
  const rows = race(3, ...batches).map((time, index) => [counts[index]?.toLocaleString("en") ?? "", duration(time)]);
  return { headings: ["YAML files of 2 kB", "time to TOML"], rows };
}
