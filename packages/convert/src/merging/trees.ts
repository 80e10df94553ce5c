import type { Entry, MapNode, Node, Path, Span } from "@confshift/core";
import { allComments, childrenOf, isScalar, listNode, mapNode, option } from "@confshift/core/format";
import { areStrangers, hasField, OWN_VALUE, remarkOf, sameScalar } from "@confshift/core/internal";
import { joinComments } from "./comments.js";
import {
  type ListMode,
  type ListRules,
  modeFor,
  namelessAmong,
  noteNameless,
  type Partners,
  partnersByKey,
  partnersByValue,
} from "./lists.js";

export interface MergeRules extends ListRules {
  /** A value and a section of one name both stay, as they can in the untyped formats. */
  readonly keepsOwnValues: boolean;
  /** Both files are of one format, so a remark that only one has tells a reference from text: `$A` from `'$A'`. */
  readonly mindsRemarks: boolean;
  /** A list is its key repeated, so a single value can be added to. */
  readonly repeatsKeys: boolean;
  /** Whether the map at `path` could be given again, and so is a list of one. */
  readonly repeatsMap: (path: Path) => boolean;
  /** Whether the program gathers every value of a key, so that one value is a list of one. */
  readonly collects: (path: Path) => boolean;
  /** Gathers the places of the later values that are left out, because the earlier file has its own. */
  readonly leftOut: Set<Span | undefined>;
}

function asSection(node: Node): MapNode {
  return node.kind === "map" ? node : mapNode([{ key: OWN_VALUE, value: node }], node.span);
}

/** A changed value cannot be written as an alias any more, so it loses that style. */
function styleOfChanged({ style }: Node): Node["style"] {
  return style?.borrowed ? undefined : style;
}

function valuesOf(node: Node): readonly Node[] {
  if (node.kind === "list") return node.items;
  return [node.kind === "map" ? node : { ...node, comments: undefined }];
}

function leaveOut(node: Node, rules: MergeRules): void {
  rules.leftOut.add(node.span);
  for (const child of childrenOf(node)) leaveOut(child, rules);
}

function reportDroppedValues(earlier: Node, later: Node, path: Path, { report }: MergeRules): void {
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
  const laterComments = rules.ifMissing ? undefined : later.comments;
  if (!changed && !laterComments) return earlier;
  const comments = joinComments(earlier.comments, laterComments);
  return { ...earlier, entries: [...entries.values()], comments, style: styleOfChanged(earlier) };
}

/** `old` with each later item merged into its partner, or else added at the end. */
function joinItems(
  old: readonly Node[],
  later: readonly Node[],
  partners: Partners,
  rules: MergeRules,
  path: Path,
): Node[] {
  const items = [...old];
  later.forEach((item, index) => {
    const partner = partners[index];
    if (partner === undefined) items.push(item);
    else items[partner] = mergeTrees(items[partner] as Node, item, rules, path);
    if (partner !== undefined && isScalar(item)) leaveOut(item, rules);
  });
  return items;
}

/** An empty value of a repeated key, such as systemd's `ExecStart=`, discards the values above it. */
function isReset(node: Node): boolean {
  return isScalar(node) && node.text === "";
}

function joinedItems(earlier: Node, later: Node, mode: ListMode, rules: MergeRules, path: Path): readonly Node[] {
  const old = valuesOf(earlier);
  // A format's `beforeMerge` may have put earlier values into the later list already.
  const spans = new Set(old.map(({ span }) => span));
  const added = valuesOf(later).filter(({ span }) => !span || !spans.has(span));
  const isCollected = rules.collects(path);
  if (mode === "append" || (isCollected && added.some(isReset) && !rules.ifMissing)) return [...old, ...added];
  const start = isCollected ? old.findLastIndex(isReset) + 1 : 0;
  const acting = old.slice(start);
  const offered = isCollected ? added.filter((item) => !isReset(item)) : added;
  const known = mode === "by-key" ? partnersByKey(acting, offered, rules) : [];
  const items = joinItems(acting, offered, partnersByValue(acting, offered, rules, known), rules, path);
  if (mode === "by-key") noteNameless(namelessAmong(items.slice(acting.length), items, rules), rules.report);
  return [...old.slice(0, start), ...items];
}

/** Of most repeated keys, a program takes the last value. */
function warnOfOtherLastValue(items: readonly Node[], later: Node, path: Path, { report }: MergeRules): void {
  const [last, wanted] = [items.at(-1), valuesOf(later).at(-1)];
  if (!last || !wanted || !isScalar(last) || !isScalar(wanted) || last.text === wanted.text) return;
  const message = "an earlier line has this value already, so a program that takes the key's last value gets another";
  report.warn("order-changed", message, wanted.span, { path, suggestion: [option("lists", "append"), " repeats it"] });
}

