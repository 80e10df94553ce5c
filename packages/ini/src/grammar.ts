import type { Node } from "@confshift/core";
import { scalarNode } from "@confshift/core/format";
import { type Grammar, numberingRepeats, type Scan } from "@confshift/flat/internal";
import { scanLines } from "./scan.js";
import type { Syntax } from "./syntax.js";

function readFully(text: string): Node | undefined {
  if (/^(?:true|yes|on)$/i.test(text)) return scalarNode("boolean", "true");
  if (/^(?:false|no|off)$/i.test(text)) return scalarNode("boolean", "false");
  return text === "null" ? scalarNode("null", "null") : undefined;
}

/** `format` is the name under which values keep their spelling. */
export function grammarOf(syntax: Syntax, format: string): Grammar {
  const { isSectionList = () => false } = syntax;
  const scan: Scan = (source, listener, report) => scanLines(syntax, source, listener, report);
  return { ...syntax, format, scan: numberingRepeats(scan, isSectionList), keepsEmptySections: true, readFully };
}
