import type { Document, ParseOptions, Source } from "@confshift/core";
import type { Report } from "@confshift/core/format";
import { scan } from "./syntax/scan.js";
import { followSources } from "./syntax/sources.js";
import { buildTree } from "./tree/build.js";

export function read(source: Source, report: Report, { includes, types }: ParseOptions): Document {
  const own = scan(source, report);
  const script = includes ? followSources(own, source, includes, report) : own;
  return buildTree(script, { source, start: 0, end: source.text.length }, report, types);
}
