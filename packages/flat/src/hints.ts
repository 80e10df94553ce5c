import { type Comment, parsePath, type Span } from "@confshift/core";
import { Report } from "@confshift/core/format";
import { quote } from "@confshift/core/internal";

// Users store hints, so this grammar may grow but never change. docs/hints.md describes it.

const SHAPES = ["list", "map", "item"] as const;
const TYPES = ["null", "number", "date", "escaped", "string"] as const;
const ITEM_TYPES = ["string", "number", "boolean", "null", "date"] as const;

export type ItemType = (typeof ITEM_TYPES)[number];

/** What a hint comment says about the key or section on the next line. */
export interface Hint {
  /** The value is the whole document. */
  root?: boolean;
  /** The items of the root are whole documents. */
  stream?: boolean;
  /** The real key, for which the written name stands in. */
  key?: string;
  /** The header's last name is several keys: these, or with none given, its parts between dots. */
  nested?: readonly string[];
  /** In each header below this section, the rest is one name, dots and all. */
  dotted?: boolean;
  shape?: (typeof SHAPES)[number];
  type?: (typeof TYPES)[number];
  /** The value is a joined list. These are the types of its items, or the one type of them all. */
  items?: readonly ItemType[];
  /** The sibling that this key, and the keys below it, follow in the tree. */
  after?: string;
  span?: Span;
}

const PREFIX = /^\s*confshift:/;
const LOOKALIKE = /^(\s*)(\\*confshift:)/;
const ESCAPED_LOOKALIKE = /^(\s*)\\(\\*confshift:)/;
const DIRECTIVE = /\s*([a-z]+)(?:\s+((?:"(?:[^"\\]|\\.)*"|'[^']*'|[^\s,"'])+))?\s*(?:,|$)/y;
const LONGEST_HINT = 1_000_000;

export function looksLikeHint(comment: Comment): boolean {
  return comment.text.includes("confshift:") && PREFIX.test(comment.text);
}

/** A user's comment that looks like a hint gets a backslash, which reading takes off again. */
export function escapeLookalike(text: string): string {
  return text.replace(LOOKALIKE, "$1\\$2");
}

export function unescapeLookalike(comment: Comment): Comment {
  if (!comment.text.includes("\\confshift:")) return comment;
  return { ...comment, text: comment.text.replace(ESCAPED_LOOKALIKE, "$1$2") };
}

function readDirective(word: string, argument: string | undefined): Hint | undefined {
  if (argument === undefined) {
    const shape = SHAPES.find((name) => name === word);
    const type = TYPES.find((name) => name === word);
    if (shape || type) return shape ? { shape } : { type };
    return word === "root" || word === "stream" ? { [word]: true } : word === "nested" ? { nested: [] } : undefined;
  }
  if (word === "dotted") return argument === "subsections" ? { dotted: true } : undefined;
  if (word === "items") {
    const items = argument.split("/").map((name) => ITEM_TYPES.find((type) => type === name));
    return items.every((type) => type !== undefined) ? { items } : undefined;
  }
  const keys = new Report().attempt(() => parsePath(argument));
  if (!keys?.length || !keys.every((key) => typeof key === "string")) return undefined;
  if (word === "nested") return { nested: keys };
  return keys.length === 1 && (word === "key" || word === "after") ? { [word]: keys[0] } : undefined;
}

export function parseHint(comment: Comment): Hint | undefined {
  const text = comment.text.replace(PREFIX, "");
  if (text.length > LONGEST_HINT) return undefined;
  const hint: Hint = { span: comment.span };
  for (let at = 0; at === 0 || at < text.length; at = DIRECTIVE.lastIndex) {
    DIRECTIVE.lastIndex = at;
    const match = DIRECTIVE.exec(text);
    const directive = match && readDirective(match[1] ?? "", match[2]);
    if (!directive) return undefined;
    Object.assign(hint, directive);
  }
  return hint;
}

function quoteKey(key: string): string {
  const readsBetterInSingleQuotes =
    key.includes('"') && !key.includes("'") && quote(key) === `"${key.replaceAll('"', '\\"')}"`;
  return readsBetterInSingleQuotes ? `'${key}'` : quote(key);
}

/** The directives of a hint; empty when it has nothing to say. */
export function formatHint({ root, stream, key, nested, dotted, shape, type, items, after }: Hint): string {
  const keys = nested?.map((name) => (/^[\w-]+$/.test(name) ? name : quoteKey(name))).join(".");
  return [
    root && "root",
    stream && "stream",
    nested && `nested ${keys}`.trimEnd(),
    key !== undefined && `key ${quoteKey(key)}`,
    dotted && "dotted subsections",
    shape,
    type,
    items && `items ${items.join("/")}`,
    after !== undefined && `after ${quoteKey(after)}`,
  ]
    .filter(Boolean)
    .join(", ");
}

/** A header's names, with the last one split as a `nested` hint says; undefined if the hint does not fit. */
export function splitNested(names: readonly string[], nested: readonly string[]): string[] | undefined {
  const last = names.at(-1) ?? "";
  const parts = nested.length > 0 ? nested : last.split(".");
  return parts.length > 1 && parts.join(".") === last ? [...names.slice(0, -1), ...parts] : undefined;
}
