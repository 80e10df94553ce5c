import type { Node, Source } from "@confshift/core";
import { isStream } from "@confshift/core/internal";

export const FILE_NAMES: RegExp = /(?:^|[/\\])(?:application|bootstrap)[^/\\]*\.properties$/i;
const YAML_NAMES = /(?:^|[/\\])(?:application|bootstrap)[^/\\]*\.ya?ml$/i;

/** Whether a text says of a document which profile or platform it is for. */
export function activatesDocuments(text: string): boolean {
  return /^[ \t]*spring\.(?:config\.activate\.|profiles[ \t]*[=:])/m.test(text);
}

/** Under any other name, a file is Spring's if it has documents for profiles. */
export function isSpringFile({ name, text }: Source): boolean {
  return FILE_NAMES.test(name) || (/^[#!]---/m.test(text) && activatesDocuments(text));
}

/** Whether a tree was read from a file of Spring's, which it still is in another format. */
export function isSpringTree(root: Node): boolean {
  const name = root.span?.source.name ?? "";
  const hasSpringKey = (node: Node): boolean =>
    node.kind === "map" && node.entries.some(({ key }) => /^spring(?:\.|$)/.test(key));
  return FILE_NAMES.test(name) || YAML_NAMES.test(name) || (isStream(root) && root.items.some(hasSpringKey));
}
