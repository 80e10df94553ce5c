import type { Node, ScalarKind, TypeMode } from "@confshift/core";
import { listNode, safeKindOf, scalarNode } from "@confshift/core/format";
import { dateKindOf, numberKindOf } from "@confshift/core/internal";
import type { ItemType, Setting } from "@confshift/flat/internal";
import { readList } from "./interpret.js";

function kindOfItem(text: string, type: ItemType | undefined): ScalarKind | undefined {
  if (type === "number" || type === "date") return type === "date" ? dateKindOf(text) : numberKindOf(text);
  if (type === "null") return text === "" ? type : undefined;
  return type === "string" || safeKindOf(text) === type ? type : undefined;
}

/** The list that an `items` hint describes; undefined where the items are not of those types, or not as many. */
export function readTypedList(
  { text, span }: Setting,
  itemTypes: readonly ItemType[],
  types: TypeMode,
): Node | undefined {
  const texts = readList(text);
  if (itemTypes.length > 1 && itemTypes.length !== texts.length) return undefined;
  const items = texts.flatMap((item, index) => {
    const kind = kindOfItem(item, itemTypes[index] ?? itemTypes[0]);
    if (kind === "null") return scalarNode(kind, "null", span);
    return kind ? scalarNode(types === "none" ? "string" : kind, item, span) : [];
  });
  return items.length === texts.length ? listNode(items, span, { format: "pom", inline: true }) : undefined;
}
