import type { CommentLine, Comments, Entry, MapNode, Node, Path } from "@confshift/core";
import {
  allComments,
  childrenOf,
  isScalar,
  linesAbove,
  listNode,
  mapNode,
  option,
  type Report,
} from "@confshift/core/format";
import { OWN_VALUE } from "@confshift/core/internal";
import { sameTaggedScalar } from "./align.js";

export interface MergeRules {
  readonly appendsLists: boolean;
  /** A value and a section of one name both stay, as they can in the untyped formats. */
  readonly keepsOwnValues: boolean;
  /** A list is its key repeated, so a single value can be added to. */
  readonly repeatsKeys: boolean;
  /** Whether the program gathers every value of a key, so that one value is a list of one. */
  readonly collects: (path: Path) => boolean;
  readonly report: Report;
}

/** The lines of both, without those of `later` that `earlier` has already. */
export function joinLines(earlier: readonly CommentLine[] = [], later: readonly CommentLine[] = []): CommentLine[] {
  // Files that are copies of one another start with the same lines, which then need no lookup.
  const firstNew = later.findIndex((line, index) => line?.text !== earlier[index]?.text);
  if (firstNew < 0) return [...earlier];
  const known = new Set(earlier.map((line) => line?.text));
  return [...earlier, ...later.slice(firstNew).filter((line) => line && !known.has(line.text))];
}

function joinComments(earlier: Comments | undefined, later: Comments | undefined): Comments | undefined {
  if (!earlier || !later) return earlier ?? later;
  const isDisplaced = later.inline && later.inline.text !== earlier.inline?.text;
  return {
    before: joinLines(isDisplaced ? linesAbove(earlier) : earlier.before, later.before),
    inline: later.inline ?? earlier.inline,
    after: joinLines(earlier.after, later.after),
  };
}

function asSection(node: Node): MapNode {
  return node.kind === "map" ? node : mapNode([{ key: OWN_VALUE, value: node }], node.span);
}

/** A changed value cannot be written as an alias any more, so it loses that style. */
function styleOfChanged({ style }: Node): Node["style"] {
  return style?.borrowed ? undefined : style;
}

function valuesOf(node: Node): readonly Node[] {
  return isScalar(node) ? [{ ...node, comments: undefined }] : childrenOf(node);
}

function reportDroppedValues(earlier: Node, later: Node, path: Path, report: Report): void {
  const kept = new Set(
    valuesOf(later)
      .filter(isScalar)
      .map(({ text }) => text),
  );
  const [first, ...others] = valuesOf(earlier).filter((value) => isScalar(value) && !kept.has(value.text));
  if (!first) return;
  const which = others.length > 0 ? `this value and ${others.length} more are` : "this value is";
  const message = `every value of this key counts, but ${which} dropped for those of a later file`;
  report.changed("values-dropped", message, first.span, {
    path,
    suggestion: [option("lists", "append"), " keeps both"],
  });
}

function mergeMaps(earlier: MapNode, later: MapNode, rules: MergeRules, path: Path): MapNode {
  const entries = new Map(earlier.entries.map((entry): [string, Entry] => [entry.key, entry]));
  let changed = false;
  for (const { key, keySpan, value: laterValue, style } of later.entries) {
    const old = entries.get(key);
    const value = old
      ? mergeTrees(old.value, laterValue, rules, key === OWN_VALUE ? path : [...path, key])
      : laterValue;
    if (value === old?.value) continue;
    changed = true;
    entries.set(key, { key, keySpan: old?.keySpan ?? keySpan, value, style: style?.borrowed ? undefined : style });
  }
  if (!changed && !later.comments) return earlier;
  const comments = joinComments(earlier.comments, later.comments);
  return { ...earlier, entries: [...entries.values()], comments, style: styleOfChanged(earlier) };
}

/** `later` laid over `earlier`, with the comments of both. What does not change keeps its identity. */
export function mergeTrees(earlier: Node, later: Node, rules: MergeRules, path: Path = []): Node {
  const maps = Number(earlier.kind === "map") + Number(later.kind === "map");
  if (maps === 2 || (maps === 1 && rules.keepsOwnValues))
    return mergeMaps(asSection(earlier), asSection(later), rules, path);
  const comments = joinComments(earlier.comments, later.comments);
  if (isScalar(earlier) && isScalar(later) && sameTaggedScalar(earlier, later)) {
    return later.comments ? { ...earlier, comments } : earlier;
  }
  const list = [earlier, later].find((node) => node.kind === "list");
  const isCollected = maps === 0 && rules.collects(path);
  const repeats = isCollected || (maps === 0 && (list?.style?.repeated || (rules.repeatsKeys && list)));
  if (rules.appendsLists && (repeats || (list && earlier.kind === later.kind))) {
    const old = valuesOf(earlier);
    // A format's `beforeMerge` may have put earlier values into the later list already.
    const spans = new Set(old.map(({ span }) => span));
    const items = [...old, ...valuesOf(later).filter(({ span }) => !span || !spans.has(span))];
    return {
      ...listNode(items, earlier.span, list && styleOfChanged(list)),
      comments,
      tag: list?.tag,
      stream: list?.stream,
    };
  }
  if (isCollected) reportDroppedValues(earlier, later, path, rules.report);
  // The comments inside what is replaced stay, above what takes its place.
  const kept = new Set(allComments({ ...later, comments }).map(({ text }) => text));
  const orphans = childrenOf(earlier)
    .flatMap((child) => allComments(child))
    .filter(({ text }) => !kept.has(text));
  return { ...later, comments: joinComments(comments, orphans.length > 0 ? { before: orphans } : undefined) };
}
