import type { Source } from "@confshift/core";
import type { Report } from "@confshift/core/format";
import { declaredEncoding } from "./escapes.js";
import { warnOfPrefixes } from "./prefixes.js";
import { read } from "./read.js";

/** confshift goes by the bytes where they contradict the declaration. Most programs refuse the file. */
function checkDeclaration(source: Source, report: Report): void {
  const { text, encoding } = source;
  const declared = declaredEncoding(text);
  const isWide = (name: string): boolean => /^(?:utf-?(?:16|32)|ucs|unicode|iso-10646)/i.test(name);
  if (!declared || !encoding || isWide(declared) === isWide(encoding)) return;
  const start = text.indexOf(declared, text.indexOf("encoding"));
  const message = `the file is in ${encoding.toUpperCase()}, so most readers of XML will reject this declaration`;
  report.warn("invalid-encoding", message, { source, start, end: start + declared.length });
}

export function lint(source: Source, report: Report): void {
  checkDeclaration(source, report);
  warnOfPrefixes(read(source, report, {}).root, report);
}
