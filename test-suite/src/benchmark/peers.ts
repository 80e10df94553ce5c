import { statSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { findProgram } from "../support/programs.js";
import { confshift, conversion, execute, race } from "./measure.js";
import { savedLockFile, savedSample } from "./samples.js";
import { duration, size, type Table } from "./table.js";

const JS_YAML = join(dirname(createRequire(import.meta.url).resolve("js-yaml/package.json")), "bin/js-yaml.mjs");

type Work = () => unknown;

/** What the peers would run to print a file as JSON, in the order of the table's columns. */
function peersFor(format: "yaml" | "toml", path: string): (Work | undefined)[] {
  const yq = format === "yaml" ? "yq" : "tomlq";
  return [
    findProgram(yq) ? () => execute([yq, ".", path]) : undefined,
    findProgram("jc") ? () => execute(["jc", `--${format}`], path) : undefined,
    format === "yaml" ? () => execute([process.execPath, JS_YAML, path]) : undefined,
  ];
}

function besidePeers(what: string, rounds: number, ours: Work, peers: (Work | undefined)[]): string[] {
  const times = race(rounds, ...[ours, ...peers].map((work) => work ?? (() => undefined)));
  return [what, ...[ours, ...peers].map((work, index) => (work ? duration(times[index] ?? 0) : "-"))];
}

export function peersTable(folder: string): Table {
  const lockFile = savedLockFile(folder);
  const toJson = (what: string, format: "yaml" | "toml", path: string, rounds: number): string[] =>
    besidePeers(`${what} to JSON`, rounds, () => confshift(conversion(path, format)), peersFor(format, path));
  const rows = [
    toJson("2 kB of YAML", "yaml", savedSample(folder, "yaml", 2e3), 15),
    toJson(`pnpm-lock.yaml (${size(statSync(lockFile).size)})`, "yaml", lockFile, 15),
    toJson("1 MB of YAML", "yaml", savedSample(folder, "yaml", 1e6), 7),
    toJson("2 kB of TOML", "toml", savedSample(folder, "toml", 2e3), 15),
    toJson("1 MB of TOML", "toml", savedSample(folder, "toml", 1e6), 11),
  ];
  return { headings: ["command", "confshift", "yq or tomlq", "jc", "js-yaml"], rows };
}
