import { detectFormat, type Merge3Options, merge3 } from "@confshift/convert";
import { lockSuffixOfFormat } from "@confshift/convert/node-internal";
import { encode } from "@confshift/core";
import { refuse } from "@confshift/core/format";
import { save } from "@confshift/core/node-internal";
import type { Files } from "../files/files.js";
import { type Destination, type EditFlags, editInPlace } from "../files/output.js";
import type { Terminal } from "../terminal.js";

type Flags = Destination & EditFlags & { readonly "in-place"?: boolean };

/** `merge --base`. The result is written even with conflicts, since its markers are how they get settled. */
export function mergeThreeWay(
  paths: readonly string[],
  options: Merge3Options,
  flags: Flags,
  files: Files,
  terminal: Terminal,
): void {
  const [basePath = "", ourPath = "", theirPath = "", extra] = paths;
  if (extra !== undefined) refuse("usage", `--base takes two more files, OURS and THEIRS; ${extra} has no place`);
  const [base, theirs] = [files.read(basePath), files.read(theirPath)];
  if (flags["in-place"]) {
    const savedAs = flags["dry-run"] || ourPath === "-" ? undefined : ourPath;
    editInPlace(ourPath, flags, files, terminal, (ours) => merge3(base, ours, theirs, { ...options, savedAs }));
    return;
  }
  const { output = "-", force = false } = flags;
  const ours = files.read(ourPath);
  const { source, diagnostics } = merge3(base, ours, theirs, {
    ...options,
    savedAs: output === "-" ? undefined : output,
  });
  if (source && output === "-") terminal.print(encode(source));
  else if (source) {
    const lockSuffix = lockSuffixOfFormat(flags.from ?? detectFormat(ours, flags).format, flags);
    save(output, encode(source), { replaces: force, permissions: files.permissions, lockSuffix });
  }
  terminal.report(diagnostics);
}
