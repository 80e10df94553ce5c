import type { Document, ParseOptions, Source } from "@confshift/core";
import type { Report } from "@confshift/core/format";
import { readFlat } from "@confshift/flat/internal";
import { grammar } from "./grammar.js";

/** Forbidden characters are found in a pass of their own, and stale hints at the end. People read from the top. */
export function sortByPlace({ diagnostics }: Report): void {
  diagnostics.sort((a, b) => (a.span?.start ?? 0) - (b.span?.start ?? 0));
}

export function read(source: Source, report: Report, options: ParseOptions): Document {
  const document = readFlat(source, grammar, report, options.types);
  sortByPlace(report);
  return document;
}
