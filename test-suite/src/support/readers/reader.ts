import type { FormatName } from "@confshift/convert";

/** What a program reads in a file: its values by key, or its sections by name. Null where it refuses the file. */
export type Reading = Record<string, unknown> | null;

/** The real program behind a format. None of them runs anything that a file holds, except sh. */
export interface Reader {
  readonly format: FormatName;
  /** For `need`. */
  readonly programs: readonly string[];
  /** The libraries that the program needs and that are not installed. */
  lacks?(): string[];
  /** Takes many texts at once, since most of these programs are slow to start. */
  read(texts: readonly string[]): Reading[];
}

/** Lines of the form `key=value`, as a map. */
export function pairs(lines: readonly string[]): Record<string, string> {
  return Object.fromEntries(lines.map((line) => [line.slice(0, line.indexOf("=")), line.slice(line.indexOf("=") + 1)]));
}

/** For a program that takes one text at a time. */
export function each(read: (text: string) => Reading): Reader["read"] {
  return (texts) => texts.map((text) => read(text));
}
