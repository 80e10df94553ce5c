import type { Span } from "@confshift/core";
import { lineEnd, type Report, textOf } from "@confshift/core/format";
import { endOfMatch, type LineListener, type Scan } from "@confshift/flat/internal";
import { readAlone } from "./agreement.js";
import { emitAsComments, emitSetting, headOf, scanLines, type Value } from "./lines.js";
import { joinPieces, type Program, type Reading, referencesIn, takesExport } from "./program.js";
import { endOfCommand } from "./programs/sh-commands.js";
import { textWithReferences } from "./references.js";

export function meaningOf(
  { pieces, isQuoted, isVerbatim }: Reading,
  written: string,
): Pick<Value, "text" | "form" | "remark" | "caveat"> {
  const caveat = "the program works this value out; it is written as it is spelled";
  if (isVerbatim) return { text: written, form: "quoted", remark: "verbatim", caveat };
  const form = isQuoted ? "quoted" : "bare";
  if (referencesIn(pieces).length === 0) return { text: joinPieces(pieces), form };
  return { text: textWithReferences(pieces), form, remark: "expands" };
}

class DialectScanner {
  constructor(
    private readonly program: Program,
    private readonly listener: LineListener,
    private readonly report: Report,
  ) {}

  /** Gives an offset in the last line that it took. */
  scanLine(line: Span): number {
    const { program, report } = this;
    const { source } = line;
    const head = headOf(line, program);
    if (!head) return this.scanNameAlone(line) ?? this.scanOther(line, "this line is no NAME=value");
    const reading = program.read(source.text, head.end);
    const span = { source, start: head.end, end: reading.end };
    if (reading.fault) return this.scanOther({ ...line, end: lineEnd(source.text, span.end) }, reading.fault, span);
    const rest = endOfMatch(program.afterValue, source.text, span.end);
    if (rest === undefined)
      return this.scanOther({ ...line, end: lineEnd(source.text, span.end) }, "more follows this value");
    const after = { source, start: span.end, end: rest };
    if (textOf(after).includes("export"))
      report.note("respelled", "this export is not carried over by a conversion", after);
    const written = textOf(span).replaceAll("\r\n", "\n");
    // After a last backslash, a value may end only because the file does.
    const spelling = written && (!/\\.?$/s.test(written) || readAlone(program, written)) ? written : undefined;
    const isOpen = written.endsWith("\\\n");
    return emitSetting(head, { ...meaningOf(reading, written), span, spelling, isOpen }, rest, this.listener);
  }

  private scanNameAlone(line: Span): number | undefined {
    const { takesNameAlone, names, title } = this.program;
    const prefix = (takesExport(this.program) && /^export[ \t]+/.exec(textOf(line))?.[0]) || "";
    const keySpan = { ...line, start: line.start + prefix.length };
    const name = textOf(keySpan);
    if (!takesNameAlone || !names.test(name)) return undefined;
    const span = { ...line, start: line.end };
    const caveat = `to ${title}, a name alone has no value of its own; it is written as an empty value`;
    const value: Value = { text: "", span, form: "absent", remark: "verbatim", caveat };
    return emitSetting({ name, keySpan, prefix, end: line.end }, value, line.end, this.listener);
  }

  private scanOther(lines: Span, cause: string, faulty?: Span): number {
    const { program, report } = this;
    if (program.otherLines === "rejects" || (faulty && program.otherLines === "runs")) {
      report.error("syntax", `${cause}, so ${program.title} rejects the file`, faulty ?? lines);
      return lines.source.text.length;
    }
    if (program.otherLines === "skips") {
      report.changed("doubtful-line", `${cause}, so ${program.title} skips it; it is read as a comment`, lines);
      return emitAsComments(lines, this.listener);
    }
    const command = { ...lines, end: endOfCommand(lines.source.text, lines.start) };
    report.changed("doubtful-line", "this is a command, and no plain assignment; it is read as a comment", command);
    return emitAsComments(command, this.listener);
  }
}

/** Reads a file as one program does. */
export function scannerOf(program: Program): Scan {
  return (source, listener, report) => {
    const scanner = new DialectScanner(program, listener, report);
    scanLines(source, listener, report, (line) => scanner.scanLine(line));
  };
}
