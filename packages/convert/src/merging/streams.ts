import type { Node } from "@confshift/core";
import { allComments, childrenOf, isScalar, listNode, option, refuse } from "@confshift/core/format";
import { areStrangers, counted, descend, isStream } from "@confshift/core/internal";
import { joinComments } from "./comments.js";
import { isBlank, onlyDocument, standsForStream } from "./documents.js";
import { namelessAmong, partnersByKey } from "./lists.js";
import { joinItems, type MergeRules, mergeTrees } from "./trees.js";

function refuseOtherKind(earlier: Node, later: Node): void {
  if (earlier.kind === later.kind || isScalar(earlier)) return;
  const message = `this file is a ${later.kind} and the one before it a ${earlier.kind}, so nothing of that one would stay`;
  refuse("edit-refused", message, later.span);
}

/** Whether both are Kubernetes objects, of two kinds. No program could read those as one. */
function areOtherKinds(one: Node, other: Node): boolean {
  const [kind, otherKind] = [one, other].map((node) => {
    const found = descend(node, ["metadata", "name"]) && descend(node, ["kind"]);
    return found && isScalar(found) ? found.text : undefined;
  });
  return kind !== undefined && otherKind !== undefined && kind !== otherKind;
}

function noteAppended([first, ...others]: readonly Node[], { report }: MergeRules): void {
  if (!first) return;
  const which = others.length > 0 ? `this document and ${counted(others.length, "other")} are` : "this document is";
  report.note("assumed", `${which} appended, since no single earlier one has the same kind and name`, first.span);
}

/** A lone document without a name may be meant for any of several documents, for all, or for none. */
function refuseNameless(document: Node, rules: MergeRules): void {
  if (
    rules.lists === "append" ||
    (document.kind === "map" && namelessAmong([document], [document], rules).length === 0)
  )
    return;
  const message =
    "this is one document without a name, and the file before it has several; if it replaced them, nothing of that one would stay";
  const advice = [
    "give it the kind and name of one of them, or a field that you pass to ",
    option("key", "FIELD"),
    "; ",
    option("lists", "append"),
    " adds it to them",
  ];
  refuse("edit-refused", message, document.span, advice);
}

function joinDocuments(earlier: Node, later: Node, hasList: boolean, given: MergeRules): Node {
  const rules = { ...given, areDocuments: true };
  const documentsOf = (root: Node): readonly Node[] =>
    hasList || isStream(root) || isBlank(root) ? childrenOf(root) : [root];
  const [old, added] = [documentsOf(earlier), documentsOf(later).filter((document) => !isBlank(document))];
  const [first] = added;
  // A last `---` stays the last.
  const end = old.findLastIndex((document) => !isBlank(document)) + 1;
  const filled = old.slice(0, end);
  // Appending keeps equal documents that have no name, as it keeps equal items.
  const apart = new Set(rules.lists === "append" && !rules.ifMissing ? namelessAmong(added, added, rules) : []);
  const partners = partnersByKey(filled, added, rules).map((partner, index) =>
    apart.has(added[index] as Node) ? undefined : partner,
  );
  if (first === later && partners[0] === undefined && filled.length > 1) refuseNameless(first, rules);
  const items = joinItems(filled, added, partners, given, []);
  if (end > 0) noteAppended(items.slice(end), rules);
  const isList = hasList || isStream(earlier);
  if (!isList && items[0] && items.length === 1) return items[0];
  const all = [...items, ...old.slice(end)];
  return isList && earlier.kind === "list" ? { ...earlier, items: all } : { ...listNode(all), stream: true };
}

function mergeFiles(earlier: Node, later: Node, rules: MergeRules): Node {
  const hasList = standsForStream(earlier, later) || standsForStream(later, earlier);
  const [one, other] = [earlier, later].map(onlyDocument);
  if (hasList || !one || !other) return joinDocuments(earlier, later, hasList, rules);
  // A file without a `---` may well be meant to change the name of what it is laid over.
  const hasStream = isStream(earlier) || isStream(later);
  const areApart = hasStream ? areStrangers(one, other, { ...rules, areDocuments: true }) : areOtherKinds(one, other);
  if (areApart) return joinDocuments(earlier, later, false, rules);
  refuseOtherKind(one, other);
  const merged = isBlank(one)
    ? { ...other, comments: joinComments(one.comments, other.comments) }
    : mergeTrees(one, other, rules);
  return isStream(earlier)
    ? { ...earlier, items: earlier.items.map((item) => (item === one ? merged : item)) }
    : merged;
}

/** Lays the whole of one file over another. Documents are joined by their identity, and the others are appended. */
export function mergeRoots(earlier: Node, later: Node, rules: MergeRules): Node {
  const merged = mergeFiles(earlier, later, rules);
  const after =
    isStream(later) && !rules.ifMissing ? later.items.filter(isBlank).flatMap((blank) => allComments(blank)) : [];
  return after.length > 0 ? { ...merged, comments: joinComments(merged.comments, { after }) } : merged;
}
