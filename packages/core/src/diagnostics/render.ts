import { formatPath } from "../model/format-path.js";
import { printable } from "../text/characters.js";
import { formatLocation, lineStartsOf, locate, type Span } from "../text/source.js";
import type { Diagnostic, Severity } from "./diagnostic.js";
import { withoutSecrets } from "./secret-messages.js";
import { maskedPart, withoutUrlPasswords } from "./secrets.js";

const STYLES: Record<Severity | "margin", string> = { error: "1;31", warning: "1;33", note: "1;36", margin: "2" };
const CONTEXT_BEFORE = 60;
const FRAME_WIDTH = 110;
const WIDE = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60]/g;

type Paint = (style: keyof typeof STYLES, text: string) => string;

function shown(text: string): string {
  return printable(text).replaceAll("\t", "  ");
}

function columnsOf(text: string): number {
  return text.length + (text.match(WIDE)?.length ?? 0);
}

/** What is said of a whole file, or of a key that is missing, has no line of its own to show. */
function isAboutNoLine({ code, frameless }: Diagnostic, { source: { text }, start, end }: Span): boolean {
  const isWhole = start === 0 && (end === 0 || (end >= text.trimEnd().length && text.lastIndexOf("\n", end - 2) > 0));
  return frameless || text === "" || code === "key-not-found" || (isWhole && code !== "syntax");
}

/** A diagnostic as it may go into a log. A key can hold a secret too, as git's `url."https://me:secret@host"` does. */
export function forLog(diagnostic: Diagnostic): Diagnostic {
  const path = diagnostic.path?.map((step) => (typeof step === "string" ? withoutUrlPasswords(step) : step));
  return { ...withoutSecrets(diagnostic), path };
}

/** The span's first line with carets under the span; a long line is cut to the part around it. */
function codeFrame(span: Span, diagnostic: Diagnostic, paint: Paint): string[] {
  const { text } = span.source;
  const { severity, path } = diagnostic;
  const { line, column } = locate(span);
  const lineStart = span.start - column + 1;
  const lineEnd = lineStartsOf(span.source)[line] ?? text.length;
  const from = Math.max(lineStart, span.start - CONTEXT_BEFORE);
  const to = Math.min(lineEnd, from + FRAME_WIDTH);
  const part = maskedPart({ source: span.source, start: from, end: to }, path).replace(/\r?\n?$/, "");
  const before = (from > lineStart ? "..." : "") + shown(part.slice(0, span.start - from));
  const rest = part.slice(span.start - from);
  const carets = "^".repeat(Math.max(1, columnsOf(shown(rest.slice(0, span.end - span.start)))));
  const number = String(line);
  return [
    `${paint("margin", `  ${number} |`)} ${before}${shown(rest)}${to < lineEnd ? "..." : ""}`,
    `${paint("margin", `  ${" ".repeat(number.length)} |`)} ${" ".repeat(columnsOf(before))}${paint(severity, carets)}`,
  ];
}

/** `file:line:column`, the cause and a code frame. No control character from the file reaches the result. */
export function formatDiagnostic(diagnostic: Diagnostic, options: { color?: boolean } = {}): string {
  const { code, severity, span, path, message, suggestion } = forLog(diagnostic);
  const paint: Paint = (style, text) => (options.color ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text);
  const place = span ? `${printable(formatLocation(span))}: ` : "";
  const subject = path?.length ? `${printable(formatPath(path)).slice(0, 200)}: ` : "";
  const lines = [
    `${place}${paint(severity, severity)}: ${subject}${printable(message)} ${paint("margin", `[${code}]`)}`,
  ];
  if (span?.source && !isAboutNoLine(diagnostic, span)) lines.push(...codeFrame(span, diagnostic, paint));
  if (suggestion) lines.push(`  help: ${printable(suggestion)}`);
  return lines.join("\n");
}
