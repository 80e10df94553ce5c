import type { Node } from "@confshift/core";
import { childrenOf, excerpt, type Report, refuse } from "@confshift/core/format";
import { hasField } from "@confshift/core/internal";

export interface KeyOption {
  /** The fields that tell the items of a list apart, in place of `name`, `id` and `key`. They may be paths. */
  key?: string | readonly string[];
}

/** The option's fields. One that no item has is most likely a slip, and gets a warning. */
export function keyFields({ key = [] }: KeyOption, roots: readonly Node[], report: Report): readonly string[] {
  const fields = [key].flat();
  if (fields.some((field) => typeof field !== "string" || field === "")) {
    refuse("usage", "a key is the name of a field");
  }
  // Any map may be an item, since a section or an element that stands once is a list of one.
  const holds = (node: Node, field: string): boolean =>
    hasField(node, field) || childrenOf(node).some((child) => holds(child, field));
  return fields.map((field) => {
    // A tree has `+@` before the name of an attribute.
    const found = [field, field.replace(/^@?/, "+@")].find((each) => roots.some((root) => holds(root, each)));
    if (!found)
      report.warn("key-not-found", `no item has the field ${excerpt(field)}, so it tells none apart`, undefined);
    return found ?? field;
  });
}
