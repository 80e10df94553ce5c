import type { Advice, AdvisedOption, Diagnostic } from "@confshift/core";
import type { OptionTable } from "./command.js";

/** Every other option's flag is its own name, with dashes between its words. */
const RENAMED: ReadonlyMap<string, string> = new Map([
  ["includes", "follow-includes"],
  ["lists append", "append-lists"],
  ["loss lossy", "lossy"],
  ["loss strict", "strict"],
]);

/** The flag's name without its dashes, and then any value. */
function flagFor({ option, value }: AdvisedOption): string {
  const name = option.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
  const flag = typeof value === "string" ? `${name} ${value}` : name;
  return RENAMED.get(flag) ?? flag;
}

/** A semicolon parts the pieces of advice that can each be followed alone. */
function clausesOf(advice: Advice): Advice[] {
  const clauses: Advice[0][][] = [[]];
  for (const part of advice) {
    const [first = "", ...later] = typeof part === "string" ? part.split("; ") : [part];
    clauses.at(-1)?.push(first);
    clauses.push(...later.map((text) => [text]));
  }
  return clauses;
}

/** The diagnostic with flags in the place of the libraries' options. Advice that the command cannot take is left out. */
export function withFlags(diagnostic: Diagnostic, options: OptionTable): Diagnostic {
  if (!diagnostic.advice) return diagnostic;
  const isTaken = (part: Advice[0]): boolean =>
    typeof part === "string" || Object.hasOwn(options, flagFor(part).replace(/ .*/s, ""));
  const clauses = clausesOf(diagnostic.advice)
    .filter((clause) => clause.every(isTaken))
    .map((clause) => clause.map((part) => (typeof part === "string" ? part : `--${flagFor(part)}`)).join(""));
  return { ...diagnostic, suggestion: clauses.join("; ") || undefined };
}
