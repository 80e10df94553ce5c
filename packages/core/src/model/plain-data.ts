import { refuse } from "../diagnostics/diagnostic.js";
import { LIMITS, refuseTooDeep } from "../limits.js";
import { dateKindOf } from "./scalars.js";
import { listNode, mapNode, type Node, scalarNode } from "./tree.js";

export type Data = string | number | bigint | boolean | null | Data[] | { [key: string]: Data };

/** Plain values. An integer that a double would round becomes a bigint, and a date its text. */
export function toJS(node: Node): Data {
  switch (node.kind) {
    case "map":
      // fromEntries defines properties, so `__proto__` is a key like any other.
      return Object.fromEntries(node.entries.map((entry) => [entry.key, toJS(entry.value)]));
    case "list":
      return node.items.map(toJS);
    case "integer":
      return Number.isSafeInteger(Number(node.text)) ? Number(node.text) : BigInt(node.text);
    case "float":
      return Number(node.text.replace("inf", "Infinity"));
    case "boolean":
      return node.text === "true";
    case "null":
      return null;
    default:
      return node.text;
  }
}

function numberNode(value: number): Node {
  if (Object.is(value, -0)) return scalarNode("float", "-0.0");
  const text = String(value).replace("Infinity", "inf").replace("NaN", "nan");
  return scalarNode(/^-?\d+$/.test(text) ? "integer" : "float", text);
}

function nodeFrom(value: unknown, depth: number): Node {
  if (value === null || value === undefined) return scalarNode("null", "null");
  if (typeof value === "string") return scalarNode("string", value);
  if (typeof value === "boolean") return scalarNode("boolean", String(value));
  if (typeof value === "bigint") return scalarNode("integer", String(value));
  if (typeof value === "number") return numberNode(value);
  if (value instanceof Date) {
    const text = Number.isNaN(value.getTime()) ? "" : value.toISOString();
    return scalarNode(dateKindOf(text) ?? refuse("invalid-value", `the date ${value} cannot be written`), text);
  }
  if (depth >= LIMITS.depth) refuseTooDeep(undefined);
  if (Array.isArray(value) || value instanceof Set)
    return listNode(Array.from(value, (item) => nodeFrom(item, depth + 1)));
  const type = Object.prototype.toString.call(value).slice("[object ".length, -1);
  if (type !== "Object" && type !== "Map") refuse("invalid-value", `a ${type} is not configuration data`);
  const pairs: [unknown, unknown][] = value instanceof Map ? [...value] : Object.entries(value as object);
  return mapNode(
    pairs
      .filter(([, item]) => item !== undefined)
      .map(([key, item]) => ({ key: String(key), value: nodeFrom(item, depth + 1) })),
  );
}

/**
 * A tree of plain values, bigints, dates, maps and sets. Properties that are undefined are skipped.
 * @throws ConfigError for a function, a symbol or a cycle.
 */
export function fromJS(value: unknown): Node {
  return nodeFrom(value, 0);
}