/** The list that two values make together; undefined where the later one takes the place of the earlier. */
function joinLists(earlier: Node, later: Node, rules: MergeRules, path: Path): Node | undefined {
  const list = [earlier, later].find((node) => node.kind === "list");
  const hasMap = earlier.kind === "map" || later.kind === "map";
  const isCollected = !hasMap && rules.collects(path);
  const repeats = hasMap
    ? rules.repeatsMap(path) && (list || earlier.kind === later.kind)
    : list?.style?.repeated || (rules.repeatsKeys && list);
  if (!isCollected && !repeats && !(list && earlier.kind === later.kind)) return undefined;
  const old = valuesOf(earlier);
  const mode = modeFor(old, valuesOf(later), path, rules);
  // The items of a tagged list, such as !If's, are arguments, which are known by their places alone.
  if (mode === "replace" || (mode !== "append" && list?.tag !== undefined)) return undefined;
  const items = joinedItems(earlier, later, mode, rules, path);
  if (list?.style?.repeated && !isCollected && !rules.ifMissing) warnOfOtherLastValue(items, later, path, rules);
  // A map that counts as a list of one has taken its comments along.
  const commentsOf = (node: Node): Node["comments"] => (node.kind === "map" ? undefined : node.comments);
  const comments = joinComments(commentsOf(earlier), rules.ifMissing ? undefined : commentsOf(later));
  if (items.length === old.length && items.every((item, index) => item === old[index])) {
    return comments === commentsOf(earlier)
      ? earlier
      : { ...earlier, comments: joinComments(earlier.comments, comments) };
  }
  return { ...listNode([...items], earlier.span, list && styleOfChanged(list)), comments, tag: list?.tag };
}

/**
 * Whether two maps that could each be given again are two items, and not one that changes. An element is known by its
 * name, but a section only by a key that the user gives, since `name` is an ordinary setting there.
 */
function areOtherItems(earlier: Node, later: Node, rules: MergeRules, path: Path): boolean {
  if (!rules.repeatsMap(path)) return false;
  return (
    (path.length > 1 || rules.key?.some((field) => hasField(later, field)) === true) &&
    areStrangers(earlier, later, rules)
  );
}

/** Repeated elements do not look like a list, so nobody expects that one of them replaces the others. */
function reportDroppedElements(earlier: Node, later: Node, path: Path, rules: MergeRules): void {
  const old = valuesOf(earlier);
  const kept = new Set(partnersByKey(old, valuesOf(later), rules));
  const nameless = new Set(namelessAmong(old, old, rules));
  const [first, ...others] = old.filter((item, index) => !kept.has(index) && !nameless.has(item));
  if (!first) return;
  const which = others.length > 0 ? `this element and ${others.length} more are` : "this element is";
  rules.report.changed("values-dropped", `${which} dropped for those of a later file`, first.span, {
    path,
    suggestion: [option("lists", "by-key"), " keeps the elements of both"],
  });
}

function replace(earlier: Node, later: Node, rules: MergeRules, path: Path): Node {
  if (earlier.kind !== "map" && later.kind !== "map" && rules.collects(path)) {
    reportDroppedValues(earlier, later, path, rules);
  }
  if (path.length > 1 && rules.repeatsMap(path)) reportDroppedElements(earlier, later, path, rules);
  if (earlier.tag !== undefined && later.tag === undefined) {
    const message = `the tag ${earlier.tag} goes with this value, since the later one has no tag`;
    rules.report.note("tag-dropped", message, earlier.span, { suggestion: "tag the later value too, to keep it" });
  }
  // The comments inside what is replaced stay, above what takes its place.
  const comments = joinComments(earlier.comments, later.comments);
  const inner = childrenOf(earlier).flatMap((child) => allComments(child));
  const kept = new Set(inner.length > 0 ? allComments({ ...later, comments }).map(({ text }) => text) : []);
  const orphans = inner.filter(({ text }) => !kept.has(text));
  return { ...later, comments: joinComments(comments, orphans.length > 0 ? { before: orphans } : undefined) };
}

/** `later` laid over `earlier`, with the comments of both. What does not change keeps its identity. */
export function mergeTrees(earlier: Node, later: Node, rules: MergeRules, path: Path = []): Node {
  // Another tag, such as Compose's !override, makes another kind of value, which cannot be joined with the earlier.
  const joins = later.tag === undefined || later.tag === earlier.tag;
  const areMaps = earlier.kind === "map" && later.kind === "map";
  const areItems = areMaps && areOtherItems(earlier, later, rules, path);
  if (joins && areMaps && !areItems) return mergeMaps(earlier, later, rules, path);
  const isSection = earlier.kind === "map" || later.kind === "map";
  const isRepeated = (areItems || earlier.kind === "list" || later.kind === "list") && rules.repeatsMap(path);
  if (isSection && rules.keepsOwnValues && !isRepeated) {
    const section = mergeMaps(asSection(earlier), asSection(later), rules, path);
    // Beside a section with no keys, a value is no more than itself.
    const own =
      section.entries.length === 1 && section.entries[0]?.key === OWN_VALUE ? section.entries[0].value : undefined;
    if (!own) return section;
    return section.comments ? { ...own, comments: joinComments(section.comments, own.comments) } : own;
  }
  const isMeantAlike = earlier.tag === later.tag && (!rules.mindsRemarks || remarkOf(earlier) === remarkOf(later));
  const isSame = isScalar(earlier) && isScalar(later) && sameScalar(earlier, later) && isMeantAlike;
  const joined = joins && !isSame ? joinLists(earlier, later, rules, path) : undefined;
  if (joined) return joined;
  if (rules.ifMissing) {
    leaveOut(later, rules);
    return earlier;
  }
  if (!isSame) return replace(earlier, later, rules, path);
  return later.comments ? { ...earlier, comments: joinComments(earlier.comments, later.comments) } : earlier;
}
