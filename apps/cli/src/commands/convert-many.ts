import { mkdirSync } from "node:fs";
import { basename, join, parse, resolve } from "node:path";
import { type FormatName, formatOfFile } from "@confshift/convert";
import { formatNamed } from "@confshift/convert/node-internal";
import { refuse } from "@confshift/core/format";
import { attemptOn } from "@confshift/core/node-internal";
import type { PluginFlags } from "../plugins.js";
import type { Terminal } from "../terminal.js";

interface Target extends PluginFlags {
  readonly folder: string;
  readonly to: FormatName;
}

/** `app.yaml` gives `app.toml`, and `.tigrc` gives `tigrc.pom`. An extension that names no format stays. */
function outputName(path: string, { to, plugins }: Target): string {
  const { name, ext } = parse(basename(path).replace(/^\.+/, ""));
  return `${formatOfFile(`file${ext}`, plugins) ? name : name + ext}.${formatNamed(to, { plugins }).extension}`;
}

function planOutputs(paths: readonly string[], target: Target): Map<string, string> {
  const inputs = new Map(paths.map((path) => [resolve(path), path]));
  // Many file systems take names that differ in case for one.
  const claimed = new Map<string, string>();
  const outputs = new Map<string, string>();
  for (const path of inputs.values()) {
    const output = join(target.folder, outputName(path, target));
    const earlier = claimed.get(output.toLowerCase());
    if (earlier !== undefined)
      refuse("usage", `${earlier} and ${path} would both become ${output}; nothing is written`);
    claimed.set(output.toLowerCase(), path);
    outputs.set(path, output);
  }
  return outputs;
}

/** One bad file does not stop the rest. */
export async function convertMany(
  paths: readonly string[],
  target: Target,
  terminal: Terminal,
  convertOne: (path: string, output: string) => boolean,
): Promise<void> {
  if (paths.length === 0 || paths.includes("-")) refuse("usage", "--out-dir needs files, to name the outputs after");
  const { folder } = target;
  const outputs = planOutputs(paths, target);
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
  terminal.inform(
    `converted ${done - failed} of ${done} files into ${folder}${failed > 0 ? `; ${failed} failed` : ""}`,
  );
}
