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
  for (const field of fields) {
    const holdsField = (node: Node): boolean =>
      childrenOf(node).some((child) => (node.kind === "list" && hasField(child, field)) || holdsField(child));
    if (roots.some((root) => hasField(root, field) || holdsField(root))) continue;
    report.warn("key-not-found", `no item has the field ${excerpt(field)}, so it tells none apart`, undefined);
  }
  return fields;
}
