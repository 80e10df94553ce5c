import { formatPath, type Path } from "../model/format-path.js";
import { childAt, descend, tryParsePath } from "../model/path.js";
import { isScalar, type Node } from "../model/tree.js";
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

const KUBERNETES: Identity = { fields: [["kind"], ["metadata", "name"]], optional: [["metadata", "namespace"]] };
/** A tree has `+@` before the name of an attribute. */
const NAMING_FIELDS = ["id", "+@id", "name", "+@name", "key", "+@key"];
const USUAL: readonly Identity[] = [KUBERNETES, ...NAMING_FIELDS.map((field) => ({ fields: [[field]] }))];
const OF_DOCUMENTS: readonly Identity[] = [...USUAL, { fields: [["kind"]] }];

function pathOfField(field: string): Path {
  return tryParsePath(field) ?? [field];
}

/** The identities to try, the surest first. */
export function identitiesFor({ key = [], areDocuments }: IdentityOptions): readonly Identity[] {
  const usual = areDocuments ? OF_DOCUMENTS : USUAL;
  if (key.length === 0) return usual;
  return [{ fields: [], optional: key.map(pathOfField), isGiven: true }, ...usual];
}

function textAt(item: Node, field: Path): string | undefined {
  if (item.kind !== "map") return undefined;
  const node = descend(item, field) ?? (field.length > 1 ? childAt(item, field.join(".")) : undefined);
  return node && isScalar(node) && node.kind !== "null" ? node.text : undefined;
}

/** What an item is called by an identity. Undefined where it lacks the fields. */
export function nameBy({ fields, optional }: Identity, item: Node): string | undefined {
  if (!optional && fields.length === 1) return textAt(item, fields[0] as Path);
  if (fields.some((field) => textAt(item, field) === undefined)) return undefined;
  const texts = [...fields, ...(optional ?? [])].map((field) => textAt(item, field));
  return texts.some((text) => text !== undefined) ? JSON.stringify(texts) : undefined;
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
  return disagreement(identitiesFor(options), one, other) !== undefined;
}

/** Whether an item has the field that the user has named as a key. */
export function hasField(item: Node, field: string): boolean {
  return textAt(item, pathOfField(field)) !== undefined;
}

/** Gives the items of one list the selectors that find them, such as `[name=build]`. */
export class ItemSelectors {
  private readonly identities: readonly Identity[];
  private readonly counts: Map<string, Map<string | undefined, number>> = new Map();

  constructor(
    private readonly items: readonly Node[],
    options: IdentityOptions = {},
  ) {
    const identities = identitiesFor(options);
    // An id outlasts a name, but a name says more to a reader.
    const isId = ({ fields }: Identity): number => Number(/\bid$/.test(String(fields[0])));
    this.identities = identities.toSorted((a, b) => isId(a) - isId(b));
  }

  /** Every selector that finds this item and no other, the best first. */
  of(item: Node): string[] {
    return this.identities.flatMap((identity) => {
      if (nameBy(identity, item) === undefined) return [];
      const { fields, optional = [] } = identity;
      const all = [...fields, ...optional.filter((field) => textAt(item, field) !== undefined)];
      const choices = fields.length > 0 && all.length > fields.length ? [fields, all] : [all];
      return choices.filter((tested) => this.isOnly(item, tested)).map((tested) => selectorFor(item, tested));
    });
  }

  private isOnly(item: Node, fields: readonly Path[]): boolean {
    const identity = { fields };
    const cacheKey = fields.join("\n");
    let counts = this.counts.get(cacheKey);
    if (!counts) {
      counts = new Map();
      this.counts.set(cacheKey, counts);
      for (const each of this.items) {
        const name = nameBy(identity, each);
        counts.set(name, (counts.get(name) ?? 0) + 1);
      }
    }
    return counts.get(nameBy(identity, item)) === 1;
  }
}

const BARE_TEXT = /^(?![\s"'])[^,\]\x00-\x1f\x7f-\x9f]+(?<!\s)$/;

function selectorFor(item: Node, fields: readonly Path[]): string {
  const tests = fields.map((field) => {
    const text = textAt(item, field) ?? "";
    return `${formatPath(field)}=${BARE_TEXT.test(text) ? text : quote(text)}`;
  });
  return `[${tests.join(",")}]`;
}
