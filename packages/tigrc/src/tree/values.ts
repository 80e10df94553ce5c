import type { Node, ScalarNode, TypeMode } from "@confshift/core";
import { listNode, safeKindOf, scalarNode } from "@confshift/core/format";
import { isOneArgument, splitArguments, unquote } from "../syntax/arguments.js";
import { optionNamed } from "../syntax/names.js";
import type { Statement } from "../syntax/statement.js";
import { BOOLEAN_WORDS, type ValueType } from "../vocabulary/options.js";

/** How a value of the tree says that it is a command of its own: `= a b` or `+= c`. */
export const OPERATOR = /^(\+?)=(?: |$)/;

/** Whether an option's value is several words. An option of a later tig may be. */
export function takesWords(type: ValueType | undefined): boolean {
  return !type || type.kind === "arguments" || type.kind === "layout" || type.kind === "reference-formats";
}

function readFully({ value, valueSpan }: Statement, type: ValueType): Node | undefined {
  if (takesWords(type)) {
    return listNode(
      splitArguments(value).map((word) => scalarNode("string", word, valueSpan)),
      valueSpan,
    );
  }
  const flag = BOOLEAN_WORDS.get(value);
  const isBoolean = type.kind === "boolean" || type.kind === "boolean-or-ref";
  if (isBoolean && flag !== undefined) return scalarNode("boolean", String(flag), valueSpan);
  const isInteger = type.kind === "integer" && /^\+?\d{1,9}$/.test(value);
  return isInteger ? scalarNode("integer", String(Number(value)), valueSpan) : undefined;
}

/** The tree's value for a statement. `repeat` is its place among the statements that share its key, if any do. */
export function readValue(statement: Statement, types: TypeMode, repeat?: "first" | "later"): Node {
  const { verb, name, value, valueSpan, appends, isText } = statement;
  if (verb !== "set") return scalarNode("string", value, valueSpan);
  const type = optionNamed(name)?.type;
  if (takesWords(type) && (appends || repeat === "later" || OPERATOR.test(value))) {
    return scalarNode("string", `${appends ? "+=" : "="} ${value}`.trimEnd(), valueSpan);
  }
  const text = type?.kind === "string" ? unquote(splitArguments(value)[0] ?? "") : value;
  if (types === "none" || isText || text !== value) return scalarNode("string", text, valueSpan);
  const typed = types === "full" && type && !repeat ? readFully(statement, type) : undefined;
  return typed ?? scalarNode(safeKindOf(text), text, valueSpan);
}

/** A string option as one argument; undefined where no quoting gives tig that string. */
export function spellString({ kind, text }: ScalarNode, prefersQuotes: boolean): string | undefined {
  const worksBare = isOneArgument(text) && unquote(text) === text;
  const keepsType = kind !== "string" || safeKindOf(text) === "string";
  if (worksBare && keepsType && !prefersQuotes) return text;
  return isOneArgument(`"${text}"`) ? `"${text}"` : worksBare ? text : undefined;
}
