import type { Path } from "../model/format-path.js";
import { printable } from "../text/characters.js";
import { formatLocation, isLocation, isSource, locate, type Span } from "../text/source.js";
import { type Advice, adviceText } from "./advice.js";
import type { DiagnosticCode } from "./codes.js";
import { concealSource } from "./conceal.js";
import { withoutSecrets } from "./secret-messages.js";

export type Severity = "error" | "warning" | "note";

/** What a conversion loses: a value that cannot be written, one that changes on the way, or comments. */
export type Loss = "unwritable" | "changed" | "comments";

export interface Diagnostic {
  readonly code: DiagnosticCode;
  readonly severity: Severity;
  readonly message: string;
  readonly span?: Span;
  /** The span gives only a place. Its line is about something else, and is not shown. */
  readonly frameless?: boolean;
  /** Where one diagnostic speaks for several lines: the offsets of the others, in the same source. */
  readonly alsoAt?: readonly number[];
  readonly path?: Path;
  readonly suggestion?: string;
  /** The suggestion in parts, where it names options. */
  readonly advice?: Advice;
  readonly loss?: Loss;
}

/** A diagnostic as it is reported. A suggestion that names options is given in parts. */
export interface Finding extends Omit<Diagnostic, "suggestion"> {
  readonly suggestion?: string | Advice;
}

export function toDiagnostic(finding: Finding): Diagnostic {
  const { suggestion } = finding;
  if (typeof suggestion !== "object") return finding as Diagnostic;
  return { ...finding, suggestion: adviceText(suggestion), advice: suggestion };
}

export function isDiagnostic(value: unknown): value is Diagnostic {
  const { message, span } = Object(value) as Partial<Diagnostic>;
  return typeof message === "string" && (!span || isSource(span.source) || isLocation(span));
}

const ERRORS_IN_MESSAGE = 10;

/** Thrown by the functions that return plain values. `diagnostics` holds everything that was found. */
export class ConfigError extends Error {
  override readonly name: string = "ConfigError";
  readonly diagnostics: readonly Diagnostic[];
  /** The place of the first error that has one. */
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;

  constructor(diagnostics: readonly Diagnostic[]) {
    if (!Array.isArray(diagnostics) || !diagnostics.every(isDiagnostic)) {
      refuse("usage", "a ConfigError is made from a list of diagnostics");
    }
    const errors = diagnostics.filter((diagnostic) => diagnostic.severity === "error");
    const lines = errors
      .slice(0, ERRORS_IN_MESSAGE)
      .map(({ span, message }) => printable(span ? `${formatLocation(span)}: ${message}` : message));
    if (errors.length > lines.length) lines.push(`and ${errors.length - lines.length} more`);
    super(lines.join("\n"));
    this.diagnostics = diagnostics;
    for (const { span } of diagnostics) concealSource(span);
    const first = errors.find(({ span }) => span)?.span;
    if (first) Object.assign(this, locate(first));
  }

  /** An error's message is otherwise left out of its JSON. */
  toJSON(): object {
    return { ...this, message: this.message };
  }
}

/** `instanceof` would miss the errors of a plug-in, which has a copy of this package to itself. */
export function isConfigError(error: unknown): error is ConfigError {
  return error instanceof Error && error.name === "ConfigError" && "diagnostics" in error;
}

/** Stops with one error. */
export function refuse(code: DiagnosticCode, message: string, span?: Span, suggestion?: string | Advice): never {
  throw new ConfigError([withoutSecrets(toDiagnostic({ code, severity: "error", message, span, suggestion }))]);
}

/** Whether a warning says what a conversion would do to a file. That is of no concern to one who only reads or checks it. */
export function isAboutConverting({ code }: Diagnostic): boolean {
  return code === "order-changed" || code === "include-conditional";
}
