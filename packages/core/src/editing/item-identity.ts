import { formatPath, type Path } from "../model/format-path.js";
import { childAt, tryParsePath } from "../model/path.js";
import { isScalar, type Node } from "../model/tree.js";
import { OF_DOCUMENTS, OF_ITEMS } from "../shapes.js";
import { quote } from "../text/characters.js";

/** Fields that together tell the items of a list apart. */
export interface Identity {
  readonly fields: readonly Path[];
  /** Fields that count too, in an item that has them. */
  readonly optional?: readonly Path[];
  /** The user named these fields, so items that differ in them are never one. */
  readonly isGiven?: boolean;
}

export interface IdentityOptions {
  /** Fields such as `host` or `metadata.uid`. An item that has any of them is known by all that it has. */
  readonly key?: readonly string[];
  /** The items are whole documents, which a `kind` alone can tell apart. */
  readonly areDocuments?: boolean;
}

function pathOfField(field: string): Path {
  return tryParsePath(field) ?? [field];
}

/** The identities that some of `items` may have, the surest first. */
export function identitiesFor(items: readonly Node[], { key = [], areDocuments }: IdentityOptions): Identity[] {
  const keys = new Set<Path[0] | undefined>();
  for (const item of items) if (item.kind === "map") for (const entry of item.entries) keys.add(entry.key);
  const usual = (areDocuments ? OF_DOCUMENTS : OF_ITEMS).filter(
    ({ fields }) => keys.has(fields[0]?.[0]) || keys.has(fields[0]?.join(".")),
  );
  return key.length === 0 ? usual : [{ fields: [], optional: key.map(pathOfField), isGiven: true }, ...usual];
}

function textAt(item: Node, field: Path): string | undefined {
  let node: Node | undefined = item.kind === "map" ? item : undefined;
  for (const step of field) node = childAt(node, step);
  // The dots may be part of one key.
  if (!node && field.length > 1) node = childAt(item, field.join("."));
  return node && isScalar(node) && node.kind !== "null" ? node.text : undefined;
}

/** What an item is called by an identity. Undefined where it lacks the fields. */
export function nameBy({ fields, optional = [] }: Identity, item: Node): string | undefined {
  if (fields.length === 1 && optional.length === 0) return textAt(item, fields[0] as Path);
  let name = "";
  for (const field of fields) {
    const text = textAt(item, field);
    if (text === undefined) return undefined;
    name += `${text.length}:${text}`;
  }
  for (const field of optional) {
    const text = textAt(item, field);
    name += text === undefined ? "-" : `${text.length}:${text}`;
  }
  return name.length > optional.length ? name : undefined;
}

/** The surest identity that both items have, if it gives them different names. */
export function disagreement(identities: readonly Identity[], one: Node, other: Node): Identity | undefined {
  for (const identity of identities) {
    const name = nameBy(identity, one);
    const otherName = name === undefined ? undefined : nameBy(identity, other);
    if (otherName !== undefined) return name === otherName ? undefined : identity;
  }
  return undefined;
}

/** Whether two items have names, and different ones. */
export function areStrangers(one: Node, other: Node, options: IdentityOptions): boolean {
  return disagreement(identitiesFor([one], options), one, other) !== undefined;
}

/** Whether an item has the field that the user has named as a key. */
export function hasField(item: Node, field: string): boolean {
  return textAt(item, pathOfField(field)) !== undefined;
}

const BARE_TEXT = /^(?![\s"'])[^,\]\x00-\x1f\x7f-\x9f]+(?<!\s)$/;

/** For each item, the selector that tests `fields`, if it finds that item and no other. */
function selectorsTesting(items: readonly Node[], fields: readonly Path[]): (string | undefined)[] {
  const names = fields.map(formatPath);
  const counts = new Map<string | undefined, number>();
  const selectors = items.map((item) => {
    let tests = "";
    for (let index = 0; index < fields.length; index++) {
      const text = textAt(item, fields[index] as Path);
      if (text === undefined) return undefined;
      tests += `${index > 0 ? "," : "["}${names[index]}=${BARE_TEXT.test(text) ? text : quote(text)}`;
    }
    const selector = `${tests}]`;
    counts.set(selector, (counts.get(selector) ?? 0) + 1);
    return selector;
  });
  return selectors.map((selector) => (counts.get(selector) === 1 ? selector : undefined));
}

/** Gives the items of one list the selectors that find them, such as `[name=build]`. */
export class ItemSelectors {
  private readonly identities: readonly Identity[];
  private readonly columns: Map<unknown, readonly (string | undefined)[]> = new Map();
  private indexes: Map<Node, number> | undefined;

  constructor(
    private readonly items: readonly Node[],
    options: IdentityOptions = {},
  ) {
    // An id outlasts a name, but a name says more to a reader.
    const isId = ({ fields }: Identity): number => Number(/\bid$/.test(String(fields[0])));
    this.identities = identitiesFor(items, options).sort((a, b) => isId(a) - isId(b));
  }

  /** The selectors that find this item and no other, the best first. Each tests an optional field only where it must. */
  of(item: Node): string[] {
    const selectors: string[] = [];
    for (const { fields, optional } of this.identities) {
      let selector = fields.length > 0 ? this.selectorOf(item, fields, fields) : undefined;
      if (selector === undefined && optional && fields.every((field) => textAt(item, field) !== undefined)) {
        const all = [...fields, ...optional.filter((field) => textAt(item, field) !== undefined)];
        selector = all.length > fields.length ? this.selectorOf(item, all, all.join("\n")) : undefined;
      }
      if (selector !== undefined) selectors.push(selector);
    }
    return selectors;
  }

  private selectorOf(item: Node, fields: readonly Path[], cacheKey: unknown): string | undefined {
    this.indexes ??= new Map(this.items.map((each, index) => [each, index]));
    if (!this.columns.has(cacheKey)) this.columns.set(cacheKey, selectorsTesting(this.items, fields));
    return this.columns.get(cacheKey)?.[this.indexes.get(item) ?? -1];
  }
}
