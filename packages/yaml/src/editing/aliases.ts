import { type Entry, locate, type Node, type Span } from "@confshift/core";
import { type Change, childrenOf, refuse } from "@confshift/core/format";
import { sitesAround } from "@confshift/core/internal";
import { styleOf, yamlStyle } from "../style.js";

export function isInherited(entry: Entry | undefined): boolean {
  return styleOf(entry)?.mergedFrom !== undefined;
}

/** New values bring no anchors or merge keys along, since those would speak of another place. */
export function detach(node: Node): Node {
  const own = styleOf(node);
  const style = own ? yamlStyle({ ...own, anchor: undefined, aliasOf: undefined, borrowed: undefined }) : node.style;
  if (node.kind === "list") return { ...node, style, items: node.items.map(detach) };
  if (node.kind !== "map") return { ...node, style };
  const entries = node.entries.map((entry) => {
    const keyStyle = isInherited(entry) ? yamlStyle({ spelling: entry.style?.spelling }) : entry.style;
    return { ...entry, value: detach(entry.value), style: keyStyle };
  });
  return { ...node, style, entries };
}

export function holdsAnchors(node: Node): boolean {
  const isShared = (style: ReturnType<typeof styleOf>): boolean =>
    style?.anchor !== undefined || style?.borrowed === true;
  if (node.kind === "map") {
    return node.entries.some(
      (entry) => isShared(styleOf(entry)) || isShared(styleOf(entry.value)) || holdsAnchors(entry.value),
    );
  }
  return childrenOf(node).some((item) => isShared(styleOf(item)) || holdsAnchors(item));
}

/** The alias or `<<` on the way to what a change touches. An alias itself can be replaced, and so can an inherited key. */
function aliasOnTheWay(change: Change): Node | undefined {
  for (const { old, entry } of sitesAround(change).slice(change.type === "replace" ? 1 : 0)) {
    const alias = styleOf(entry)?.mergedFrom ?? (styleOf(old)?.aliasOf && old);
    if (alias) return alias;
  }
  return undefined;
}

function writtenAt({ old }: Change): Span | undefined {
  return (styleOf(old)?.aliasOf ?? old).span;
}

function refuseShared(cause: string, alias: Node | undefined, written: Span | undefined): never {
  const place = written ? ` on line ${locate(written).line}` : "";
  const suggestion = `edit the anchored value${place} to change it everywhere, or set the whole aliased value here`;
  return refuse(
    "edit-refused",
    `${cause}, so it is not clear whether its anchor is to change too`,
    alias?.span,
    suggestion,
  );
}

/**
 * The changes that have text of their own. One that is reached through an alias is refused, unless the batch makes
 * it at the anchor too.
 */
export function withoutAliasedChanges(changes: readonly Change[]): Change[] {
  const direct = changes.filter((change) => !aliasOnTheWay(change));
  const changed = new Set(direct.map(writtenAt));
  for (const change of changes) {
    const alias = aliasOnTheWay(change);
    if (alias && !changed.has(writtenAt(change)))
      refuseShared("this value is reached through an alias", alias, writtenAt(change));
  }
  const removedKeys = new Set(
    direct
      .flatMap((change) => (change.type === "map" ? change.removed : []))
      .filter((entry) => !isInherited(entry))
      .map(({ keySpan }) => keySpan),
  );
  return direct.map((change) => {
    if (change.type !== "map") return change;
    const stuck = change.removed.find((entry) => isInherited(entry) && !removedKeys.has(entry.keySpan));
    if (stuck) refuseShared("this key comes from an alias under <<", styleOf(stuck)?.mergedFrom, stuck.keySpan);
    return { ...change, removed: change.removed.filter((entry) => !isInherited(entry)) };
  });
}
