import { createSource, type Format, type Node, type ScalarNode } from "@confshift/core";
import { isScalar, safeKindOf, scalarNode, textOf } from "@confshift/core/format";
import { dateKindOf, isDate, numberKindOf } from "@confshift/core/internal";
import { json } from "@confshift/json";

export type ValueType = "string" | "number" | "integer" | "float" | "boolean" | "null" | "date" | "json";

export function readTyped(text: string, type: ValueType, format: Format): Node | undefined {
  const literal = format.traits.readLiteral?.(text);
  const isNumber = literal?.kind === "integer" || literal?.kind === "float";
  if (isNumber && (type === "number" || type === literal.kind)) return literal;
  const number = numberKindOf(text);
  const date = dateKindOf(text);
  switch (type) {
    case "string":
      return format.traits.readString?.(text) ?? scalarNode(type, text);
    case "number":
      return number && scalarNode(number, text);
    case "integer":
      return number === type ? scalarNode(type, text) : undefined;
    case "float":
      return number && scalarNode(type, number === type ? text : `${text}.0`);
    case "boolean":
      return safeKindOf(text) === type ? scalarNode(type, text) : undefined;
    case "null":
      return text === "" || text === "null" ? scalarNode(type, "null") : undefined;
    case "date":
      return date && scalarNode(date, text);
    case "json":
      return json.parse(createSource(text, "<value>")).document?.root;
  }
}

/** Whether a string was written without quotes. A number that replaces it must not gain quotes, as INI readers keep them. */
function isBareWord(node: Node, format: Format): boolean {
  const isPlaceholder = node.style?.template === true;
  return isPlaceholder || (format.traits.repeatsKeys === true && !/^["']/.test(node.span ? textOf(node.span) : ""));
}

/** Reads text that has no stated type, in the manner of `model`: the value that it replaces, or a sibling. */
export function readLike(text: string, model: Node | undefined, format: Format): ScalarNode {
  const like = model && isScalar(model) ? model : undefined;
  const literal = like && format.traits.readLiteral?.(text, like);
  if (literal) return literal;
  if (like?.kind === "string" && !isBareWord(like, format)) return scalarNode("string", text);
  const dateKind = like && isDate(like) ? dateKindOf(text) : undefined;
  // `1.10` is no float that is safe to guess, but it is one where it follows another.
  const numberKind = like?.kind === "float" && !format.untyped ? numberKindOf(text) : undefined;
  return scalarNode(dateKind ?? numberKind ?? safeKindOf(text), text);
}
