import { addTo } from "../add-to.js";
import { entryOf, isScalar, type Node } from "../model/tree.js";

/** The `pkg` of `pkg>=2`, `pkg@2` or `pkg:2`, and the `NAME` of `NAME=value`. */
const SUBJECT = /^[^\s=<>~!@:]+(?= ?(?:[=<>~!@]|:(?!\/\/)))/;
const TYPE_FIELDS = new Set(["apiVersion", "kind"]);
/** A feature that more items have leads to no candidates, which keeps the time in step with the lists. */
const MOST_SHARERS = 8;
const STEM_LENGTH = 3;

/** Two for each value in a node, at any depth: its text, and its subject, which outlasts a change of version. */
function addFeatures(node: Node, place: string, features: Set<string>): Set<string> {
  if (isScalar(node)) {
    features.add(`${place}\n=${node.text}`).add(`${place}\n~${SUBJECT.exec(node.text)?.[0] ?? node.text}`);
  } else if (node.kind === "list") {
    for (const item of node.items) addFeatures(item, `${place}\n`, features);
  } else {
    for (const { key, value } of node.entries) addFeatures(value, `${place}\n${key}`, features);
  }
  return features;
}

/** Kubernetes objects of two kinds have nothing in common, and it says nothing that they are of one. */
function featuresOf(item: Node): Set<string> {
  const kind = entryOf(item, "metadata") && entryOf(item, "kind")?.value;
  if (item.kind !== "map" || !kind || !isScalar(kind)) return addFeatures(item, "", new Set());
  return addFeatures(
    { ...item, entries: item.entries.filter(({ key }) => !TYPE_FIELDS.has(key)) },
    kind.text,
    new Set(),
  );
}

function shareOf(one: ReadonlySet<string>, other: ReadonlySet<string>): number {
  const [fewer, more] = one.size < other.size ? [one, other] : [other, one];
  let shared = 0;
  for (const feature of fewer) if (more.has(feature)) shared++;
  return (2 * shared) / (one.size + other.size);
}

export interface Candidate {
  readonly oldIndex: number;
  readonly newIndex: number;
  /** How much of their content the two have in common, from 0 to 1. */
  readonly share: number;
}

/** The pairs of items, among those at the given indexes, that have something rare in common. The most alike come first. */
export function candidatesByLikeness(
  old: readonly Node[],
  wanted: readonly Node[],
  oldIndexes: readonly number[],
  newIndexes: readonly number[],
): Candidate[] {
  const oldFeatures = new Map(oldIndexes.map((index) => [index, featuresOf(old[index] as Node)]));
  const sharers = new Map<string, number[]>();
  for (const [index, features] of oldFeatures) for (const feature of features) addTo(sharers, feature, index);
  const candidates = newIndexes.flatMap((newIndex) => {
    const features = featuresOf(wanted[newIndex] as Node);
    const near = new Set<number>();
    for (const feature of features) {
      const indexes = sharers.get(feature) ?? [];
      if (indexes.length <= MOST_SHARERS && near.size < 4 * MOST_SHARERS) for (const index of indexes) near.add(index);
    }
    return Array.from(near, (oldIndex) => {
      return { oldIndex, newIndex, share: shareOf(oldFeatures.get(oldIndex) as Set<string>, features) };
    });
  });
  const distance = ({ oldIndex, newIndex }: Candidate): number => Math.abs(oldIndex - newIndex);
  return candidates.sort((a, b) => b.share - a.share || distance(a) - distance(b));
}

/** The fields of a map that could serve as its name, each with its text. */
export function textFieldsOf(node: Node): string[] {
  if (node.kind !== "map") return [];
  return node.entries.flatMap(({ key, value }) =>
    (value.kind === "string" || value.kind === "integer") && !TYPE_FIELDS.has(key) ? `${key}\n${value.text}` : [],
  );
}

/** Whether two items look alike from afar: one number for another, words that start alike, or maps that do. */
export function resembles(old: Node, item: Node): boolean {
  if (old.kind === "map" && item.kind === "map") return old.entries[0]?.key === item.entries[0]?.key;
  if (old.kind !== "string" || item.kind !== "string") return old.kind === item.kind;
  const stem = (text: string): string => text.replace(/\d+/g, "0").slice(0, STEM_LENGTH);
  return stem(old.text) === stem(item.text);
}
