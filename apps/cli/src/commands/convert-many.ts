import { mkdirSync } from "node:fs";
import { basename, join, parse, resolve } from "node:path";
import { type FormatName, formatOfFile, formats } from "@confshift/convert";
import { refuse } from "@confshift/core/format";
import { attemptOn } from "@confshift/core/node-internal";
import type { Terminal } from "../terminal.js";

/** `app.yaml` gives `app.toml`, and `.tigrc` gives `tigrc.pom`. An extension that names no format stays. */
function outputName(path: string, to: FormatName): string {
  const { name, ext } = parse(basename(path).replace(/^\.+/, ""));
  return `${formatOfFile(`file${ext}`) ? name : name + ext}.${formats[to].extension}`;
}

function planOutputs(paths: readonly string[], folder: string, to: FormatName): Map<string, string> {
  const inputs = new Map(paths.map((path) => [resolve(path), path]));
  // Many file systems take names that differ in case for one.
  const claimed = new Map<string, string>();
  const outputs = new Map<string, string>();
  for (const path of inputs.values()) {
    const output = join(folder, outputName(path, to));
    const rival = claimed.get(output.toLowerCase());
    if (rival !== undefined) refuse("usage", `${rival} and ${path} would both become ${output}; nothing is written`);
    claimed.set(output.toLowerCase(), path);
    outputs.set(path, output);
  }
  return outputs;
}

/** One bad file does not stop the rest. */
export async function convertMany(
  paths: readonly string[],
  folder: string,
  to: FormatName,
  terminal: Terminal,
  convertOne: (path: string, output: string) => boolean,
): Promise<void> {
  if (paths.length === 0 || paths.includes("-")) refuse("usage", "--out-dir needs files, to name the outputs after");
  const outputs = planOutputs(paths, folder, to);
  attemptOn(folder, "create", () => mkdirSync(folder, { recursive: true }));
  let done = 0;
  let failed = 0;
  for (const [path, output] of outputs) {
    terminal.progress(`[${++done}/${outputs.size}] ${path}`);
    if (!terminal.attempt(() => convertOne(path, output))) failed++;
    // Ctrl-C is put off while a file is written, and takes effect when the event loop turns.
    await new Promise((resume) => setImmediate(resume));
  }
  if (failed > 0) terminal.exitCode = 1;
  terminal.remark(
    `converted ${done - failed} of ${done} files into ${folder}${failed > 0 ? `; ${failed} failed` : ""}`,
  );
}
