import type { Node } from "@confshift/core";
import { allComments, childrenOf, isScalar, listNode, mapNode, option, refuse } from "@confshift/core/format";
import { areStrangers, counted, descend, hasField, isStream } from "@confshift/core/internal";
import { joinComments } from "./comments.js";
import { isBlank, onlyDocument, standsForStream } from "./documents.js";
import { namelessAmong, type Partners, partnersByKey } from "./lists.js";
import { type MergeRules, mergeTrees } from "./trees.js";

export interface DocumentRules extends MergeRules {
  /** Two documents that are to be merged, with their keys in one spelling. */
  inOneSpelling(earlier: Node, later: Node): readonly [Node, Node];
}

const PROFILE = "spring.config.activate.on-profile";

function refuseOtherKind(earlier: Node, later: Node): void {
  if (earlier.kind === later.kind || isScalar(earlier)) return;
  const message = `this file is a ${later.kind} and the one before it a ${earlier.kind}, so nothing of that one would stay`;
  refuse("edit-refused", message, later.span);
}

/** A lone document without a name may be meant for any of several documents, for all, or for none. */
function refuseNameless(document: Node): never {
  const message =
    "this is one document without a name, and the file before it has several; if it replaced them, nothing of that one would stay";
  const naming = ["give it the kind and name of one of them, or a field that you pass to ", option("key", "FIELD")];
  refuse("edit-refused", message, document.span, [...naming, "; ", option("lists", "append"), " adds it to them"]);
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

/** Among documents for Spring's profiles, the first of each file is for all profiles, and is known by that. */
function startWithDefaults(old: readonly Node[], added: readonly Node[]): boolean {
  const isForAll = (documents: readonly Node[]): boolean =>
    documents[0]?.kind === "map" && !hasField(documents[0], PROFILE);
  return isForAll(old) && isForAll(added) && [...old, ...added].some((document) => hasField(document, PROFILE));
}

function pairDocuments(old: readonly Node[], added: readonly Node[], isLone: boolean, given: MergeRules): Partners {
  const rules = { ...given, areDocuments: true };
  const appends = rules.lists === "append" && !rules.ifMissing;
  const nameless = new Set(appends || isLone ? namelessAmong(added, added, rules) : []);
  // Appending keeps equal documents that have no name, as it keeps equal items.
  const partners = partnersByKey(old, added, rules).map((partner, index) =>
    appends && nameless.has(added[index] as Node) ? undefined : partner,
  );
  if (startWithDefaults(old, added)) partners[0] = 0;
  const [stray] = isLone && !appends && old.length > 1 && partners[0] === undefined ? nameless : [];
  return stray ? refuseNameless(stray) : partners;
}

function mergeDocuments(earlier: Node, later: Node, rules: DocumentRules): Node {
  return mergeTrees(...rules.inOneSpelling(earlier, later), rules);
}

function joinDocuments(earlier: Node, later: Node, hasList: boolean, rules: DocumentRules): Node {
  const documentsOf = (root: Node): readonly Node[] =>
    hasList || isStream(root) || isBlank(root) ? childrenOf(root) : [root];
  const old = documentsOf(earlier);
  const added = documentsOf(later).filter((document) => (hasList ? document.kind !== "null" : !isBlank(document)));
  // A last `---` stays the last.
  const end = old.findLastIndex((document) => !isBlank(document)) + 1;
  const items = old.slice(0, end);
  pairDocuments(items, added, added[0] === later, rules).forEach((partner, index) => {
    const document = added[index] as Node;
    if (partner === undefined) items.push(rules.inOneSpelling(mapNode([]), document)[1]);
    else items[partner] = mergeDocuments(items[partner] as Node, document, rules);
  });
  if (end > 0) noteAppended(items.slice(end), rules);
  const all = [...items, ...old.slice(end)];
  if (earlier.kind === "list" && (hasList || isStream(earlier))) return { ...earlier, items: all };
  return all[0] && all.length === 1 && end === 1 ? all[0] : { ...listNode(all, earlier.span), stream: true };
}

function mergeFiles(earlier: Node, later: Node, rules: DocumentRules): Node {
  const hasList = standsForStream(earlier, later) || standsForStream(later, earlier);
  const [one, other] = [earlier, later].map(onlyDocument);
  if (hasList || !one || !other) return joinDocuments(earlier, later, hasList, rules);
  // A file without a `---` may well be meant to change the name of what it is laid over.
  const hasStream = isStream(earlier) || isStream(later);
  const areApart = hasStream ? areStrangers(one, other, { ...rules, areDocuments: true }) : areOtherKinds(one, other);
  if (areApart) return joinDocuments(earlier, later, false, rules);
  refuseOtherKind(one, other);
  // An empty file lacks everything.
  const merged = mergeDocuments(one, other, isBlank(one) ? { ...rules, ifMissing: false } : rules);
  if (!isStream(earlier)) return merged;
  return { ...earlier, items: earlier.items.map((item) => (item === one ? merged : item)) };
}

/** Lays the whole of one file over another. Documents are joined by their identity, and the others are appended. */
export function mergeRoots(earlier: Node, later: Node, rules: DocumentRules): Node {
  const merged = mergeFiles(earlier, later, rules);
  const blanks = isStream(later) && !rules.ifMissing ? later.items.filter(isBlank) : [];
  const after = blanks.flatMap((blank) => allComments(blank));
  return after.length > 0 ? { ...merged, comments: joinComments(merged.comments, { after }) } : merged;
}
