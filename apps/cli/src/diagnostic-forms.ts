import { type Diagnostic, formatPath, locate, type Severity } from "@confshift/core";
import { forLog, printable } from "@confshift/core/internal";

const COMMANDS: Readonly<Record<Severity, string>> = { error: "error", warning: "warning", note: "notice" };

interface DiagnosticData extends Pick<Diagnostic, "code" | "severity" | "message" | "suggestion" | "loss"> {
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
  readonly endLine?: number;
  readonly endColumn?: number;
  readonly path?: string;
}

/** For `--diagnostics json`. */
export function asData(diagnostic: Diagnostic): DiagnosticData {
  const { code, severity, message, span, path, suggestion, loss } = forLog(diagnostic);
  const end = span && locate({ ...span, start: span.end });
  const place = span && { ...locate(span), endLine: end?.line, endColumn: end?.column };
  return { code, severity, message, ...place, path: path && formatPath(path), suggestion, loss };
}

/** For `--diagnostics github`: one line, in which no text of a file can end the annotation or start another. */
export function asAnnotation(diagnostic: Diagnostic): string {
  const { code, severity, message, file, line, column, endLine, endColumn, path, suggestion } = asData(diagnostic);
  // GitHub takes columns only within one line, and counts the last one in.
  const columns = column && line === endLine && { col: column, endColumn: Math.max(column, (endColumn ?? 0) - 1) };
  const properties = Object.entries({ file: file?.replace(/^\.\//, ""), line, ...columns, title: code })
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}=${printable(String(value)).replace(/[%:,]/g, encodeURIComponent)}`);
  const lines = [path ? `${path}: ${message}` : message, ...(suggestion ? [`help: ${suggestion}`] : [])];
  const text = lines.map((each) => printable(each).replaceAll("%", "%25")).join("%0A");
  return `::${COMMANDS[severity]} ${properties.join(",")}::${text}`;
}
