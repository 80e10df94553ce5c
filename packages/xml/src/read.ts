import type { Document, ParseOptions, Source } from "@confshift/core";
import { mapNode, type Report, refuse } from "@confshift/core/format";
import { parseMarkup } from "./parse-markup.js";
import { TreeBuilder } from "./tree-builder.js";

export function read(source: Source, _: Report, { types = "safe" }: ParseOptions): Document {
  if (source.text.trim() === "")
    refuse("syntax", "the file is empty, but XML needs a root element", { source, start: 0, end: 0 });
  const builder = new TreeBuilder(source, types);
  parseMarkup(source, builder);
  return builder.document();
}

/** An empty file takes its root element from the first edit. */
export function readForEdit(source: Source, report: Report, options: ParseOptions): Document {
  return source.text.trim() === ""
    ? { root: mapNode([], { source, start: 0, end: 0 }) }
    : read(source, report, options);
}
