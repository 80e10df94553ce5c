import {
  type CommentLine,
  type Entry,
  formatPath,
  LIMITS,
  type MapNode,
  type Node,
  type Path,
  type Span,
} from "@confshift/core";
import {
  allComments,
  excerpt,
  isScalar,
  linesAbove,
  mapNode,
  option,
  type Report,
  refuse,
  refuseTooDeep,
  scalarNode,
} from "@confshift/core/format";
import { isFilled, refuseLongOutput } from "@confshift/core/internal";
import type { FlatKey } from "./dialect.js";

/** V8 hashes a very long string by its length alone, so many such keys would take quadratic time. */
const LONGEST_KEY = 10_000;

interface Leaf extends Entry {
  readonly path: Path;
}

/** Every scalar and empty container with its path. The comments of a container go with its first and last leaf. */
function leavesOf(root: MapNode): Leaf[] {
  const leaves: Leaf[] = [];
  let waiting: CommentLine[] = [];
  const visit = (node: Node, path: Path, keySpan: Span | undefined): void => {
    if (path.length >= LIMITS.depth) refuseTooDeep(node.span);
    if (!isFilled(node)) {
      const before = waiting.concat(node.comments?.before ?? []);
      const value = waiting.length > 0 ? { ...node, comments: { ...node.comments, before } } : node;
      leaves.push({ key: "", keySpan, value, path });
      waiting = [];
      return;
    }
    waiting = waiting.concat(linesAbove(node.comments) ?? []);
    if (node.kind === "map") for (const entry of node.entries) visit(entry.value, [...path, entry.key], entry.keySpan);
    if (node.kind === "list") for (const [index, item] of node.items.entries()) visit(item, [...path, index], keySpan);
    const last = leaves.at(-1);
    if (!last || !node.comments?.after) return;
    const after = [...(last.value.comments?.after ?? []), ...node.comments.after];
    last.value = { ...last.value, comments: { ...last.value.comments, after } };
  };
  for (const entry of root.entries) visit(entry.value, [entry.key], entry.keySpan);
  return leaves;
}

function reportRenamed(renamed: readonly Leaf[], title: string, report: Report): void {
  const [first] = renamed;
  if (!first) return;
  const others = renamed.length > 1 ? ` (and ${renamed.length - 1} more like it)` : "";
  const message = `this is written as the flat key ${first.key}${others}, and ${title} reads it back so`;
  report.changed("respelled", message, first.keySpan ?? first.value.span, { path: first.path });
}

/** The tree as one map of scalars, and those of its entries that have a new key. */
function flatLeaves(root: MapNode, flatKey: FlatKey, report: Report): { root: MapNode; renamed: Leaf[] } {
  const isNested = !root.entries.every(({ value }) => isScalar(value));
  if (!isNested && root.entries.every(({ key, value }) => flatKey([key], value, false) === key))
    return { root, renamed: [] };
  const kept = new Map<string, Leaf>();
  const orphans: CommentLine[] = [];
  let size = 0;
  for (const leaf of leavesOf(root)) {
    const { path, value, keySpan } = leaf;
    leaf.key = flatKey(path, value, isNested);
    if (path.length > 1 && leaf.key.length > LONGEST_KEY) {
      refuse("limit", `this flat key would pass the limit of ${LONGEST_KEY} characters`, keySpan);
    }
    size += leaf.key.length;
    refuseLongOutput(size);
    const twin = kept.get(leaf.key);
    if (twin) {
      const cause = `${formatPath(path)} and ${formatPath(twin.path)} would both be the key ${leaf.key}`;
      report.unwritable(cause, keySpan ?? value.span, { path });
      orphans.push(...allComments(value));
      continue;
    }
    kept.set(leaf.key, leaf);
    if (isScalar(value)) continue;
    report.changed("value-changed", `this empty ${value.kind} is written as an empty value`, value.span, { path });
    leaf.value = { ...scalarNode("string", "", value.span), comments: value.comments };
  }
  const entries = [...kept.values()];
  const renamed = entries.filter(({ key, path }) => path.length > 1 || key !== path[0]);
  const comments = { ...root.comments, after: [...(root.comments?.after ?? []), ...orphans] };
  return { root: { ...root, entries, comments }, renamed };
}

/** The tree as one map of scalars, for a format without sections. Reports what will not come back from that. */
export function flatten(tree: MapNode, flatKey: FlatKey, title: string, report: Report): MapNode {
  const { root, renamed } = flatLeaves(tree, flatKey, report);
  reportRenamed(renamed, title, report);
  return root;
}

/** As `flatten`, for a program that takes each key for its path, and so misses nothing. */
export function flattenToPaths(tree: MapNode, flatKey: FlatKey, report: Report): MapNode {
  const { root, renamed } = flatLeaves(tree, flatKey, report);
  const [first] = renamed;
  if (first && !report.diagnostics.some(({ code }) => code === "flat-keys")) {
    const details = { suggestion: [option("nest", true), " makes a tree of them again"], frameless: true };
    report.note("flat-keys", `paths are written as keys, such as ${excerpt(first.key)}`, first.keySpan, details);
  }
  return root;
}

/** As `flatten`, for the entries of a file that is being edited. Those that are scalars keep their keys. */
export function flattenNested(entries: readonly Entry[], flatKey: FlatKey, title: string, report: Report): Entry[] {
  return entries.flatMap((entry) =>
    isScalar(entry.value) ? entry : flatten(mapNode([entry]), flatKey, title, report).entries,
  );
}

/** The keys of a path joined by dots, with indexes in brackets: `db.hosts[0]`. */
export function dottedKey(path: Path): string {
  return path.map((step, index) => (typeof step === "number" ? `[${step}]` : index > 0 ? `.${step}` : step)).join("");
}
