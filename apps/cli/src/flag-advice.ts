import type { AdvisedOption, Diagnostic } from "@confshift/core";

/** Every other option's flag is its own name, with dashes between its words. */
const RENAMED: ReadonlyMap<string, string> = new Map([
  ["--includes", "--follow-includes"],
  ["--lists append", "--append-lists"],
  ["--loss lossy", "--lossy"],
  ["--loss strict", "--strict"],
]);

function flagFor({ option, value }: AdvisedOption): string {
  const name = `--${option.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
  const flag = typeof value === "string" ? `${name} ${value}` : name;
  return RENAMED.get(flag) ?? flag;
}

/** The diagnostic as the command line says it, with flags in the place of the libraries' options. */
export function withFlags(diagnostic: Diagnostic): Diagnostic {
  const parts = diagnostic.advice?.map((part) => (typeof part === "string" ? part : flagFor(part)));
  return parts ? { ...diagnostic, suggestion: parts.join("") } : diagnostic;
}
