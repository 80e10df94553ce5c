// Usage: npm run benchmark -- [commands] [parsing] [memory] [scaling]
import { cpus, totalmem } from "node:os";
import { inFolder } from "../support/scratch.js";
import { commandRows, memoryRows } from "./commands.js";
import type { Row } from "./measure.js";
import { parsingRows } from "./parsing.js";
import { scalingRows } from "./scaling.js";

const PARTS: Readonly<Record<string, (folder: string) => Iterable<Row>>> = {
  commands: commandRows,
  memory: memoryRows,
  parsing: parsingRows,
  scaling: scalingRows,
};
const asked = process.argv.slice(2);

console.log(
  `${cpus().length} cores of ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.version}\n`,
);
console.log("| what | measured | target | met |\n|---|---|---|---|");
inFolder({}, (folder) => {
  for (const [name, rows] of Object.entries(PARTS)) {
    if (asked.length > 0 && !asked.includes(name)) continue;
    for (const { what, measured, target, met } of rows(folder))
      console.log(`| ${what} | ${measured} | ${target} | ${met ? "yes" : "**no**"} |`);
  }
});
