import { ok } from "node:assert";
import { type FormatName, formats } from "@confshift/convert";
import { formatDiagnostic, type Node } from "@confshift/core";

export const FORMAT_NAMES = Object.keys(formats) as FormatName[];
/** The formats that hold a map of any depth and give it back. */
export const NESTING_FORMATS: FormatName[] = FORMAT_NAMES.filter(
  (name) => !["jsonl", "env", "properties", "xml"].includes(name),
);

export function treeOf(text: string, format: FormatName): Node {
  const { document, diagnostics } = formats[format].parse(text);
  ok(document, `${format} does not read:\n${text}\n${diagnostics.map((found) => formatDiagnostic(found)).join("\n")}`);
  return document.root;
}
