import { formatPath } from "../model/format-path.js";
import { excerpt, printable, quote } from "../text/characters.js";
import { formatLocation, lineStartsOf, locate, type Span } from "../text/source.js";
import type { Diagnostic, Severity } from "./diagnostic.js";
import { isSecretName, maskedPart } from "./secrets.js";

const STYLES: Record<Severity | "margin", string> = { error: "1;31", warning: "1;33", note: "1;36", margin: "2" };
const CONTEXT_BEFORE = 60;
const FRAME_WIDTH = 110;
const SHORTEST_BARE_SECRET = 6;
const WIDE = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60]/g;

type Paint = (style: keyof typeof STYLES, text: string) => string;

function shown(text: string): string {
  return printable(text).replaceAll("\t", "  ");
}

function columnsOf(text: string): number {
  return text.length + (text.match(WIDE)?.length ?? 0);
}

function isUnderSecretName({ path }: Diagnostic): boolean {
  return path?.some(isSecretName) ?? false;
}

/** What is said of a whole file, or of a key that is missing, has no line of its own to show. */
function isAboutNoLine({ code, frameless }: Diagnostic, { source: { text }, start, end }: Span): boolean {
  const isWhole = start === 0 && (end === 0 || (end >= text.trimEnd().length && text.lastIndexOf("\n", end - 2) > 0));
  return frameless || text === "" || code === "key-not-found" || (isWhole && code !== "syntax");
}

/** A message may quote the value that it is about. Where that is a secret, it is masked there too. */
export function withoutSecrets(diagnostic: Diagnostic): Diagnostic {
  const { span, message, suggestion } = diagnostic;
  if (!span?.source) return diagnostic;
  const end = Math.min(span.end, span.start + FRAME_WIDTH);
  const [written = ""] = span.source.text.slice(span.start, end).split(/\r?\n/, 1);
  const masked = maskedPart(span.source, span.start, end, isUnderSecretName(diagnostic));
  if (masked === written || /[^*]/.test(masked)) return diagnostic;
  const value = written.replace(/^(["'`])(.*)\1$/, "$2");
  // A long value is quoted by its start. A very short one would be found in any word.
  const forms = [quote(value), excerpt(value), ...(value.length >= SHORTEST_BARE_SECRET ? [value] : [])];
  const mask = (text: string): string => forms.reduce((rest, form) => rest.replaceAll(form, "***"), text);
  return { ...diagnostic, message: mask(message), suggestion: suggestion && mask(suggestion) };
}

/** The span's first line with carets under the span; a long line is cut to the part around it. */
function codeFrame(span: Span, diagnostic: Diagnostic, paint: Paint): string[] {
  const { text } = span.source;
  const { severity } = diagnostic;
  const { line, column } = locate(span);
  const lineStart = span.start - column + 1;
  const lineEnd = lineStartsOf(span.source)[line] ?? text.length;
  const from = Math.max(lineStart, span.start - CONTEXT_BEFORE);
  const to = Math.min(lineEnd, from + FRAME_WIDTH);
  const part = maskedPart(span.source, from, to, isUnderSecretName(diagnostic));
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
  const { code, severity, span, path } = diagnostic;
  const { message, suggestion } = withoutSecrets(diagnostic);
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
