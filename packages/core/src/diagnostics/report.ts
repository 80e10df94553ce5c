import { LIMITS } from "../limits.js";
import type { Source, Span } from "../text/source.js";
import { option } from "./advice.js";
import type { DiagnosticCode } from "./codes.js";
import { concealSource } from "./conceal.js";
import { type Diagnostic, type Finding, isConfigError, type Loss, type Severity, toDiagnostic } from "./diagnostic.js";
import { withoutSecret, withoutSecrets } from "./secret-messages.js";
import { templateErrorNear } from "./templates.js";

/** `strict` refuses every loss; `lossy` leaves out what cannot be written. */
export type LossPolicy = "default" | "strict" | "lossy";

export interface LossOptions {
  loss?: LossPolicy;
  /** The codes of the losses that `strict` lets pass. They are reported as by default. */
  allow?: readonly DiagnosticCode[];
}

const SEVERITIES: Record<Loss, Record<LossPolicy, Severity>> = {
  unwritable: { default: "error", lossy: "warning", strict: "error" },
  changed: { default: "warning", lossy: "warning", strict: "error" },
  comments: { default: "note", lossy: "note", strict: "error" },
};

/** Masking takes time. Past so many diagnostics of a code, which is all that Node logs of a list, it waits until one is shown. */
const MOST_MASKED = 100;

type Details = Pick<Finding, "path" | "suggestion" | "frameless" | "alsoAt">;

/** Gathers the diagnostics of one operation, and grades losses by the caller's policy. */
export class Report {
  readonly diagnostics: Diagnostic[] = [];
  failed = false;
  private readonly counts: Map<DiagnosticCode, number> = new Map();
  private readonly secrets: Set<string> = new Set();

  /** For each source with a syntax error, whether a template caused the first. */
  private readonly isTemplate: Map<Source, boolean> = new Map();

  constructor(private readonly options: LossOptions = {}) {}

  add(finding: Finding): void {
    const diagnostic = this.blamingTemplate(toDiagnostic(finding));
    if (!diagnostic) return;
    const { code, span, loss } = diagnostic;
    const severity = loss ? SEVERITIES[loss][this.strictnessFor(code)] : diagnostic.severity;
    const count = (this.counts.get(code) ?? 0) + 1;
    this.counts.set(code, count);
    if (count <= LIMITS.diagnostics || (severity === "error" && !this.failed)) {
      concealSource(span);
      const said = count <= MOST_MASKED ? this.masked(diagnostic) : diagnostic;
      this.diagnostics.push(severity === said.severity ? said : { ...said, severity });
    } else if (count === LIMITS.diagnostics + 1) {
      concealSource(span);
      const message = `from here on, further "${code}" diagnostics are not listed`;
      this.diagnostics.push({ code: "too-many-diagnostics", severity: "note", message, span });
    }
    if (severity === "error") this.failed = true;
  }

  /** Keeps a secret that no file has yet, such as the new value of an edit, out of the diagnostics to come. */
  hide(secret: string): void {
    this.secrets.add(secret);
  }

  private masked(diagnostic: Diagnostic): Diagnostic {
    return [...this.secrets].reduce((rest, secret) => withoutSecret(rest, secret, true), withoutSecrets(diagnostic));
  }

  /** Where a template caused a file's first syntax error, the others follow from it, and it alone is named. */
  private blamingTemplate(diagnostic: Diagnostic): Diagnostic | undefined {
    const { code, span } = diagnostic;
    if (span && this.isTemplate.get(span.source)) return undefined;
    if (code !== "syntax" || !span?.source || this.isTemplate.has(span.source)) return diagnostic;
    const template = templateErrorNear(span);
    this.isTemplate.set(span.source, template !== undefined);
    return template ?? diagnostic;
  }

  private strictnessFor(code: DiagnosticCode): LossPolicy {
    const { loss = "default", allow } = this.options;
    return loss === "strict" && allow?.includes(code) ? "default" : loss;
  }

  addAll(diagnostics: readonly Diagnostic[]): void {
    for (const diagnostic of diagnostics) this.add(diagnostic);
  }

  error(code: DiagnosticCode, message: string, span: Span | undefined, details?: Details): void {
    this.add({ code, severity: "error", message, span, ...details });
  }

  warn(code: DiagnosticCode, message: string, span: Span | undefined, details?: Details): void {
    this.add({ code, severity: "warning", message, span, ...details });
  }

  note(code: DiagnosticCode, message: string, span: Span | undefined, details?: Details): void {
    this.add({ code, severity: "note", message, span, ...details });
  }

  /** Reports a value that is written in a changed form. */
  changed(code: DiagnosticCode, message: string, span: Span | undefined, details?: Details): void {
    this.add({ code, severity: "warning", message, span, loss: "changed", ...details });
  }

  /** Something cannot be written; the caller leaves it out and goes on. */
  unwritable(cause: string, span: Span | undefined, details?: Details): void {
    const { loss = "default" } = this.options;
    const message = loss === "lossy" ? `${cause}; it is left out` : cause;
    const advice = loss === "default" ? [option("loss", "lossy"), " leaves it out"] : undefined;
    const suggestion = details?.suggestion ?? advice;
    this.add({ code: "unwritable", severity: "error", message, span, loss: "unwritable", ...details, suggestion });
  }

  /** Runs `work`; a refusal that it throws is recorded. Gives no result once any error is on record. */
  attempt<Result>(work: () => Result): Result | undefined {
    try {
      const result = work();
      return this.failed ? undefined : result;
    } catch (error) {
      if (!isConfigError(error)) throw error;
      this.addAll(error.diagnostics);
      return undefined;
    }
  }
}
