import { type Diagnostic, locate, type Node, type Span } from "@confshift/core";
import { isScalar, safeKindOf, scalarNode } from "@confshift/core/format";
import { didYouMean, entryOf, nearestNames, OWN_VALUE, withoutSecretValue } from "@confshift/core/internal";
import type { Value } from "../reading/value.js";
import { isAmong, typeOfNode } from "../reading/value-types.js";
import { explain } from "./alternatives.js";
import { type Complaint, fitsAsText, spell } from "./complaint.js";

/** A map or list may cover many lines, and an empty value none, so those are shown by their keys. */
function spanOf(value: Value): Span | undefined {
  const { node, place } = value;
  const { span } = node;
  const isShownByKey = !span || span.start === span.end || (!isScalar(node) && !isScalar(value.written));
  if (!isShownByKey || !place) return span;
  return place.entry?.keySpan ?? (span && place.parent.written !== value.written ? span : spanOf(place.parent));
}

/** Says where a finding is. A value of a layer that is no file has only that layer's name to show. */
export function placed(finding: Diagnostic, value: Value, isAboutKey = false): Diagnostic {
  const { layer, place, path, written } = value;
  if (layer && !layer.root.span) return { path, ...finding, message: `${finding.message}, in ${layer.name}` };
  const span = (isAboutKey && place?.entry?.keySpan) || spanOf(value);
  // The first line of a document says nothing of the whole, and may hold a secret.
  return { span, path, ...finding, ...(!place && !isScalar(written) && { frameless: true }) };
}

function keysOf({ node }: Value): string[] {
  return node.kind === "map" ? node.entries.map(({ key }) => key) : [];
}

/** Any two names of one or two letters are near each other, so those must have the same letters. */
function slipsFor(name: string, candidates: readonly string[]): string[] {
  const lettersOf = (text: string): string => [...text.toLowerCase()].sort().join("");
  const isTelling = (other: string): boolean =>
    Math.max(name.length, other.length) > 2 || lettersOf(name) === lettersOf(other);
  return nearestNames(name, candidates.filter(isTelling));
}

function nearKey({ values }: Complaint, { place }: Value): string | undefined {
  if (!place) return undefined;
  const { parent, step } = place;
  const unused = [...(values?.map(String) ?? parent.guide?.keys ?? [])].filter(
    (name) => parent.find([name]).rest.length > 0,
  );
  return didYouMean(slipsFor(String(step), unused));
}

function misspelling(missingKey: string, map: Value): string | undefined {
  const known = map.guide?.keys;
  const [slip] = slipsFor(
    missingKey,
    keysOf(map).filter((key) => !known?.has(key)),
  );
  return slip === undefined ? undefined : `is ${spell(slip)} meant to be ${spell(missingKey)}?`;
}

function betterValue(complaint: Complaint, value: Value): string | undefined {
  const { values = [], types, found } = complaint;
  const { node, isText } = value;
  if (found && entryOf(node, OWN_VALUE)) {
    return `this key has both a value and keys below it, so it is a map with the value under "${OWN_VALUE}"`;
  }
  if (!isScalar(node) || node.kind === "null") return undefined;
  const words = values.filter((one) => typeof one === "string");
  const slip = node.kind === "string" && node.text.length > 2 && didYouMean(slipsFor(node.text, words));
  if (slip || isText) return slip || undefined;
  if (found && found !== "string" && fitsAsText(complaint, node.text))
    return "put the value in quotes to make it a string";
  if (!found || !Array.isArray(types) || values.length > 0) return undefined;
  const unquoted = typeOfNode(scalarNode(safeKindOf(node.text), node.text));
  if (node.kind === "string" && isAmong(unquoted, types)) return "take away the quotes";
  const fitsAsItem = types.includes("array") && isAmong(typeOfNode(node), value.guide?.child(0).types ?? []);
  return fitsAsItem ? "put the value in brackets to make it a list of one" : undefined;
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

/** A map without a line of its own, such as an item of a YAML list, starts with a setting that is not at fault. */
function showsFirstSetting(span: Span | undefined, map: Node): boolean {
  const first = map.kind === "map" ? map.entries[0]?.keySpan : undefined;
  return span !== undefined && first?.source === span.source && locate(first).line === locate(span).line;
}

/** The message of a library, or of a user's own check, may repeat the value, and a map or list as JSON. */
function withoutSecretsOf(value: Value, found: Diagnostic): Diagnostic {
  const repeated = /[{[]/.test(found.message) ? [...value.descendants()] : [value];
  return repeated.reduce(
    (rest, { node, path, layer }) => (isScalar(node) ? withoutSecretValue(rest, node, path, layer?.format) : rest),
    found,
  );
}

function diagnosticOf(complaint: Complaint, root: Value, isForeign: boolean): Diagnostic {
  const { value, rest } = root.find(complaint.path);
  const { about } = complaint;
  const missingKey = complaint.missingKey ?? (rest.length === 1 ? String(rest[0]) : undefined);
  let advice: string | undefined;
  if (missingKey !== undefined) advice = misspelling(missingKey, value);
  else advice = about === "unknown-key" ? nearKey(complaint, value) : betterValue(complaint, value);
  // In a file without types every value is text, so there is no type to have been found. And 1.0 is no integer to people.
  const type = value.isText ? "" : value.node.kind === "float" ? ", found a number" : "$&";
  const message = complaint.found ? complaint.message.replace(/, found [a-z ]+$/, type) : complaint.message;
  const path = [...value.path, ...rest];
  const suggestion = advice ?? borrowing(value) ?? complaint.advice;
  const said: Diagnostic = { code: "schema", severity: "error", message, path, suggestion };
  const found = placed(isForeign ? withoutSecretsOf(value, said) : said, value, about !== undefined);
  const isLacking = missingKey !== undefined || complaint.lacksKeys;
  return isLacking && showsFirstSetting(found.span, value.node) ? { ...found, frameless: true } : found;
}

function byPlace({ span: left }: Diagnostic, { span: right }: Diagnostic): number {
  if (!left || !right) return Number(!left) - Number(!right);
  if (left.source.name === right.source.name) return left.start - right.start;
  return left.source.name < right.source.name ? -1 : 1;
}

/** The complaints as located errors, each once, in the order of the file. `areForeign` where another library worded them. */
export function diagnose(complaints: readonly Complaint[], root: Value, areForeign = false): Diagnostic[] {
  const explained = explain(complaints);
  const placeOf = ({ path }: Complaint): string => JSON.stringify(path);
  // A value of the wrong type is not among the allowed values either, and their list says more.
  const listsValues = new Set(explained.filter(({ values }) => values).map(placeOf));
  const distinct = new Map(
    explained
      .filter((complaint) => complaint.values || !complaint.found || !listsValues.has(placeOf(complaint)))
      .map((complaint) => [placeOf(complaint) + complaint.message, complaint]),
  );
  return Array.from(distinct.values(), (complaint) => diagnosticOf(complaint, root, areForeign)).sort(byPlace);
}
