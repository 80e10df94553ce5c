import type { TypeMode } from "../format.js";
import { dateKindOf, numberKindOf, safeKindOf } from "../model/scalars.js";
import {
  isDate,
  listNode,
  type Node,
  type ScalarKind,
  type ScalarNode,
  scalarNode,
  spellingIn,
} from "../model/tree.js";
import { quote } from "../text/characters.js";
import type { Span } from "../text/source.js";
import type { Dialect, Setting } from "./dialect.js";
import type { Hint } from "./hints.js";

const LONG_LIST = 80;

function readBare(text: string, span: Span, dialect: Dialect, types: TypeMode): Node {
  if (types === "none") return scalarNode("string", text, span);
  const kind = safeKindOf(text);
  const typed = types === "full" && kind === "string" ? dialect.readFully(text) : undefined;
  if (!typed) return scalarNode(kind, text, span);
  if (typed.kind === "list") for (const item of typed.items) item.span = span;
  return { ...typed, span, style: { format: dialect.format, spelling: text } };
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
  if (type === "escaped") {
    const unescaped = undoEscapes(text);
    return unescaped === undefined ? undefined : scalarNode("string", unescaped, span);
  }
  const kind: ScalarKind | undefined = type === "date" ? dateKindOf(text) : numberKindOf(text);
  return kind && form === "bare" ? scalarNode(types === "none" ? "string" : kind, text, span) : undefined;
}

export function readValue(setting: Setting, dialect: Dialect, types: TypeMode): Node {
  const { text, span, form } = setting;
  const node = form === "quoted" ? scalarNode("string", text, span) : readBare(text, span, dialect, types);
  const spelling = form === "absent" ? "" : setting.spelling;
  if (spelling !== undefined) node.style = { format: dialect.format, spelling };
  return node;
}

/** The items of a quoted list are strings, as any quoted value is. */
export function readCommaList({ text, span, form }: Setting, dialect: Dialect, types: TypeMode): Node {
  const mode = form === "quoted" ? "none" : types;
  const items = (dialect.commaLists?.split(text) ?? []).map((item) => {
    const node = readBare(item, span, dialect, mode);
    return node.kind === "list" ? scalarNode("string", item, span) : node;
  });
  return listNode(items, span, { format: dialect.format, inline: true });
}

/** A value as it stands after the equals sign; `text` is undefined for a key that stands alone. */
export interface SpelledValue {
  readonly text: string | undefined;
  readonly type?: Hint["type"];
}

export function spellScalar(node: ScalarNode, dialect: Dialect, like?: string): SpelledValue {
  const { kind, text } = node;
  const spelling = spellingIn(dialect.format, node);
  if (spelling === "") return { text: undefined };
  if (spelling !== undefined && kind === "string") return { text: spelling };
  if (kind === "null") return { text: "", type: "null" };
  if (isDate(node)) return { text, type: "date" };
  if (kind !== "string") return { text, type: safeKindOf(text) === kind ? undefined : "number" };
  if (!dialect.canHold(text)) return { text: dialect.spellValue(quote(text).slice(1, -1), true), type: "escaped" };
  return { text: dialect.spellValue(text, safeKindOf(text) !== "string", like) };
}

/** A list as one value; undefined where its items would not come back from that. */
export function spellCommaList(items: readonly ScalarNode[], dialect: Dialect): string | undefined {
  const texts = items.map((item) => item.text);
  const joined = texts.every(dialect.canHold) ? dialect.commaLists?.join(texts) : undefined;
  if (joined === undefined) return undefined;
  const readsBare = items.every((item) => item.kind === safeKindOf(item.text));
  if (items.every((item) => item.kind === "string")) {
    const spreads = joined.length > LONG_LIST && items.length > 1;
    return spreads ? dialect.commaLists?.spread(texts) : dialect.spellValue(joined, !readsBare);
  }
  return readsBare && dialect.spellValue(joined, false) === joined ? joined : undefined;
}
