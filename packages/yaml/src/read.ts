import type { Document, ParseOptions, Source } from "@confshift/core";
import type { Report } from "@confshift/core/format";
import { eventsOf } from "./parse.js";
import { TreeBuilder } from "./tree-builder.js";

export function read(source: Source, report: Report, options: ParseOptions): Document {
  return new TreeBuilder(source, eventsOf(source), report, options).build();
}
