import type { Document, ParseOptions, Source } from "@confshift/core";
import type { Report } from "@confshift/core/format";
import { FlatDataReader, FlatReader } from "@confshift/flat/internal";
import { grammar } from "./grammar.js";
import { scanWithIncludes } from "./includes/expand.js";
import { reportIncludeOrder } from "./includes/order.js";

function readWith(reader: FlatDataReader, source: Source, report: Report, { includes }: ParseOptions): Document {
  scanWithIncludes(source, reader, report, includes);
  const document = reader.finish();
  reportIncludeOrder(document.root, report, includes !== undefined);
  return document;
}

export function read(source: Source, report: Report, options: ParseOptions): Document {
  return readWith(new FlatReader(source, grammar, report, options.types), source, report, options);
}

/** As `read`, without the comments, which makes for a smaller bundle. */
export function readData(source: Source, report: Report, options: ParseOptions): Document {
  return readWith(new FlatDataReader(source, grammar, report, options.types), source, report, options);
}
