import type { Path } from "../model/path.js";
import { printable } from "../text/characters.js";
import { formatLocation, type Span } from "../text/source.js";
import type { DiagnosticCode } from "./codes.js";

export type Severity = "error" | "warning" | "note";

/** What a conversion loses: a value that cannot be written, one that changes on the way, or comments. */
export type Loss = "unwritable" | "changed" | "comments";

export interface Diagnostic {
  readonly code: DiagnosticCode;
  readonly severity: Severity;
  readonly message: string;
  readonly span?: Span;
  readonly path?: Path;
  readonly suggestion?: string;
  readonly loss?: Loss;
}

const ERRORS_IN_MESSAGE = 10;

/** Thrown by the functions that return plain values. `diagnostics` holds everything that was found. */
export class ConfigError extends Error {
  override readonly name: string = "ConfigError";
  readonly diagnostics: readonly Diagnostic[];

  constructor(diagnostics: readonly Diagnostic[]) {
    const errors = diagnostics.filter((diagnostic) => diagnostic.severity === "error");
    const lines = errors
      .slice(0, ERRORS_IN_MESSAGE)
      .map(({ span, message }) => printable(span ? `${formatLocation(span)}: ${message}` : message));
    if (errors.length > lines.length) lines.push(`and ${errors.length - lines.length} more`);
    super(lines.join("\n"));
    this.diagnostics = diagnostics;
  }
}

/** Stops with one error. */
export function refuse(code: DiagnosticCode, message: string, span?: Span, suggestion?: string): never {
  throw new ConfigError([{ code, severity: "error", message, span, suggestion }]);
}
