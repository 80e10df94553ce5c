import { toJS } from "../model/plain-data.js";
import { dateKindOf, safeKindOf } from "../model/scalars.js";
import { isDate, isScalar, type Node, type ScalarNode, scalarNode } from "../model/tree.js";
import { textOf } from "../text/source.js";

function keepScalarType(value: ScalarNode, old: ScalarNode): Node {
  const dateKind = value.kind === "string" && isDate(old) ? dateKindOf(value.text) : undefined;
  if (dateKind) return scalarNode(dateKind, value.text);
  const isNumber = value.kind === "integer" || value.kind === "float";
  return isNumber && old.kind === "float" && Object.is(toJS(value), toJS(old)) ? scalarNode("float", old.text) : value;
}

/** The old item that a new one most likely stands for: an equal one, or else the one in its place. */
function modelFinder(items: readonly Node[]): (item: Node, index: number) => Node | undefined {
  const scalars = new Map(items.filter(isScalar).map((item) => [String(toJS(item)), item]));
  return (item, index) => (isScalar(item) && scalars.get(String(toJS(item)))) || (items[index] ?? items.at(-1));
}

/**
 * Plain data has a date as its text, and `2.0` as `2`. This gives such values the type of the ones that they replace,
 * so that what `parse` gave can be changed and set again.
 */
export function keepTypes(value: Node, old: Node | undefined): Node {
  if (!old) return value;
  if (value.kind === "map" && old.kind === "map") {
    const oldValues = new Map(old.entries.map((entry) => [entry.key, entry.value]));
    const entries = value.entries.map((entry) => ({
      ...entry,
      value: keepTypes(entry.value, oldValues.get(entry.key)),
    }));
    return { ...value, entries };
  }
  if (value.kind === "list" && old.kind === "list") {
    const modelFor = modelFinder(old.items);
    return { ...value, items: value.items.map((item, index) => keepTypes(item, modelFor(item, index))) };
  }
  return isScalar(value) && isScalar(old) ? keepScalarType(value, old) : value;
}

/**
 * Only a string can hold `2.0`. Where a format has no types, it replaces a bare value without the quotes that would
 * keep it a string, since some programs take those for text.
 */
export function bareFraction(value: Node, old: Node | undefined): Node {
  if (value.kind !== "string" || safeKindOf(value.text) !== "float" || !value.text.endsWith("0")) return value;
  const isBare = old?.span && isScalar(old) && textOf(old.span) === old.text && safeKindOf(old.text) === old.kind;
  return isBare ? scalarNode("float", value.text) : value;
}
