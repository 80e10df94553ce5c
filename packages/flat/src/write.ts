import type { Document, ScalarNode, StringifyOptions } from "@confshift/core";
import { type Capacity, fitDocument, indentUnit, linesAbove, mapNode, type Report } from "@confshift/core/format";
import { isStream } from "@confshift/core/internal";
import { type Dialect, NO_PARENTS } from "./dialect.js";
import { flatten } from "./flatten.js";
import { givenSpelling } from "./spelling.js";

import { FlatWriter, type Place } from "./writer.js";

/** A root that is no map is written under this key. */
const ROOT_KEY = "value";

function capacityOf(dialect: Dialect, options: StringifyOptions): Capacity {
  const needsSpelling = (node: ScalarNode): boolean => node.kind === "string" && !givenSpelling(node, dialect);
  return {
    format: dialect.format,
    unwritable(node) {
      if (options.hints === false && node.kind === "string" && dialect.canHold?.(node.text) === false)
        return `without hints, ${dialect.title} cannot hold a NUL or half of a surrogate pair`;
      return dialect.unwritable && needsSpelling(node) ? dialect.unwritable(node.text) : undefined;
    },
  };
}

export function writeFlat(original: Document, dialect: Dialect, report: Report, options: StringifyOptions): string {
  const document = fitDocument(original, capacityOf(dialect, options), report);
  const { flatKey, title } = dialect;
  const whole = document.root.kind === "map" ? document.root : mapNode([{ key: ROOT_KEY, value: document.root }]);
  const root = flatKey ? flatten(whole, flatKey, title, report) : whole;
  const isWrapped = whole !== document.root && root === whole;
  const indent = dialect.indent ? indentUnit(options, dialect.indent) : "";
  const place: Place = { section: [], parents: NO_PARENTS };
  const layout = { indent, separator: dialect.separator ?? " = ", blankBeforeHeader: true, isConversion: true };
  const writer = new FlatWriter(dialect, report, options, layout, { open: place.section, path: [] });
  const members = writer.planner.ofMap(root.entries, place.section);
  if (isWrapped) for (const member of members) member.hint = { root: true, stream: isStream(document.root) };
  return writer.out.document(document, () => {
    if (dialect.openingHint) {
      writer.out.line(`${dialect.commentMarker} confshift: ${dialect.openingHint}`);
      writer.out.blank();
    }
    writer.out.comments(linesAbove(root.comments));
    writer.writeMembers(members, place);
    writer.writeWaiting();
    writer.out.comments(root.comments?.after);
  });
}
