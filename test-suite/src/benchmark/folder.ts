import { mkdirSync } from "node:fs";
import { join } from "node:path";
import type { FormatName } from "@confshift/convert";
import { confshift, execute, race } from "./measure.js";
import { sample, saved } from "./samples.js";
import { duration, type Table } from "./table.js";

const FILES = 1000;
const FILES_IN_A_FOLDER = 20;
const MIXES: readonly (readonly FormatName[])[] = [
  ["yaml"],
  ["json"],
  ["toml"],
  ["yaml", "json", "toml", "ini", "env"],
];

function savedProject(root: string, formats: readonly FormatName[]): string {
  const texts = formats.map((format) => sample(format, 2e3));
  for (let index = 0; index < FILES; index++) {
    const folder = join(root, `part-${Math.floor(index / FILES_IN_A_FOLDER)}`);
    mkdirSync(folder, { recursive: true });
    saved(folder, `file-${index}.${formats[index % formats.length]}`, texts[index % formats.length] ?? "");
  }
  saved(root, ".gitignore", "dist/\n*.log\n/coverage\n");
  return root;
}

export function folderTable(folder: string): Table {
  const projects = MIXES.map((formats) => savedProject(join(folder, formats.join("-")), formats));
  const checks = projects.map((project) => () => confshift(["check", project]));
  const [bare = 0, ...times] = race(21, () => execute([process.execPath, "-e", "0"]), ...checks);
  const rows = times.map((time, index) => [MIXES[index]?.join(", ") ?? "", duration(time), (time / bare).toFixed(1)]);
  return { headings: ["`check` of 1,000 files of 2 kB", "time", "times `node -e 0`"], rows };
}
