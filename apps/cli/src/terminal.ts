import { withoutValues } from "@confshift/convert/node-internal";
import { ConfigError, type Diagnostic, type DiagnosticCode, formatDiagnostic, type Severity } from "@confshift/core";
import { printable, printableLines } from "@confshift/core/internal";
import { attemptOn, writeAll } from "@confshift/core/node-internal";
import type { GlobalFlags, OptionTable } from "./command.js";
import { asAnnotation, asData } from "./diagnostic-forms.js";
import { withFlags } from "./flag-advice.js";
import { hasColor, isTerminal, STDERR, STDOUT } from "./streams.js";

const USAGE_OR_IO: readonly DiagnosticCode[] = [
  "usage",
  "io",
  "unknown-format",
  "unknown-encoding",
  "invalid-path",
  "invalid-schema",
];
const FEW_LOSSES = 5;
const FEW_ERRORS = 20;
/** Past this many of one kind, even a full list is read by nobody. */
const MANY = 200;
/** Characters of diagnostics in JSON. Each can repeat a long path, so their number alone is no bound. */
const LONGEST_JSON = 16 * 1024 * 1024;
const CLEAR_LINE = "\r\x1b[K";

/** Standard output, standard error and the exit code of one run. */
export class Terminal {
  exitCode = 0;
  /** No diagnostic may show a value of a file. */
  hidesValues = false;
  readonly counts: Record<Severity, number> = { error: 0, warning: 0, note: 0 };
  private flags: GlobalFlags = {};
  private options: OptionTable = {};
  private showsProgress = false;
  private readonly gathered: object[] = [];
  private gatheredSize = 0;

  configure(flags: GlobalFlags, options: OptionTable): void {
    this.flags = flags;
    this.options = options;
  }

  private get json(): boolean {
    return this.flags.diagnostics === "json";
  }

  print(data: string | Uint8Array): void {
    attemptOn("standard output", "write to", () => writeAll(STDOUT, data));
  }

  /** Prints a line meant for people. It is left out under `-q` and when diagnostics are JSON. */
  inform(line: string): void {
    if (!this.json && !this.flags.quiet) this.printError(`${printable(line)}\n`);
  }

  /** A line that the next one replaces; only on a terminal. */
  progress(line: string): void {
    if (this.json || this.flags.quiet || !isTerminal(STDERR)) return;
    this.printError(printable(line).slice(0, (process.stderr.columns || 80) - 1));
    this.showsProgress = true;
  }

  /** Shows the first few diagnostics of each kind and a count of the rest, or many more with `all`. */
  report(found: readonly Diagnostic[], { all = false } = {}): void {
    const diagnostics = found.filter(({ code, severity }) => severity === "error" || !this.flags.allow?.includes(code));
    for (const { severity } of diagnostics) this.counts[severity]++;
    const errors = diagnostics.filter(({ severity }) => severity === "error");
    if (errors.length > 0) this.fail(errors.some(({ code }) => USAGE_OR_IO.includes(code)) ? 2 : 1);
    const shown = (this.flags.quiet ? errors : diagnostics).map((each) =>
      withFlags(this.hidesValues ? withoutValues(each) : each, this.options),
    );
    if (this.json) for (const diagnostic of shown) this.gather(diagnostic);
    else if (shown.length > 0) this.printError(this.render(shown, all));
  }

  reportCrash(error: unknown): void {
    const whose = this.flags.plugin ? "its own or of a plug-in" : "its own";
    const message = `confshift failed on this input, which is a fault of ${whose}: ${String(error)}`;
    this.report([{ code: "internal", severity: "error", message }]);
  }

  /** Runs one of several pieces of work; a refusal is reported, and stops only that piece. */
  attempt<Result>(work: () => Result): Result | undefined {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof ConfigError)) throw error;
      this.report(error.diagnostics);
      return undefined;
    }
  }

  fail(code: 1 | 2): void {
    this.exitCode = Math.max(this.exitCode, code);
  }

  /** Ends the output, and gives the exit code. */
  finish(): number {
    if (this.json) this.printError(`${printableLines(JSON.stringify(this.gathered, undefined, 2))}\n`);
    else if (this.showsProgress) this.printError("");
    return this.exitCode;
  }

  private gather(diagnostic: Diagnostic): void {
    if (this.gatheredSize > LONGEST_JSON) return;
    const data = asData(diagnostic);
    this.gathered.push(data);
    this.gatheredSize += JSON.stringify(data).length;
    if (this.gatheredSize <= LONGEST_JSON) return;
    const message = "from here on, further diagnostics are not listed";
    this.gathered.push(asData({ code: "too-many-diagnostics", severity: "note", message }));
  }

  private render(diagnostics: readonly Diagnostic[], all: boolean): string {
    const color = hasColor(STDERR);
    const counts = new Map<DiagnosticCode, number>();
    const hidden = new Map<DiagnosticCode, number>();
    const lines = diagnostics.flatMap((diagnostic) => {
      const { code, severity, loss } = diagnostic;
      const count = (counts.get(code) ?? 0) + 1;
      counts.set(code, count);
      if (count <= (all ? MANY : severity === "error" && !loss ? FEW_ERRORS : FEW_LOSSES))
        return this.flags.diagnostics === "github" ? asAnnotation(diagnostic) : formatDiagnostic(diagnostic, { color });
      hidden.set(code, (hidden.get(code) ?? 0) + 1);
      return [];
    });
    for (const [code, count] of hidden)
      lines.push(`... and ${count} more [${code}]; --diagnostics json lists them all`);
    return `${lines.join("\n")}\n`;
  }

  private printError(text: string): void {
    try {
      writeAll(STDERR, this.showsProgress ? CLEAR_LINE + text : text);
    } catch {
      // There is nowhere left to say that standard error is gone, and the work can go on without it.
    }
    this.showsProgress = false;
  }
}
