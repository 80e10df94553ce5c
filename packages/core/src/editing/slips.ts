import type { Report } from "../diagnostics/report.js";
import type { Format } from "../format-types.js";
import { formatPath, type Path } from "../model/format-path.js";
import { descend } from "../model/path.js";
import { type Entry, isScalar, type Node } from "../model/tree.js";
import { groupsOf, type Match } from "../selecting/items.js";
import { knownMapOf } from "../selecting/known-maps.js";
import { depthFound, listed } from "../selecting/missing.js";
import type { Pattern } from "../selecting/pattern.js";
import { excerpt, quote } from "../text/characters.js";

// Any word can be a key, so a mistyped path adds one. Quotes say that a key is meant as it is spelled.

/** A path that the tree lacks. */
export interface NewPath {
  readonly format: Format;
  readonly root: Node;
  readonly path: Path;
  readonly pattern: Pattern;
  readonly value: Node;
}

/** A key of such a path that was typed without quotes. */
interface NewKey extends NewPath {
  readonly key: string;
  readonly depth: number;
  /** The map that gets the key, unless that is new too. */
  readonly holder: Node | undefined;
  readonly siblings: readonly Entry[];
}

interface Slip {
  readonly message: string;
  readonly suggestion: string;
  readonly isNote?: boolean;
}

function withQuotedKey(path: Path, depth: number, length = 1): string {
  const before = depth > 0 ? `${formatPath(path.slice(0, depth))}.` : "";
  const after = formatPath(["k", ...path.slice(depth + length)]).slice(1);
  return before + quote(path.slice(depth, depth + length).join(".")) + after;
}

