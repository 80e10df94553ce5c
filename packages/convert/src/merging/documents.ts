import type { Node } from "@confshift/core";
import { isStream } from "@confshift/core/internal";

/** A document with nothing in it but comments, as after a last `---`. */
export function isBlank({ kind, span }: Node): boolean {
  return kind === "null" && span?.start === span?.end;
}

/** Whether `root` is a list that holds what a stream does, as a stream becomes in a format that has none. */
export function standsForStream(root: Node, stream: Node): boolean {
  if (root.kind !== "list" || isStream(root) || !isStream(stream)) return false;
  const areLists = (items: readonly Node[]): boolean => items.every(({ kind }) => kind === "list" || kind === "null");
  return !areLists(stream.items) || (root.items.length > 0 && areLists(root.items));
}

/** The document of a file that people think of as having one, as they do where a last `---` follows it. */
export function onlyDocument(root: Node): Node | undefined {
  if (!isStream(root)) return root;
  const filled = root.items.filter((item) => !isBlank(item));
  return filled.length === 1 && root.items.length > 1 ? filled[0] : undefined;
}
