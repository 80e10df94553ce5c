import { LIMITS, type Source } from "@confshift/core";
import { lineEnd, type Report } from "@confshift/core/format";
import { codePointName, lineStartsOf } from "@confshift/core/internal";
import { parse, TomlError } from "smol-toml";

/** smol-toml stops at the first error, so each further one costs two more passes. */
const MOST_ERRORS = 20;

function firstError(text: string): TomlError | undefined {
  try {
    parse(text, { integersAsBigInt: "asNeeded", maxDepth: LIMITS.depth });
    return undefined;
  } catch (error) {
    if (error instanceof TomlError) return error;
    throw error;
  }
}

function causeOf(error: TomlError, text: string, at: number): string {
  const cause = (error.message.split("\n", 1)[0] ?? "").replace("Invalid TOML document: ", "");
  if (!cause.startsWith("control characters")) return cause;
  const isLineEnd = text[at] === "\n" || text.startsWith("\r\n", at);
  return isLineEnd ? "this string is not closed on its line" : `${cause} (${codePointName(text.charAt(at))})`;
}

/** Whether the rest of the file can be checked without this line. */
function standsAlone(line: string, before: string): boolean {
  const balance = line.split(/[[{]/).length - line.split(/[\]}]/).length;
  return balance === 0 && !/^\s*\[|"""|'''/.test(line) && !firstError(before);
}

/** Reports the errors that smol-toml finds. After each, it tries again with the bad line blanked out. */
export function reportSyntaxErrors(source: Source, report: Report): void {
  let { text } = source;
  for (let count = 0; count < MOST_ERRORS; count++) {
    const error = firstError(text);
    if (!error) return;
    const start = lineStartsOf(source)[error.line - 1] ?? 0;
    const end = lineEnd(text, start);
    const at = Math.min(start + error.column - 1, text.length);
    report.error("syntax", causeOf(error, text, at), { source, start: at, end: at + 1 });
    if (!standsAlone(text.slice(start, end), text.slice(0, start))) return;
    text = text.slice(0, start) + " ".repeat(end - start) + text.slice(end);
  }
}

/** The text of a quoted string; undefined if it is not valid. A line break in it is LF, whatever the file uses. */
export function decodeString(written: string): string | undefined {
  try {
    return parse(`text = ${written.replaceAll("\r\n", "\n")}`).text as string;
  } catch (error) {
    if (error instanceof TomlError) return undefined;
    throw error;
  }
}
