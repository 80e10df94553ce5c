import { type Format, type Node, type Path, type ScalarNode, type Span, toJS } from "@confshift/core";
import { isScalar, listNode, mapNode, safeKindOf, scalarNode } from "@confshift/core/format";
import { dateKindOf, isDate } from "@confshift/core/internal";
import type { ValueType } from "./value-types.js";

/** A value of the file, taken as one type. */
export interface Reading {
  readonly type: ValueType;
  readonly node: Node;
}

function commonBoolean(text: string): boolean | undefined {
  if (/^(?:true|yes|on|1)$/i.test(text)) return true;
  return /^(?:false|no|off|0)$/i.test(text) ? false : undefined;
}

function commonInteger(text: string): bigint | undefined {
  return /^[+-]?\d{1,1000}$/.test(text) ? BigInt(text) : undefined;
}

function commonFloat(text: string): number | undefined {
  return /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i.test(text) ? Number(text) : undefined;
}

/** A key that stands alone is true, but has no text; nor has a null. */
function textOf(node: ScalarNode): string {
  return node.kind === "null" || node.style?.spelling === "" ? "" : node.text;
}

/** An item points at its own text within the list's, where escapes have not changed it. */
function listOfItems(items: readonly string[], span: Span | undefined): Node {
  const written = span?.source.text.slice(span.start, span.end) ?? "";
  let from = 0;
  const nodes = items.map((item) => {
    const at = written.indexOf(item, from);
    if (!span || at < 0) return scalarNode(safeKindOf(item), item, span);
    from = at + item.length;
    return scalarNode(safeKindOf(item), item, { ...span, start: span.start + at, end: span.start + from });
  });
  return listNode(nodes, span);
}

function readText(node: ScalarNode, type: ValueType, { traits }: Format): Node | undefined {
  const { boolean = commonBoolean, integer = commonInteger, float = commonFloat, list } = traits.readings ?? {};
  const text = textOf(node);
  const found = (kind: ScalarNode["kind"], value: unknown): Node | undefined =>
    value === undefined ? undefined : scalarNode(kind, String(value), node.span);
  switch (type) {
    case "string":
      return found("string", text);
    case "boolean":
      return found("boolean", boolean(text));
    case "integer":
    case "bigint":
      return found("integer", integer(text));
    case "number":
      return found("integer", integer(text)) ?? found("float", float(text));
    case "null":
      return text === "" ? found("null", null) : undefined;
    case "date":
      return dateKindOf(text) && text.includes("-") ? found("string", text) : undefined;
    case "object":
      // Where maps repeat as values do, both are elements, and an empty one may be either.
      return traits.repeatsAnyKey && text === "" ? mapNode([], node.span) : undefined;
    case "array":
      return list ? listOfItems(list(text), node.span) : listNode([node], node.span);
    default:
      return undefined;
  }
}

function readUntyped(node: Node, type: ValueType, format: Format, path: Path): Node | undefined {
  if (isScalar(node)) return readText(node, type, format);
  if (node.kind === "list") {
    // A program that wants one value takes the last of a repeated key.
    const last = node.style?.repeated && node.items.length > 1 ? node.items.at(-1) : undefined;
    if (!last || !isScalar(last) || format.traits.collects?.(path)) return undefined;
    return type === "boolean" && last.kind === "boolean" ? last : readText(last, type, format);
  }
  if (type !== "array") return undefined;
  const { entries, span } = node;
  if (entries.every(({ key }, index) => key === String(index))) {
    return listNode(
      entries.map(({ value }) => value),
      span,
    );
  }
  const { repeatsKeys, repeatsSections, repeatsAnyKey } = format.traits;
  return repeatsKeys || repeatsAnyKey || (repeatsSections && path.length === 1) ? listNode([node], span) : undefined;
}

/** The node as another type than its own, by the rules of its format; undefined where it cannot be one. */
export function readAs(node: Node, type: ValueType, format: Format | undefined, path: Path): Reading | undefined {
  if (format?.untyped) {
    const read = readUntyped(node, type, format, path);
    return read && { type, node: read };
  }
  const fits =
    type === "bigint" ? node.kind === "integer" : type === "date" && isDate(node) && node.kind !== "local-time";
  return fits ? { type, node } : undefined;
}

export function dataOf({ type, node }: Reading): unknown {
  if (isScalar(node) && type === "bigint") return BigInt(node.text);
  return isScalar(node) && type === "date" ? new Date(node.text) : toJS(node);
}
