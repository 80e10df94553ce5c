import type { Entry, Node } from "@confshift/core";
import { excerpt, type Report } from "@confshift/core/format";
import { ATTRIBUTE, nameOf } from "./names.js";
import { itemsOf } from "./parts.js";

const DECLARATION = `${ATTRIBUTE}xmlns:`;

/** The first key with each prefix that no `xmlns:` attribute around it declares. */
function undeclared(root: Node): Map<string, Entry> {
  const found = new Map<string, Entry>();
  const scope = ["xml", "xmlns"];
  const visit = (entry: Entry, node: Node): void => {
    const outer = scope.length;
    const entries = node.kind === "map" ? node.entries : [];
    for (const { key } of entries) if (key.startsWith(DECLARATION)) scope.push(key.slice(DECLARATION.length));
    const colon = entry.key.lastIndexOf(":");
    const prefix = colon < 0 ? undefined : nameOf(entry.key.slice(0, colon));
    if (prefix !== undefined && !scope.includes(prefix) && !found.has(prefix)) found.set(prefix, entry);
    visitAll(entries);
    scope.length = outer;
  };
  const visitAll = (entries: readonly Entry[]): void => {
    for (const entry of entries) for (const item of itemsOf(entry.value)) visit(entry, item);
  };
  if (root.kind === "map") visitAll(root.entries);
  return found;
}

/** Warns of the prefixes that `root` lacks a declaration for, unless `old` lacked it too. */
export function warnOfPrefixes(root: Node, report: Report, old?: Node): void {
  const found = undeclared(root);
  const known = old && found.size > 0 ? undeclared(old) : undefined;
  for (const [prefix, { key, keySpan }] of found) {
    if (known?.has(prefix)) continue;
    const message = `the prefix of ${excerpt(nameOf(key))} is not declared, so most readers of XML will reject the file`;
    const suggestion = `the key ${excerpt(DECLARATION + prefix)} on the root element declares it`;
    report.changed("reads-differently", message, keySpan, { suggestion });
  }
}
