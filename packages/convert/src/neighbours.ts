import type { Node, Path } from "@confshift/core";
import { childrenOf, isScalar } from "@confshift/core/format";
import { childAt, type Destination, descend } from "@confshift/core/internal";

// A new value has no old one to take its type from, but its neighbours often show what the program expects.

const MOST_ASKED = 200;
const VERSION = /^[\^~=<>v ]*\d[\w.*+, <>=-]*$|^\*$/;
const NUMBER_OR_RANGE = /^\d+(?:\.\d+)?$|^[\^~<>]/;

function firstChildren(node: Node | undefined): readonly Node[] {
  if (node?.kind === "map") return node.entries.slice(0, MOST_ASKED).map(({ value }) => value);
  return node ? childrenOf(node).slice(0, MOST_ASKED) : [];
}

function ofOneKind(nodes: readonly Node[]): Node | undefined {
  const [first] = nodes;
  return first && isScalar(first) && nodes.every(({ kind }) => kind === first.kind) ? first : undefined;
}

/** A value in the same role as the new one at `path`: another item of its list, or its key in a sibling map. */
export function counterpartOf(root: Node, path: Path): Node | undefined {
  const step = path.at(-1);
  if (typeof step === "number") return ofOneKind(firstChildren(descend(root, path.slice(0, -1))));
  if (step === undefined || path.length < 2) return undefined;
  return ofOneKind(firstChildren(descend(root, path.slice(0, -2))).flatMap((sibling) => childAt(sibling, step) ?? []));
}

/**
 * Whether a new key's number is meant as text, as the versions of dependencies are. It is `likely` where `text` looks
 * like the values beside it, and `possible` where it might also be a count.
 */
export function numbersAreText({ root, path }: Destination, text: string): "likely" | "possible" | undefined {
  const siblings = firstChildren(descend(root, path.slice(0, -1)));
  if (siblings.some(({ kind }) => kind === "integer" || kind === "float" || kind === "boolean")) return undefined;
  if (siblings.length === 0) return /dependencies$/i.test(String(path.at(-2))) ? "possible" : undefined;
  const versions = siblings.flatMap((sibling) => {
    const version = [sibling, ...firstChildren(sibling)].filter(isScalar).find((node) => VERSION.test(node.text));
    return version?.kind === "string" ? [version.text] : [];
  });
  if (versions.length === 0) return undefined;
  const isFraction = text.includes(".");
  if (versions.length * 2 <= siblings.length) return isFraction ? "possible" : undefined;
  return isFraction || versions.some((version) => NUMBER_OR_RANGE.test(version)) ? "likely" : "possible";
}
