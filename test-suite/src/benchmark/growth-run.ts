// Usage: node growth-run.js FORMAT SHAPE COUNT. Prints the time of each step and the peak memory, as JSON.
import { diff, type FormatName, formats, merge } from "@confshift/convert";
import { millisecondsOf } from "./measure.js";
import { SHAPES } from "./shapes.js";

const [name, shape = "", count] = process.argv.slice(2);
const from = name as FormatName;
const text = SHAPES.get(shape)?.(from, Number(count)) ?? "";
const changed = text.replaceAll("value", "other");
let parsed = formats[from].parse("");

const figures: Record<string, number> = {};
figures.read = millisecondsOf(() => {
  parsed = formats[from].parse(text);
});
const { document } = parsed;
if ((document === undefined) !== (shape === "many errors"))
  throw new Error(`${from}: ${parsed.diagnostics[0]?.message}`);
if (document) {
  figures.write = millisecondsOf(() => formats[from].stringify(document));
  figures.diff = millisecondsOf(() => diff(text, changed, { from }));
  figures.merge = millisecondsOf(() => merge([text, changed], { from }));
}
figures.memory = process.resourceUsage().maxRSS;
console.error(JSON.stringify(figures));
