import type { ScalarNode } from "@confshift/core";
import type { Capacity } from "@confshift/core/format";
import { isNonFinite, quote } from "@confshift/core/internal";

/** What JSON and JSON5 write differently. */
export interface Notation {
  readonly capacity: Capacity;
  /** What follows the last member, where each has a line of its own. */
  readonly lastComma: "," | "";
  key(key: string): string;
  scalar(node: ScalarNode): string;
}

export function isBare({ kind }: ScalarNode): boolean {
  return kind === "integer" || kind === "boolean" || kind === "float" || kind === "null";
}

export const JSON_NOTATION: Notation = {
  capacity: {
    format: "json",
    unwritable: ({ kind, text }) => (kind === "float" && isNonFinite(text) ? `JSON has no ${text}` : undefined),
    changes: (node) =>
      node.kind === "string" || isBare(node) ? undefined : "JSON has no dates or times; this one becomes a string",
  },
  lastComma: "",
  key: quote,
  scalar: (node) => (isBare(node) ? node.text : quote(node.text)),
};
