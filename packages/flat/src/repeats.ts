import { type ListNode, locate, type Node, type Span } from "@confshift/core";
import { allComments, excerpt, listNode, type Report } from "@confshift/core/format";
import { commentsOf } from "@confshift/core/internal";
import type { Repeat } from "./dialect.js";

// What a key can mean that is given again. A grammar chooses among these.

export function startList(first: Node, format: string, repeated: boolean): ListNode {
  const list = listNode([first], first.span, { format, repeated });
  if (first.comments?.before) {
    list.comments = { before: first.comments.before };
    first.comments.before = undefined;
  }
  return list;
}

/** It is a further item of a list. */
export function gather({ entry, node, setting, grammar }: Repeat): void {
  const list = entry.value.kind === "list" ? entry.value : startList(entry.value, grammar.format, !setting.listed);
  list.items.push(node);
  entry.value = list;
}

/** As `gather`, for a program that minds where the item stands among other keys. */
export function gatherInOrder(repeat: Repeat): void {
  const { setting, isAdjacent, report } = repeat;
  const message = `${excerpt(setting.name)} appears again after other keys; it moves up to its first appearance`;
  if (!isAdjacent) report.changed("order-changed", message, setting.keySpan);
  gather(repeat);
}

/** Its value is the one that counts, unless the key is written as a list. */
export function keepLast(repeat: Repeat): void {
  const { entry, node, setting, grammar, report } = repeat;
  if (setting.listed || (entry.value.kind === "list" && !grammar.splitList)) {
    gather(repeat);
    return;
  }
  const line = entry.keySpan ? ` on line ${locate(entry.keySpan).line}` : "";
  report.changed(
    "duplicate-key",
    `duplicate key ${excerpt(setting.name)}; the value${line} is dropped`,
    setting.keySpan,
  );
  // The earlier comments grow in place, so that many repeats cost no more than their number.
  const { before = [], ...others } = entry.value.comments ?? {};
  for (const comment of allComments({ ...entry.value, comments: others })) before.push(comment);
  for (const comment of node.comments?.before ?? []) before.push(comment);
  if (before.length > 0) commentsOf(node).before = before;
  entry.value = node;
  entry.keySpan = setting.keySpan;
}

export function reportDuplicateKey(key: string, first: Span | undefined, second: Span, report: Report): void {
  const lines = first ? `, on line ${locate(first).line} and on line ${locate(second).line}` : "";
  report.error("duplicate-key", `the key ${excerpt(key)} is defined twice${lines}`, second);
}

/** It is a fault. */
export function forbidRepeat({ entry, setting, section, report }: Repeat): void {
  reportDuplicateKey([...section, ...setting.parents, setting.name].join("."), entry.keySpan, setting.keySpan, report);
}
