import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { FormatName } from "@confshift/convert";
import { CLI } from "../support/cli.js";
import { findProgram } from "../support/programs.js";
import { execute, type Row, race, ratioRow } from "./measure.js";
import { sample } from "./samples.js";

const NODE = process.execPath;
const REPORT_MEMORY = 'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';
const PEERS: readonly (readonly [FormatName, string, string])[] = [
  ["toml", "jc", "jc --toml <"],
  ["toml", "tomlq", "tomlq ."],
  ["yaml", "jc", "jc --yaml <"],
  ["yaml", "yq", "yq ."],
];

function saved(folder: string, format: FormatName, size: number, name = `${size}`): string {
  const path = join(folder, `${name}.${format}`);
  writeFileSync(path, sample(format, size));
  return path;
}

function against(what: string, rounds: number, most: number, ours: () => unknown, theirs: () => unknown): Row {
  const [time = 0, peerTime = 0] = race(rounds, ours, theirs);
  return ratioRow(what, time / peerTime, most, `${time.toFixed(0)} against ${peerTime.toFixed(0)} ms`);
}

export function* commandRows(folder: string): Generator<Row> {
  const converting = (path: string, to: FormatName) => (): string =>
    execute(NODE, CLI, "convert", "-q", path, "--to", to);
  for (const [from, to] of [
    ["tigrc", "pom"],
    ["pom", "toml"],
  ] as const) {
    yield against(
      `CLI, 2 KB ${from} to ${to}, over \`node -e 0\``,
      41,
      1.8,
      converting(saved(folder, from, 2e3), to),
      () => execute(NODE, "-e", "0"),
    );
  }
  for (const [format, peer, command] of PEERS) {
    const what = `CLI, 1 MB ${format} to json, over ${peer}`;
    const path = saved(folder, format, 1e6);
    if (findProgram(peer))
      yield against(what, 5, 1, converting(path, "json"), () => execute("sh", "-c", `${command} "$0"`, path));
    else yield { what, measured: `not measured: ${peer} is not installed`, target: "≤ 1", met: false };
  }
  const paths = Array.from({ length: 1000 }, (_, index) => saved(folder, "pom", 2e3, `small-${index}`));
  let run = 0;
  const batch = (inputs: string[]) => (): string =>
    execute(NODE, CLI, "convert", ...inputs, "--to", "toml", "--out-dir", join(folder, `out-${run++}`));
  yield against(
    "CLI, 1,000 files of 2 KB with `--out-dir`, over one file",
    5,
    20,
    batch(paths),
    batch(paths.slice(0, 1)),
  );
}

export function* memoryRows(folder: string): Generator<Row> {
  for (const from of ["pom", "tigrc", "gitconfig", "json", "toml", "ini"] as const) {
    const to = from === "json" ? "pom" : "json";
    const kilobytes = execute(
      NODE,
      "--import",
      REPORT_MEMORY,
      CLI,
      "convert",
      "-q",
      saved(folder, from, 1e7),
      "--to",
      to,
    );
    const megabytes = Math.round(Number(kilobytes) / 1000);
    yield {
      what: `Peak memory, 10 MB ${from} to ${to}`,
      measured: `${megabytes} MB`,
      target: "≤ 400 MB",
      met: megabytes <= 400,
    };
  }
}
