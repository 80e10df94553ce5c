import { refuse } from "../diagnostics/diagnostic.js";
import type { StringifyOptions } from "../format-types.js";

/** The white space of one level, as the option `indent` asks for it. */
export function indentUnit({ indent }: StringifyOptions, fallback: string): string {
  if (indent === undefined) return fallback;
  if (typeof indent === "number" && indent >= 0 && indent <= 1000) return " ".repeat(indent);
  if (typeof indent === "string" && /^[ \t]*$/.test(indent)) return indent;
  return refuse("usage", "the option indent takes a number of spaces, or spaces and tabs");
}
