import type { Node, ScalarNode } from "@confshift/core";
import { textOf } from "@confshift/core/format";
import { readAction } from "../syntax/action.js";
import { hasOpenQuote } from "../syntax/arguments.js";

/**
 * Whether a list was read from one value with commas in it, where the commas seem to belong to tig's own text.
 * Between the items of a list, confshift writes a space after each comma.
 */
export function isSplitBySlip(list: Node, items: readonly ScalarNode[], isBinding: boolean): boolean {
  const { span } = list;
  if (!span || !list.style?.inline || items[1]?.span !== span) return false;
  const isCutShort = ({ text }: ScalarNode): boolean =>
    hasOpenQuote(text) || (isBinding && readAction(text).kind !== "builtin");
  return /(?<!\\),\S/.test(textOf(span)) || items.slice(0, -1).some(isCutShort);
}