/** What the marks of other tools' paths are here, where a key has one that none of its siblings has. */
function foreignMark({ format, path, key, depth, siblings }: NewKey): Slip | undefined {
  const slipFor = (mark: string, advice: string): Slip | undefined => {
    if (siblings.some((sibling) => sibling.key.includes(mark))) return undefined;
    const suggestion = `${advice}; if the key is meant, quote it: ${withQuotedKey(path, depth)}`;
    return { message: `this adds a key named ${excerpt(key)}`, suggestion };
  };
  if (/^[^=[]+=/.test(key)) return slipFor("=", "give the path and the value apart");
  if (/^\*\*(?:\.|$)/.test(key)) return slipFor("**", "[**] stands for any depth");
  // Where there is nothing for a star to stand for, it is likelier a pattern for the file's own program.
  const couldMatch = ({ value }: Entry): boolean => depth === path.length - 1 || !isScalar(value);
  if (key.includes("*") && siblings.some(couldMatch)) return slipFor("*", "only [*] stands for every key");
  if (key.endsWith("]") && !format.untyped) return slipFor("]", "a selector is [0], [*] or [name=text]");
  return undefined;
}

/** The file has such a path with other separators, as in `$.db.port` or `db/port`, or under its only key. */
function otherSpelling({ root, path, depth }: NewKey): Slip | undefined {
  const split = path
    .flatMap((step, at) => (at >= depth && typeof step === "string" ? step.split(/[/:]/) : step))
    .filter((step, at) => at > 0 || (step !== "" && step !== "$"));
  const [only, other] = root.kind === "map" ? root.entries : [];
  const candidates = only && !other && depth === 0 ? [split, [only.key, ...path]] : [split];
  const meant = candidates.find(
    (each) => each.length > (each === split && path[0] !== "$" ? 1 : 0) && descend(root, each),
  );
  if (!meant) return undefined;
  const cause =
    meant === split
      ? `, though the file has ${formatPath(meant)}`
      : ` at the root, though the file has such a key under ${formatPath(meant.slice(0, 1))}`;
  const message = `this adds ${formatPath(path)}${cause}`;
  return { message, suggestion: `did you mean ${formatPath(meant)}?` };
}

/** Most programs take `Port` and `port` for two keys, and the others for one that is given twice. */
function otherCase({ path, key, depth, siblings }: NewKey): Slip | undefined {
  // Single letters, as in key bindings, are told apart by their case. Proxies are set in both cases on purpose.
  if (/^.$|_proxy$/i.test(key)) return undefined;
  const folded = key.toLowerCase();
  const twin = siblings.find((sibling) => sibling.key.length === key.length && sibling.key.toLowerCase() === folded);
  if (!twin) return undefined;
  return {
    message: `this adds ${excerpt(key)} beside ${excerpt(twin.key)}`,
    suggestion: `did you mean ${formatPath(path.with(depth, twin.key))}? If both are meant, write ${withQuotedKey(path, depth)}`,
  };
}

/** One string is too few to show what a map is for, unless it is a version. */
function isTableOfStrings(entries: readonly Entry[]): boolean {
  const [first, second] = entries;
  const isVersion = first?.value.kind === "string" && /^[\^~<>=v]*\d/.test(first.value.text);
  return (second !== undefined || isVersion) && entries.every(({ value }) => value.kind === "string");
}

/** Dots may part keys or be in one. Keys that hold maps or numbers speak for the first; strings and `{}` for neither. */
function newMap({ format, root, path, pattern, value, depth, holder, siblings }: NewKey): Slip | undefined {
  const end = path.findIndex((step, at) => at > depth && (typeof step !== "string" || !pattern.mayJoin(step)));
  const length = (end < 0 ? path.length : end) - depth;
  if (length < 2 || format.untyped || holder?.kind !== "map" || knownMapOf(format, root, path)) return undefined;
  // A file that is still blank has no braces, and nearly always gets maps.
  const isEmpty = siblings.length === 0 && (depth > 0 || holder.span?.source.text[holder.span.start] === "{");
  const isAmongStrings = depth > 0 && value.kind === "string" && isTableOfStrings(siblings);
  // In `example.com/owner`, the part after the last dot is no key by itself.
  const hasDomain = /^[a-z]{2,3}\/./.test(String(path[depth + length - 1]));
  if (!isEmpty && !isAmongStrings && !hasDomain) return undefined;
  const starts = Array.from({ length: hasDomain ? Math.min(length - 1, 3) : 1 }, (_, skipped) => depth + skipped);
  const spellings = starts.map((start) => withQuotedKey(path, start, depth + length - start));
  return {
    message: `this adds the map ${formatPath(path.slice(0, depth + length - 1))}, with the key ${excerpt(String(path[depth + length - 1]))}`,
    suggestion: `for one key with dots, quote it: ${spellings.join(" or ")}`,
    isNote: !hasDomain,
  };
}

/** Says where a path that adds a key may have been meant otherwise. */
export function reportLikelySlip(added: NewPath, report: Report): void {
  const { root, path, pattern } = added;
  const found = depthFound(root, path);
  const parent = descend(root, path.slice(0, found));
  for (const [depth, key] of path.entries()) {
    if (depth < found || typeof key !== "string" || !pattern.mayJoin(key)) continue;
    const holder = depth === found ? parent : undefined;
    const newKey = { ...added, key, depth, holder, siblings: holder?.kind === "map" ? holder.entries : [] };
    const slip = foreignMark(newKey) ?? (holder && (otherCase(newKey) ?? otherSpelling(newKey) ?? newMap(newKey)));
    if (!slip) continue;
    const { message, suggestion, isNote } = slip;
    const severity = isNote ? "note" : "warning";
    report.add({ code: "assumed", severity, message, span: (parent ?? root).span, suggestion, frameless: true });
    return;
  }
}

/** Says where a path that seems to name one value finds one in several items of a repeated key. */
export function reportGroups(matches: readonly Match[], report: Report): void {
  for (const [first, ...others] of groupsOf(matches.filter(({ group }) => group))) {
    const message = `a key on the way is repeated, so this edit also applies to ${listed(others.map(({ path }) => formatPath(path)))}`;
    const suggestion = "an index or [name=text] picks one item, and [*] all without this warning";
    report.warn("wider-change", message, first?.node?.span, { path: first?.path, suggestion });
  }
}
