import { statSync } from "node:fs";
import type { Diagnostic, Source } from "@confshift/core";
import { refuse } from "@confshift/core/format";
import { attemptOn, finalPath } from "@confshift/core/node-internal";

export const IN_OPTION = {
  in: {
    type: "string",
    takesRest: true,
    replacesOperand: "file",
    describe: "Work on these files, in the place of <file>",
  },
} as const;

/** The files of a command, and its other operands. */
export function splitOperands(
  operands: readonly string[],
  several: readonly string[] | undefined,
): [files: readonly string[], rest: readonly string[]] {
  return several ? [several, operands] : [operands.slice(0, 1), operands.slice(1)];
}

/** The same for all names of one file. An inode alone would not do: another edit may free it for another file. */
function identityOf(path: string): string {
  return attemptOn(path, "read", () => {
    const stats = statSync(path, { throwIfNoEntry: false, bigint: true });
    return stats && stats.nlink > 1 ? `${stats.dev} ${stats.ino}` : finalPath(path);
  });
}

/** Each file once, under the first of its names, so that no edit is made twice. */
export function distinctFiles(paths: readonly string[]): readonly string[] {
  if (paths.length === 1) return paths;
  if (paths.includes("-")) refuse("usage", "standard input cannot be edited together with files");
  const byIdentity = new Map<string, string>();
  for (const path of paths) {
    const identity = identityOf(path);
    if (!byIdentity.has(identity)) byIdentity.set(identity, path);
  }
  return [...byIdentity.values()];
}

/** Among several files, even a diagnostic without a place must say which one it is about. */
export function placedIn(source: Source, diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return diagnostics.map((diagnostic) =>
    diagnostic.span ? diagnostic : { ...diagnostic, span: { source, start: 0, end: 0 }, frameless: true },
  );
}
