// Usage: npm run benchmark -- [TABLE]... [--node PATH]... [--write]
// Prints the tables of docs/performance.md; --write also puts them into that page.

import { readFileSync, writeFileSync } from "node:fs";
import { cpus, totalmem } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { ROOT } from "../support/cli.js";
import { inFolder } from "../support/scratch.js";
import { awkwardInputsTable } from "./awkward.js";
import { batchTable } from "./batch.js";
import { bundlesTable } from "./bundles.js";
import { editsTable } from "./edits.js";
import { encodingsTable } from "./encodings.js";
import { folderTable } from "./folder.js";
import { growthTable } from "./growth.js";
import { largeFilesTable } from "./large.js";
import { listsTable } from "./lists.js";
import { parsingTable } from "./parsing.js";
import { peersTable } from "./peers.js";
import { selectorsTable } from "./selectors.js";
import { startUpTable } from "./start-up.js";
import { formatTable, type Table, withTable } from "./table.js";
import { threeWayTable } from "./three-way.js";
import { xmlTable } from "./xml.js";

const PAGE = join(ROOT, "docs/performance.md");

const { values: flags, positionals: asked } = parseArgs({
  allowPositionals: true,
  options: { node: { type: "string", multiple: true }, write: { type: "boolean" } },
});

const TABLES: Readonly<Record<string, (folder: string) => Table>> = {
  peers: peersTable,
  "start-up": (folder) => startUpTable(folder, flags.node ?? []),
  edits: editsTable,
  batch: batchTable,
  folder: folderTable,
  selectors: selectorsTable,
  lists: listsTable,
  "three-way": threeWayTable,
  xml: xmlTable,
  large: largeFilesTable,
  awkward: awkwardInputsTable,
  parsing: parsingTable,
  bundles: bundlesTable,
  encodings: encodingsTable,
  growth: growthTable,
};

// `growth` takes as long as all the others together, so it runs only when it is asked for.
const names = asked.length > 0 ? asked : Object.keys(TABLES).filter((name) => name !== "growth");
const unknown = names.find((name) => !Object.hasOwn(TABLES, name));
if (unknown) {
  console.error(`there is no table "${unknown}"; the tables are ${Object.keys(TABLES).join(", ")}`);
  process.exit(2);
}

console.log(
  `${cpus().length} cores of ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.version}\n`,
);
for (const [name, measure] of Object.entries(TABLES)) {
  if (!names.includes(name)) continue;
  const table = inFolder({}, measure);
  console.log(formatTable(table));
  if (flags.write) writeFileSync(PAGE, withTable(readFileSync(PAGE, "utf8"), table));
}
