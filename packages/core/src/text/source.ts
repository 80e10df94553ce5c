/** Decoded text, with what it takes to name it in a message and to save it again as it was found. */
export interface Source {
  readonly name: string;
  /** The text, without a byte-order mark. */
  readonly text: string;
  /** The encoding that the bytes had; UTF-8 when absent. */
  readonly encoding?: string;
  readonly byteOrderMark?: boolean;
  /** Every line ended in a lone CR. `text` has LF in those places. */
  readonly carriageReturns?: boolean;
}

/** A stretch of a source, in UTF-16 code units; `end` is exclusive. */
export interface Span {
  readonly source: Source;
  readonly start: number;
  readonly end: number;
}

/** Line and column count from 1; the column is in UTF-16 code units. */
export interface Location {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

export function isSource(value: unknown): value is Source {
  return typeof (value as Partial<Source> | undefined)?.text === "string";
}

/** A span that has been through JSON is its location alone. */
export function isLocation(value: unknown): value is Location {
  return typeof value === "object" && value !== null && "file" in value && "line" in value && !("source" in value);
}

export function createSource(text: string, name = "<input>"): Source {
  const byteOrderMark = text.startsWith("\ufeff");
  const body = byteOrderMark ? text.slice(1) : text;
  const carriageReturns = !body.includes("\n") && body.includes("\r");
  return { name, text: carriageReturns ? body.replaceAll("\r", "\n") : body, byteOrderMark, carriageReturns };
}

/** The inverse of `createSource`. */
export function originalText(source: Source): string {
  const body = source.carriageReturns ? source.text.replaceAll("\n", "\r") : source.text;
  return source.byteOrderMark ? `\ufeff${body}` : body;
}

const lineStartsBySource: WeakMap<Source, number[]> = new WeakMap();

export function lineStartsOf(source: Source): readonly number[] {
  let starts = lineStartsBySource.get(source);
  if (!starts) {
    starts = [0];
    for (let at = source.text.indexOf("\n"); at >= 0; at = source.text.indexOf("\n", at + 1)) starts.push(at + 1);
    lineStartsBySource.set(source, starts);
  }
  return starts;
}

/** Where a span starts. */
export function locate(span: Span): Location {
  if (isLocation(span)) return { file: span.file, line: span.line, column: span.column };
  const starts = lineStartsOf(span.source);
  let low = 0;
  let high = starts.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if ((starts[middle] ?? 0) <= span.start) low = middle;
    else high = middle - 1;
  }
  return { file: span.source.name, line: low + 1, column: span.start - (starts[low] ?? 0) + 1 };
}

/** `file:line:column` */
export function formatLocation(span: Span): string {
  const { file, line, column } = locate(span);
  return `${file}:${line}:${column}`;
}

export function textOf(span: Span): string {
  return span.source.text.slice(span.start, span.end);
}
