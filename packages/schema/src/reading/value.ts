import type { Entry, Format, Node, Path } from "@confshift/core";
import { isScalar } from "@confshift/core/format";
import type { Guide } from "./guide.js";
import { dataOf, type Reading, readAs } from "./readings.js";
import { isAmong, typeOfNode, VALUE_TYPES, type ValueType } from "./value-types.js";

/** One of several inputs that were merged into one tree. */
export interface Layer {
  readonly name: string;
  /** Absent for data that was never text. */
  readonly format?: Format;
  readonly root: Node;
}

/** One document of a file, and the schema's guide to it. */
export interface Subject {
  /** Absent for data that was never text. */
  readonly format?: Format;
  readonly root: Node;
  /** Where the document stands in its stream; empty if it is the only one. */
  readonly path: Path;
  /** For a merged tree, in the place of `format`: the layer that each node came from. */
  readonly layers?: ReadonlyMap<Node, Layer>;
  /** Making a guide takes time, and a valid file of a typed format needs none. */
  guide(): Guide | undefined;
}

interface Place {
  readonly parent: Value;
  /** The key as the schema spells it, or the index. */
  readonly step: string | number;
  readonly entry?: Entry;
}

/** A value of the file, with the type that it is read as for now. */
export class Value {
  readonly layer: Layer | undefined;
  private readonly format: Format | undefined;
  private reading: Reading;
  private readonly tried: Reading[];
  private isSettled = false;
  private members: Map<string, Value> | undefined;
  private ownGuide: Guide | undefined;

  constructor(
    private readonly subject: Subject,
    readonly written: Node = subject.root,
    readonly place?: Place,
  ) {
    this.layer = subject.layers?.get(written) ?? place?.parent.layer;
    this.format = this.layer?.format ?? subject.format;
    this.reading = { type: typeOfNode(written), node: written };
    const asked = this.format?.untyped ? (this.guide?.types ?? []) : [];
    if (!isAmong(this.reading.type, asked)) this.reading = this.readings(asked)[0] ?? this.reading;
    this.tried = [this.reading];
  }

  get node(): Node {
    return this.reading.node;
  }

  get isText(): boolean {
    return this.format?.untyped === true && isScalar(this.written);
  }

  get guide(): Guide | undefined {
    this.ownGuide ??= this.place ? this.place.parent.guide?.child(this.place.step) : this.subject.guide();
    return this.ownGuide;
  }

  /** The path as the file spells it. */
  get path(): Path {
    if (!this.place) return this.subject.path;
    const { parent, step, entry } = this.place;
    return parent.written === this.written ? parent.path : [...parent.path, entry?.key ?? step];
  }

  /** The path without its indexes, as a format's traits take it. */
  private get keys(): Path {
    return this.path.filter((step) => typeof step === "string");
  }

  data(): unknown {
    const isAsWritten = !this.members && !this.format?.untyped && !this.subject.layers;
    if (isScalar(this.node) || isAsWritten) return dataOf(this.reading);
    const members = [...this.children()].map(([name, child]) => [name, child.data()] as const);
    // fromEntries defines properties, so `__proto__` is a key like any other.
    return this.node.kind === "map" ? Object.fromEntries(members) : members.map(([, data]) => data);
  }

  /** The value at a path of the data, or the nearest one above it, with the steps that lead nowhere. */
  find(path: Path): { value: Value; rest: Path } {
    const child = path.length > 0 ? this.children().get(String(path[0])) : undefined;
    return child ? child.find(path.slice(1)) : { value: this, rest: path };
  }

  /** This value and all those in it, in the order of the file. */
  *descendants(): Generator<Value> {
    yield this;
    for (const child of this.children().values()) yield* child.descendants();
  }

  /** A reading as one of `types` that has not been tried. `values` are the only ones that would do. */
  untried(types: readonly ValueType[], values?: readonly unknown[]): Reading | undefined {
    if (this.isSettled) return undefined;
    const isNew = ({ type, node }: Reading): boolean =>
      !this.tried.some((old) => old.type === type || (type === "number" && old.node.kind === node.kind));
    return this.readings(types).find((reading) => isNew(reading) && (!values || values.includes(dataOf(reading))));
  }

  /** Takes an untried reading; when none is left, settles on the first that was of `types`. False if nothing changes. */
  reread(types: readonly ValueType[], values?: readonly unknown[]): boolean {
    const untried = this.untried(types, values);
    const next = untried ?? (this.isSettled ? undefined : this.tried.find(({ type }) => isAmong(type, types)));
    if (!next || next === this.reading) return false;
    if (untried) this.tried.push(untried);
    else this.isSettled = true;
    this.reading = next;
    this.members = undefined;
    return true;
  }

  private readings(types: readonly ValueType[]): Reading[] {
    const { written, place, format } = this;
    // Under a recursive schema, an item that was made from text would become a list again without end.
    const isMadeItem = place !== undefined && (isScalar(place.parent.written) || place.parent.written === written);
    return VALUE_TYPES.flatMap((type) => {
      if (!types.includes(type) || (type === "array" && isMadeItem)) return [];
      if (type === typeOfNode(written)) return [{ type, node: written }];
      return readAs(written, type, format, this.keys) ?? [];
    });
  }

  private children(): ReadonlyMap<string, Value> {
    if (this.members) return this.members;
    const members = new Map<string, Value>();
    const add = (step: string | number, node: Node, entry?: Entry): void => {
      members.set(String(step), new Value(this.subject, node, { parent: this, step, entry }));
    };
    const { node } = this;
    if (node.kind === "list") for (const [index, item] of node.items.entries()) add(index, item);
    if (node.kind === "map") for (const entry of node.entries) add(this.nameOf(entry), entry.value, entry);
    this.members = members;
    return members;
  }

  /** The schema's spelling of a key, where the format takes both spellings for one key. */
  private nameOf({ key, value }: Entry): string {
    const format = this.subject.layers?.get(value)?.format ?? this.format;
    const known = format?.traits.ignoresCase && this.guide?.keys;
    if (!known || known.has(key) || !format.traits.ignoresCase?.([...this.keys, key], value.kind === "map")) return key;
    const folded = key.toLowerCase();
    return [...known].find((name) => name.toLowerCase() === folded) ?? key;
  }
}
