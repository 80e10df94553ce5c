import type { ScalarNode } from "@confshift/core";
import { refuse, safeKindOf } from "@confshift/core/format";
import { isDate, quote, remarkOf, spellingIn } from "@confshift/core/internal";
import { impliesList } from "./conventions.js";
import type { Dialect } from "./dialect.js";
import type { Hint, ItemType } from "./hints.js";
import { bareKindOf } from "./values.js";

const LONG_LIST = 80;

/** A value as it stands after the equals sign; `text` is undefined for a key that stands alone. */
export interface SpelledValue {
  readonly text: string | undefined;
  readonly type?: Hint["type"];
  readonly shape?: Hint["shape"];
  readonly items?: Hint["items"];
  /** Why a program will not read it as it is meant. */
  readonly change?: string;
}

/** The spelling that a value came with, or that its remark asks for. */
export function givenSpelling(node: ScalarNode, dialect: Dialect): string | undefined {
  const spelling = spellingIn(dialect.format, node);
  if (spelling === "" || (spelling !== undefined && node.kind === "string")) return spelling;
  const remark = dialect.spellRemarked && (remarkOf(node) ?? dialect.impliedRemark?.(node));
  return remark && dialect.spellRemarked?.(node.text, remark);
}

function spellString({ text, span }: ScalarNode, dialect: Dialect, like: string | undefined): SpelledValue {
  if (dialect.canHold?.(text) === false)
    return { text: dialect.spellValue(quote(text).slice(1, -1), true), type: "escaped" };
  const cause = dialect.unwritable?.(text);
  if (cause) refuse("unwritable", cause, span);
  const looksTyped = bareKindOf(text, dialect) !== "string";
  const type = dialect.needsStringHint?.(text, looksTyped) ? "string" : undefined;
  const looksListed = dialect.conventions?.commas === true && text.includes(",");
  return { text: dialect.spellValue(text, looksTyped || looksListed, like), type, change: dialect.changes?.(text) };
}

export function spellScalar(node: ScalarNode, dialect: Dialect, like?: string): SpelledValue {
  const { kind, text } = node;
  const given = givenSpelling(node, dialect);
  if (given !== undefined) return { text: given || undefined };
  if (kind === "string") return spellString(node, dialect, like);
  if (kind === "null" && dialect.nullText !== undefined) return { text: dialect.nullText };
  const bare = kind === "null" ? "" : text;
  const type = kind === "null" ? kind : isDate(node) ? "date" : safeKindOf(text) === kind ? undefined : "number";
  return { text: dialect.spellTyped?.(bare) ?? bare, type };
}

export function isTrue({ kind, text }: ScalarNode): boolean {
  return kind === "boolean" && text === "true";
}

function itemTypeOf(item: ScalarNode): ItemType {
  if (item.kind === "integer" || item.kind === "float") return "number";
  return item.kind === "string" || item.kind === "boolean" || item.kind === "null" ? item.kind : "date";
}

/** A list needs its hint, unless a convention shows it. A lone item then gets a comma after it. */
function asList(text: string, count: number, { conventions }: Dialect): SpelledValue {
  const marked = count === 1 && !/^["`]|(?<!\\)(?:\\\\)*,$/.test(text) ? `${text},` : text;
  return conventions?.commas && impliesList(marked) ? { text: marked } : { text, shape: "list" };
}

/** A list as one value; undefined where its items would not come back from that. */
export function spellJoinedList(items: readonly ScalarNode[], dialect: Dialect): SpelledValue | undefined {
  const texts = items.map(({ kind, text }) => (kind === "null" && dialect.readTypedList ? "" : text));
  const fits = items.every((item) => dialect.canHold?.(item.text) !== false && !remarkOf(item));
  const joined = fits ? dialect.joinList?.(texts) : undefined;
  if (joined === undefined || dialect.unwritable?.(joined)) return undefined;
  const readsBare = items.every((item) => item.kind === safeKindOf(item.text));
  const bare = dialect.spellValue(joined, false);
  // Where quotes are text, they cannot keep the items strings.
  if (dialect.needsStringHint) return readsBare ? asList(bare, items.length, dialect) : undefined;
  if (items.every((item) => item.kind === "string")) {
    const spread = joined.length > LONG_LIST && items.length > 1 && dialect.spreadList?.(texts);
    return asList(spread || dialect.spellValue(joined, !readsBare), items.length, dialect);
  }
  if (readsBare && bare === joined) return asList(joined, items.length, dialect);
  if (!dialect.readTypedList) return undefined;
  const types = items.map(itemTypeOf);
  return { text: bare, items: types.every((type) => type === types[0]) ? types.slice(0, 1) : types };
}
