import { type Diagnostic, locate, type Span } from "@confshift/core";
import { isScalar } from "@confshift/core/format";
import { didYouMean, entryOf, nearestNames, OWN_VALUE } from "@confshift/core/internal";
import type { Value } from "../reading/value.js";
import { explain } from "./alternatives.js";
import { type Complaint, spell } from "./complaint.js";

/** A map or list may cover many lines, and an empty value none, so those are shown by their keys. */
function spanOf(value: Value): Span | undefined {
  const { node, place } = value;
  const { span } = node;
  const isShownByKey = !span || span.start === span.end || (!isScalar(node) && !isScalar(value.written));
  if (!isShownByKey || !place) return span;
  return place.entry?.keySpan ?? (span && place.parent.written !== value.written ? span : spanOf(place.parent));
}

function keysOf({ node }: Value): string[] {
  return node.kind === "map" ? node.entries.map(({ key }) => key) : [];
}

function nearKey({ values }: Complaint, { place }: Value): string | undefined {
  if (!place) return undefined;
  const { parent, step } = place;
  const unused = [...(values?.map(String) ?? parent.guide?.keys ?? [])].filter(
    (name) => parent.find([name]).rest.length > 0,
  );
  return didYouMean(nearestNames(String(step), unused));
}

function misspelling(missingKey: string, map: Value): string | undefined {
  const known = map.guide?.keys;
  const [slip] = nearestNames(
    missingKey,
    keysOf(map).filter((key) => !known?.has(key)),
  );
  return slip === undefined ? undefined : `is ${spell(slip)} meant to be ${spell(missingKey)}?`;
}

function betterValue({ values, types, found }: Complaint, { node, isText }: Value): string | undefined {
  if (found && entryOf(node, OWN_VALUE)) {
    return `this key has both a value and keys below it, so it is a map with the value under "${OWN_VALUE}"`;
  }
  if (!isScalar(node)) return undefined;
  const words = values?.filter((value) => typeof value === "string");
  if (node.kind === "string")
    return node.text.length > 2 ? didYouMean(nearestNames(node.text, words ?? [])) : undefined;
  const wantsText = words ? words.includes(node.text) : Array.isArray(types) && types.includes("string");
  return found && found !== "null" && wantsText && !isText ? "put the value in quotes to make it a string" : undefined;
}

/** An aliased or inherited value is shown where it is written, which may be far from where it is wrong. */
function borrowing(value: Value): string | undefined {
  for (let inner = value; inner.place; inner = inner.place.parent) {
    const { parent, entry } = inner.place;
    const isBorrowed = entry?.style?.borrowed || parent.written.style?.borrowed;
    const span = isBorrowed && !parent.place?.entry?.style?.borrowed ? spanOf(parent) : undefined;
    if (span) return `line ${locate(span).line} takes its value from here`;
  }
  return undefined;
}

function diagnosticOf(complaint: Complaint, root: Value): Diagnostic {
  const { value, rest } = root.find(complaint.path);
  const { about } = complaint;
  const missingKey = complaint.missingKey ?? (rest.length === 1 ? String(rest[0]) : undefined);
  const span = (about && value.place?.entry?.keySpan) || spanOf(value);
  let advice: string | undefined;
  if (missingKey !== undefined) advice = misspelling(missingKey, value);
  else advice = about === "unknown-key" ? nearKey(complaint, value) : betterValue(complaint, value);
  // In a file without types every value is text, so there is no type to have been found.
  const message =
    value.isText && complaint.found ? complaint.message.replace(/, found [a-z ]+$/, "") : complaint.message;
  const path = [...value.path, ...rest];
  return { code: "schema", severity: "error", message, span, path, suggestion: advice ?? borrowing(value) };
}

function byPlace({ span: left }: Diagnostic, { span: right }: Diagnostic): number {
  if (!left || !right) return 0;
  if (left.source.name === right.source.name) return left.start - right.start;
  return left.source.name < right.source.name ? -1 : 1;
}

/** The complaints as located errors, each once, in the order of the file. */
export function diagnose(complaints: readonly Complaint[], root: Value): Diagnostic[] {
  const explained = explain(complaints);
  const placeOf = ({ path }: Complaint): string => JSON.stringify(path);
  // A value of the wrong type is not among the allowed values either, and their list says more.
  const listsValues = new Set(explained.filter(({ values }) => values).map(placeOf));
  const distinct = new Map(
    explained
      .filter((complaint) => complaint.values || !complaint.found || !listsValues.has(placeOf(complaint)))
      .map((complaint) => [placeOf(complaint) + complaint.message, complaint]),
  );
  return Array.from(distinct.values(), (complaint) => diagnosticOf(complaint, root)).sort(byPlace);
}
