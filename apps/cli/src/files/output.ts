import { detectFormat, type FormatName } from "@confshift/convert";
import { type EditResult, encode, type Source, type StringifyResult } from "@confshift/core";
import type { Terminal } from "../terminal.js";
import type { Files } from "./files.js";
import { save } from "./save.js";

export interface Destination {
  readonly output?: string;
  readonly force?: boolean;
  readonly to?: FormatName;
}

/** Reports a result's diagnostics, and writes its text, if it has one, to the file or to standard output. */
export function deliver(result: StringifyResult, destination: Destination, files: Files, terminal: Terminal): boolean {
  const { output = "-", force = false, to } = destination;
  terminal.report(result.diagnostics);
  if (result.text === undefined) return false;
  if (output === "-") terminal.print(result.text);
  else save(output, result.text, { replaces: force, permissions: files.permissions, locks: to === "gitconfig" });
  return true;
}

/** Replaces a file by its edited text, in the encoding that it had. An edit of standard input goes to standard output. */
export function editInPlace(
  path: string,
  from: FormatName | undefined,
  files: Files,
  terminal: Terminal,
  edit: (source: Source) => EditResult,
): void {
  const original = files.read(path);
  const { source, diagnostics } = edit(original);
  terminal.report(diagnostics);
  if (!source) return;
  if (path === "-") terminal.print(encode(source));
  else if (source.text !== original.text) {
    const locks = (from ?? detectFormat(original).format) === "gitconfig";
    save(path, encode(source), { replaces: true, locks, expected: files.contents.get(path) });
  }
}
