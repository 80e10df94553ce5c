import type { Node, ScalarNode } from "@confshift/core";
import type { Style } from "@confshift/core/format";

export interface XmlStyle extends Style {
  /** The text stood in a CDATA section. */
  readonly isCdata?: boolean;
}

export function styleOf({ style }: Node): XmlStyle | undefined {
  return style?.format === "xml" ? style : undefined;
}

/** The text that a value has in XML. */
export function xmlTextOf(node: ScalarNode): string {
  return node.kind === "null" ? "" : (styleOf(node)?.spelling ?? node.text);
}

/** Between elements, the tree has only the words of a text. */
export function wordsOf(text: string): string {
  return text.replace(/[ \t\r\n]+/g, " ").replace(/^ | $/g, "");
}
