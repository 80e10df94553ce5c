import type { Document, Source, TypeMode } from "@confshift/core";
import type { Report } from "@confshift/core/format";
import { FlatComments } from "./comments.js";
import type { Grammar } from "./dialect.js";
import { FlatDataReader, readFlatData } from "./read-data.js";

/** Builds the tree of a flat file, with its comments, for a format that drives its own scanner. */
export class FlatReader extends FlatDataReader {
  constructor(source: Source, grammar: Grammar, report: Report, types?: TypeMode) {
    super(source, grammar, report, types, new FlatComments());
  }
}

export function readFlat(source: Source, grammar: Grammar, report: Report, types?: TypeMode): Document {
  return readFlatData(source, grammar, report, types, new FlatComments());
}
