import type { FormatName } from "@confshift/convert";
import { lockSuffixOfFile, lockSuffixOfFormat } from "@confshift/convert/node-internal";
import { createSource, type EditResult, encode, type Source, type StringifyResult } from "@confshift/core";
import { refuse } from "@confshift/core/format";
import { isPresent, save, streamKindOf, updateLocked } from "@confshift/core/node-internal";
import type { PluginFlags } from "../plugins.js";
import { isTerminal, STDOUT } from "../streams.js";
import type { Terminal } from "../terminal.js";
import { unifiedDiff } from "../unified-diff.js";
import type { Files } from "./files.js";

export interface Destination extends PluginFlags {
  readonly output?: string;
  readonly force?: boolean;
  readonly to?: FormatName;
}

export interface EditFlags extends PluginFlags {
  readonly from?: FormatName;
  readonly "dry-run"?: boolean;
  /** A file that does not exist is taken for an empty one. */
  readonly create?: boolean;
}

/** Reports a result's diagnostics, and writes its text, if it has one, to the file or to standard output. */
export function deliver(result: StringifyResult, destination: Destination, files: Files, terminal: Terminal): boolean {
  const { output = "-", force = false, to } = destination;
  terminal.report(result.diagnostics);
  if (result.text === undefined) return false;
  if (output === "-") terminal.print(result.text);
  else
    save(output, result.text, {
      replaces: force,
      permissions: files.permissions,
      lockSuffix: lockSuffixOfFormat(to, destination),
    });
  return true;
}

/**
 * Replaces a file by its edited text, in the encoding that it had. An edit of standard input goes to standard output.
 * `edit` runs while the file is locked, so it must work from the source that it is given, and must not wait for input.
 */
export function editInPlace(
  path: string,
  { from, plugins, "dry-run": dryRun, create }: EditFlags,
  files: Files,
  terminal: Terminal,
  edit: (source: Source) => EditResult,
): void {
  const editAndReport = (source: Source): EditResult => {
    const result = edit(source);
    terminal.report(result.diagnostics);
    return result;
  };
  if (dryRun || path === "-") {
    const isNew = create && path !== "-" && !isPresent(path);
    const original = isNew ? createSource("", path) : files.read(path);
    const { source } = editAndReport(original);
    if (source)
      terminal.print(dryRun ? unifiedDiff(original, source, { forReading: isTerminal(STDOUT) }) : encode(source));
    return;
  }
  const kind = streamKindOf(path);
  if (kind) {
    const advice = "give - as the file, to read standard input and print the edited text";
    refuse("io", `cannot edit ${path} in place: it is ${kind}, not a file`, undefined, advice);
  }
  updateLocked(path, files, editAndReport, {
    create,
    lockSuffix: lockSuffixOfFile(path, { from, plugins, encoding: files.encoding }),
  });
}
