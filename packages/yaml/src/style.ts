import type { Entry, Node, Span } from "@confshift/core";
import type { Style } from "@confshift/core/format";

/** How a node or key was written in YAML. */
export interface YamlStyle extends Style {
  readonly anchor?: string;
  /** The anchored node that this alias names. */
  readonly aliasOf?: Node;
  /** The value of the `<<` key that brought this entry in. */
  readonly mergedFrom?: Node;
  /** On a root: the `---` that opens the file. */
  readonly marker?: Span;
  /** A block scalar from its header on, with the text that it gave. It holds only while the node has that text. */
  readonly block?: { readonly written: string; readonly text: string };
  /** The plain scalar as it was written, where only YAML 1.1 reads it as this node's value. */
  readonly version11?: string;
}

export function yamlStyle(fields: Omit<YamlStyle, "format">): YamlStyle {
  return { format: "yaml", ...fields };
}

/** Undefined for what another format has read. */
export function styleOf(styled: Node | Entry | undefined): YamlStyle | undefined {
  return styled?.style?.format === "yaml" ? styled.style : undefined;
}
