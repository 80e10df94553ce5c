import { writeFileSync } from "node:fs";
import { type Merge3Options, type Merge3Result, merge3 } from "@confshift/convert";
import { encode } from "@confshift/core";
import { attemptOn, FileReader } from "@confshift/core/node-internal";
import { type Command, defineCommand } from "../../command.js";
import { runGit } from "./run-git.js";

const DEFAULT_LABELS = ["base", "ours", "theirs"];

function conflictStyle(): Merge3Options["conflictStyle"] {
  const { output } = runGit("config", "--get", "merge.conflictStyle");
  return output === "diff3" || output === "zdiff3" ? output : "merge";
}

/** Undefined where the files are no text that confshift can read and write. */
function mergeFiles(
  files: readonly string[],
  path: string,
  options: Merge3Options,
): (Merge3Result & { bytes: Uint8Array }) | undefined {
  try {
    const reader = new FileReader();
    // git's temporary files have no telling names.
    const [base, ours, theirs] = files.map((file) => ({ ...reader.read(file), name: path }));
    if (!base || !ours || !theirs || [base, ours, theirs].some(({ text }) => text.includes("\0"))) return undefined;
    const result = merge3(base, ours, theirs, { ...options, savedAs: path });
    return result.source && { ...result, bytes: encode(result.source) };
  } catch {
    // A driver that only fails would leave our version, with no sign of theirs. So git's own merge must take over.
    return undefined;
  }
}

export const gitMergeCommand: Command = defineCommand({
  name: "git merge",
  operands: "<base> <ours> <theirs> <size> <path> [labels..]",
  summary: "The merge driver, which git runs",
  options: {},
  examples: [["-- %O %A %B %L %P %S %X %Y", "As merge.confshift.driver has it"]],
  run([baseFile = "", ourFile = "", theirFile = "", size = "", path = "", ...given], { plugins }, terminal) {
    // Before 2.44, git has no labels to give, and leaves their placeholders as they are.
    const [base = "", ours = "", theirs = ""] = DEFAULT_LABELS.map((label, index) =>
      /^(?:%[SXY])?$/.test(given[index] ?? "") ? label : given[index],
    );
    const options = {
      plugins,
      markerSize: Number(size),
      conflictStyle: conflictStyle(),
      labels: { base, ours, theirs },
    };
    const result = mergeFiles([baseFile, ourFile, theirFile], path, options);
    if (result) {
      attemptOn(ourFile, "write", () => writeFileSync(ourFile, result.bytes));
      terminal.report(result.diagnostics);
      return;
    }
    const labels = ["-L", ours, "-L", base, "-L", theirs];
    if (!runGit("merge-file", `--marker-size=${size}`, ...labels, "--", ourFile, baseFile, theirFile).isDone)
      terminal.fail(1);
  },
});
