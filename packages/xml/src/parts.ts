import type { Entry, Node } from "@confshift/core";
import { isScalar, listNode, mapNode, safeKindOf, scalarNode } from "@confshift/core/format";
import { CONTENT, isAttribute } from "./names.js";
import { wordsOf, xmlTextOf } from "./style.js";

/** The node of one element, taken apart. */
export interface Parts {
  readonly attributes: readonly Entry[];
  readonly content: Node | undefined;
  /** Only the keys that stand for at least one element. */
  readonly children: readonly Entry[];
}

/** The elements that the value of a key stands for. */
export function itemsOf(value: Node): readonly Node[] {
  return value.kind === "list" ? value.items : [value];
}

export function partsOf(node: Node): Parts {
  if (node.kind !== "map") return { attributes: [], content: node, children: [] };
  const attributes: Entry[] = [];
  const children: Entry[] = [];
  let content: Node | undefined;
  for (const entry of node.entries) {
    if (entry.key === CONTENT) content = entry.value;
    else if (isAttribute(entry.key)) attributes.push(entry);
    else if (itemsOf(entry.value).length > 0) children.push(entry);
  }
  return { attributes, content, children };
}

export function textIn({ content }: Parts): string {
  return content && isScalar(content) ? xmlTextOf(content) : "";
}

function readBackText(text: string, like: Node | undefined): Node {
  return { ...scalarNode(safeKindOf(text), text, like?.span), comments: like?.comments };
}

function readBackElement(node: Node): Node {
  if (node.kind === "list") return node;
  const parts = partsOf(node);
  const { attributes, children, content } = parts;
  const text = children.length > 0 ? wordsOf(textIn(parts)) : textIn(parts);
  if (attributes.length + children.length === 0) return readBackText(text, node);
  const entries = [
    ...attributes.map((entry) => (isScalar(entry.value) ? { ...entry, value: readBackElement(entry.value) } : entry)),
    ...(text === "" ? [] : [{ key: CONTENT, value: readBackText(text, content) }]),
    ...children.map((entry) => ({ ...entry, value: readBackGroup(entry.value) })),
  ];
  return { ...mapNode(entries, node.span, node.style), comments: node.comments };
}

function readBackGroup(value: Node): Node {
  const items = itemsOf(value).map(readBackElement);
  return items[0] && items.length === 1 ? items[0] : { ...listNode(items, value.span), comments: value.comments };
}

/** A tree as XML gives it back: values are text, a list of one is its item, and an empty element is empty text. */
export function readsBackAs(root: Node): Node {
  if (root.kind !== "map") return root;
  return { ...root, entries: root.entries.map((entry) => ({ ...entry, value: readBackGroup(entry.value) })) };
}
