import type { Format, Node, Path } from "@confshift/core";
import { excerpt, isScalar, type Report } from "@confshift/core/format";

/**
 * Of most repeated keys, a program takes the last value. A format that joins a list into one value hides that from
 * its own programs, so each such key under `node` is reported.
 */
export function warnOfJoinedRepeats(
  node: Node,
  path: Path,
  formats: { from: Format; to: Format },
  report: Report,
): void {
  const { from, to } = formats;
  if (!to.traits.listInValue || !from.traits.collects) return;
  if (node.kind === "map")
    for (const { key, value } of node.entries) warnOfJoinedRepeats(value, [...path, key], formats, report);
  const last = node.kind === "list" && node.items.length > 1 ? node.items.at(-1) : undefined;
  if (
    !last ||
    !isScalar(last) ||
    !node.style?.repeated ||
    node.style.format !== from.name ||
    from.traits.collects(path)
  )
    return;
  const message = `in ${from.title} the last value counts, ${excerpt(last.text)}; a ${to.title} program will see all of them as one list`;
  report.warn("reads-differently", message, last.span, { path, suggestion: "remove the earlier lines of this key" });
}
