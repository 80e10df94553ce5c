import type { Node, ScalarKind, Span, TypeMode } from "@confshift/core";
import { listNode, safeKindOf, scalarNode } from "@confshift/core/format";
import { dateKindOf, numberKindOf } from "@confshift/core/internal";
import type { FlatStyle, Grammar, Setting } from "./dialect.js";
import type { Hint } from "./hints.js";

export function bareKindOf(text: string, grammar: Grammar): ScalarKind {
  return text === grammar.nullText ? "null" : safeKindOf(text);
}

function readBare(text: string, span: Span, grammar: Grammar, types: TypeMode): Node {
  if (types === "none") return scalarNode("string", text, span);
  const kind = bareKindOf(text, grammar);
  const typed = types === "full" && kind === "string" ? grammar.readFully?.(text) : undefined;
  if (!typed) return scalarNode(kind, text, span);
  if (typed.kind === "list") for (const item of typed.items) item.span = span;
  return { ...typed, span, style: { format: grammar.format, spelling: text } };
}

function undoEscapes(text: string): string | undefined {
  try {
    return JSON.parse(`"${text}"`) as string;
  } catch {
    return undefined;
  }
}

/** The value that a type hint describes; undefined where the text is not of that type. */
export function readHinted(
  { text, span, form }: Setting,
  type: NonNullable<Hint["type"]>,
  types: TypeMode,
): Node | undefined {
  if (type === "null") return text === "" ? scalarNode("null", "null", span) : undefined;
  if (type === "string") return scalarNode("string", text, span);
  if (type === "escaped") {
    const unescaped = undoEscapes(text);
    return unescaped === undefined ? undefined : scalarNode("string", unescaped, span);
  }
  const kind: ScalarKind | undefined = type === "date" ? dateKindOf(text) : numberKindOf(text);
  return kind && form === "bare" ? scalarNode(types === "none" ? "string" : kind, text, span) : undefined;
}

export function readValue(setting: Setting, grammar: Grammar, types: TypeMode): Node {
  const { text, span, form, remark, caveat, prefix } = setting;
  const node = form === "quoted" ? scalarNode("string", text, span) : readBare(text, span, grammar, types);
  const spelling = form === "absent" ? "" : setting.spelling;
  const formOnly = prefix ? `the word ${prefix.trim()}` : undefined;
  if (remark || prefix)
    node.style = { format: grammar.format, spelling, remark, caveat, prefix, formOnly } as FlatStyle;
  else if (spelling !== undefined) node.style = { format: grammar.format, spelling };
  return node;
}

/** The items of a quoted list are strings, as any quoted value is. */
export function readJoinedList({ text, span, form }: Setting, grammar: Grammar, types: TypeMode): Node {
  const mode = form === "quoted" ? "none" : types;
  const items = (grammar.splitList?.(text) ?? []).map((item) => {
    const node = readBare(item, span, grammar, mode);
    return node.kind === "list" ? scalarNode("string", item, span) : node;
  });
  return listNode(items, span, { format: grammar.format, inline: true });
}
