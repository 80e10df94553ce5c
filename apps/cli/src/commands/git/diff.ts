import { readFileSync } from "node:fs";
import { diff } from "@confshift/convert";
import type { Source } from "@confshift/core";
import { printable } from "@confshift/core/internal";
import { attemptOn, FileReader } from "@confshift/core/node-internal";
import { type Command, defineCommand } from "../../command.js";
import { differencesAsText } from "../../differences.js";
import type { PluginFlags } from "../../plugins.js";
import { isTerminal, STDOUT } from "../../streams.js";
import { unifiedDiff } from "../../unified-diff.js";
import { runGit } from "./run-git.js";
import { tellsAll } from "./tells-all.js";

/** One version of a file, as git passes it. A mode of `.` says that there is none. */
interface Version {
  readonly path: string;
  readonly file: string;
  readonly mode: string;
}

const LINE_COLORS: Readonly<Record<string, number>> = { "+": 32, "-": 31, "@": 36 };

function wantsColor(): boolean {
  const isSeen = isTerminal(STDOUT) || process.env.GIT_PAGER_IN_USE === "true";
  return !process.env.NO_COLOR && runGit("config", "--get-colorbool", "color.diff", `${isSeen}`).output === "true";
}

function headerOf(old: Version, next: Version): string {
  const lines = [`diff --confshift a/${old.path} b/${next.path}`];
  if (old.mode === ".") lines.push(`new file mode ${next.mode}`);
  else if (next.mode === ".") lines.push(`deleted file mode ${old.mode}`);
  else if (old.mode !== next.mode) lines.push(`old mode ${old.mode}`, `new mode ${next.mode}`);
  return lines.map((line) => `${printable(line)}\n`).join("");
}

/** The changes by meaning, and whether they are all that changed. Nothing for a file that cannot be read. */
function changesByMeaning(old: Version, next: Version, { plugins }: PluginFlags, color: boolean): [string, boolean] {
  if (![old, next].every(({ mode }) => mode.startsWith("100"))) return ["", false];
  try {
    const reader = new FileReader();
    const before: Source = { ...reader.read(old.file), name: `a/${old.path}` };
    const after: Source = { ...reader.read(next.file), name: `b/${next.path}` };
    const { differences = [] } = diff(before, after, { plugins });
    const text = differencesAsText(differences, { color });
    return [text, differences.length > 0 && tellsAll(differences, text, before, after, plugins)];
  } catch {
    // git stops the whole diff when this command fails. The lines are shown in any case.
    return ["", false];
  }
}

/** The changed lines, byte for byte as git would show them. */
function changedLines(old: Version, next: Version, color: boolean): Uint8Array | string {
  const [before = "", after = ""] = [old, next].map(({ file, mode }) =>
    mode === "." ? "" : attemptOn(file, "read", () => readFileSync(file, "latin1")),
  );
  if (before === after) return "";
  if (before.includes("\0") || after.includes("\0")) return "Binary files differ\n";
  const patch = `${unifiedDiff({ name: "a", text: before }, { name: "b", text: after }, { forReading: true })}`;
  const hunks = patch.slice(patch.indexOf("\n@@") + 1);
  const paint = (line: string): string => `\x1b[${LINE_COLORS[line.charAt(0)]}m${line}\x1b[0m`;
  return Buffer.from(color ? hunks.replace(/(?<=^|\n)[-+@][^\n]*/g, paint) : hunks, "latin1");
}

export const gitDiffCommand: Command = defineCommand({
  name: "git diff",
  operands: "<path> [versions..]",
  summary: "The external diff, which git runs",
  options: {},
  examples: [["-- PATH OLD HASH MODE NEW HASH MODE", "As git calls diff.confshift.command"]],
  run([path = "", oldFile, , oldMode = ".", file = "", , mode = ".", newPath = path], flags, terminal) {
    if (oldFile === undefined) {
      terminal.print(`* Unmerged path ${printable(path)}\n`);
      return;
    }
    const old = { path, file: oldFile, mode: oldMode };
    const next = { path: newPath, file, mode };
    const color = wantsColor();
    const [changes, isAll] = changesByMeaning(old, next, flags, color);
    terminal.print((color ? `\x1b[1m${headerOf(old, next)}\x1b[0m` : headerOf(old, next)) + changes);
    if (!isAll) terminal.print(changedLines(old, next, color));
  },
});
