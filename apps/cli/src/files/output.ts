import type { FormatName } from "@confshift/convert";
import { lockSuffixOfFile, lockSuffixOfFormat } from "@confshift/convert/node-internal";
import { createSource, type EditResult, encode, type Source, type StringifyResult } from "@confshift/core";
import { refuse } from "@confshift/core/format";
import { isPresent, save, streamKindOf, updateAllLocked } from "@confshift/core/node-internal";
import type { PluginFlags } from "../plugins.js";
import { isTerminal, STDOUT } from "../streams.js";
import type { Terminal } from "../terminal.js";
import { unifiedDiff } from "../unified-diff.js";
import type { Files } from "./files.js";
import { placedIn } from "./several.js";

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

type Edit = (source: Source) => EditResult;

/** A file to edit, and what reads it. */
export interface Target {
  readonly path: string;
  readonly files: Files;
}

function printEdits(targets: readonly Target[], flags: EditFlags, terminal: Terminal, edit: Edit): boolean {
  const outputs = targets.map(({ path, files }) => {
    const isNew = flags.create && path !== "-" && !isPresent(path);
    const original = isNew ? createSource("", path) : files.read(path);
    const { source } = edit(original);
    return (
      source && (flags["dry-run"] ? unifiedDiff(original, source, { forReading: isTerminal(STDOUT) }) : encode(source))
    );
  });
  if (outputs.includes(undefined)) return false;
  for (const output of outputs) terminal.print(output ?? "");
  return true;
}

function saveEdits(targets: readonly Target[], { from, plugins, create }: EditFlags, edit: Edit): boolean {
  const updates = targets.map(({ path, files }) => {
    const kind = streamKindOf(path);
    if (kind) {
      const advice = "give - as the file, to read standard input and print the edited text";
      refuse("io", `cannot edit ${path} in place: it is ${kind}, not a file`, undefined, advice);
    }
    const lockSuffix = lockSuffixOfFile(path, { from, plugins, encoding: files.encoding });
    return { path, reader: files, create, lockSuffix };
  });
  return updateAllLocked(updates, edit).every(({ source }) => source);
}

/**
 * Replaces each file by its edited text, in the encoding that it had, or none if an edit fails. An edit of standard input
 * goes to standard output. `edit` runs while the files are locked, so it must work from the source that it is given, and
 * must not wait for input.
 */
export function editAllInPlace(targets: readonly Target[], flags: EditFlags, terminal: Terminal, edit: Edit): void {
  const editAndReport = (source: Source): EditResult => {
    const result = edit(source);
    terminal.report(targets.length > 1 ? placedIn(source, result.diagnostics) : result.diagnostics);
    return result;
  };
  const prints = flags["dry-run"] || targets[0]?.path === "-";
  const succeeded = prints
    ? printEdits(targets, flags, terminal, editAndReport)
    : saveEdits(targets, flags, editAndReport);
  if (!succeeded && targets.length > 1) terminal.inform(`none of the ${targets.length} files is changed`);
}

export function editInPlace(path: string, flags: EditFlags, files: Files, terminal: Terminal, edit: Edit): void {
  editAllInPlace([{ path, files }], flags, terminal, edit);
}
