import type { Source, Span } from "@confshift/core";
import { type Report, textOf } from "@confshift/core/format";
import { endOfMatch, type LineListener } from "@confshift/flat/internal";
import { adviceOnDialect, differingFromDotenv, whoReads } from "./agreement.js";
import { emitAsComments, emitSetting, headOf, scanLines, type Value } from "./lines.js";
import { bareValue, joinPieces } from "./program.js";
import { closeOfQuote, dotenv } from "./programs/dotenv.js";

// A plain .env file is read as dotenv reads it, with what it takes to keep its meaning for the other programs.

/** What sh and dotenv-expand replace outside single quotes. */
const REFERENCE = /\$[\w{(@*#?!$-]/;

/** What the writer puts after a value, so that no program takes the lines below for more of it. It goes with the value. */
const GUARD = /(?:(?<=\\) | #["']|(?<=\\') # 'ends here)(?= #|\r?\n|$)/y;

/** Programs part ways over backslashes, and over quotes that do not simply enclose the value. */
function reportOtherReadings(written: string, span: Span, report: Report): void {
  if (/^(?:[^\\'"`]*|"[^\\"]*"|'[^\\']*')$/.test(written)) return;
  const programs = differingFromDotenv(written);
  const [first] = programs;
  if (!first) return;
  // Whoever writes \n means a line break, and hardly has sh in mind.
  const severity =
    differingFromDotenv(written.replaceAll("\\n", "")).length > 0 || written[0] !== '"' ? "warning" : "note";
  const message = `${whoReads(programs)} the quotes or backslashes of this value otherwise; it is read as dotenv reads it`;
  report.add({ code: "reads-differently", severity, message, span, suggestion: adviceOnDialect(first, "from") });
}

function readWritten(source: Source, start: number, report: Report): Value {
  const { pieces, end, isQuoted } = dotenv.read(source.text, start);
  const text = joinPieces(pieces);
  const written = source.text.slice(start, end).replaceAll("\r\n", "\n");
  const guarded = /[\\'"]/.test(text) ? endOfMatch(GUARD, source.text, end) : undefined;
  const span = { source, start, end: guarded ?? end };
  const whole = written + source.text.slice(end, span.end);
  const quote = /^["'`]/.exec(written)?.[0];
  if (quote && !written.includes(quote, 1))
    report.warn("doubtful-line", "this quote is not closed, so it is read as text", span);
  else reportOtherReadings(whole, span, report);
  const form = isQuoted ? "quoted" : "bare";
  if (guarded !== undefined && (!isQuoted || quote === "'")) return { text, span, form, spelling: whole };

  const hasEscape = quote === '"' && /\\["\\$`]/.test(isQuoted ? written.slice(0, -1) : written);
  const isLive = (!isQuoted || quote === '"') && (REFERENCE.test(text) || hasEscape || /^~(?:\/|$)/.test(written));
  const needsItsForm = !isQuoted && (isLive ? /["'\\]|^~/.test(text) : text.includes("'") && /["`]/.test(text));
  const needsBackticks = isQuoted && quote === "`" && text.includes("'");
  const remark = needsItsForm || needsBackticks ? "verbatim" : isLive ? "expands" : undefined;
  // A quote that is left open could find its partner in whatever is written below it.
  const isClosed = closeOfQuote(written, 0) === written.length && !/^'.*'.*'$|\\.$/s.test(written);
  return { text, span, form, spelling: written && (!quote || isClosed) ? whole : undefined, remark };
}

function readValue(source: Source, start: number, report: Report): Value {
  const { text } = source;
  const value = readWritten(source, start, report);
  const { end } = value.span;
  if (text[end] !== "#" || /[ \t]/.test(text.charAt(end - 1))) return value;
  if (value.form === "quoted" && closeOfQuote(text, start) === end) return value;
  // All that sh takes for the value goes when the value is replaced.
  const cut = { source, start: end, end: end + bareValue(text, end, /[ \t]#/).length };
  const suggestion = "put the value in quotes, or a space before the comment";
  report.changed("doubtful-line", 'the value ends at this "#", as dotenv reads it; sh reads on', cut, { suggestion });
  const span = { ...cut, start };
  return { ...value, span, spelling: textOf(span) };
}

export function scan(source: Source, listener: LineListener, report: Report): void {
  scanLines(source, listener, report, (line) => {
    const head = headOf(line, dotenv);
    if (!head) {
      report.changed("doubtful-line", "this line is no NAME=value, so dotenv skips it; it is read as a comment", line);
      return emitAsComments(line, listener);
    }
    const value = readValue(source, head.end, report);
    return emitSetting(head, value, value.span.end, listener);
  });
}
