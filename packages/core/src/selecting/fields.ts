import { addTo } from "../add-to.js";
import { formatPath, type Path } from "../model/format-path.js";
import { indexOfKey } from "../model/key-tables.js";
import { descend } from "../model/path.js";
import { isScalar, type Node } from "../model/tree.js";
import { type Match, membersOf, ownValueOf } from "./items.js";
import type { Lookup } from "./lookup.js";
import { type FieldTest, type Pattern, toPattern } from "./pattern.js";

/** A list or map with fewer members is searched one by one. */
const FEW_MEMBERS = 32;

/** A test of a selector, ready to be put to many members. */
export class Field {
  private readonly pattern: Pattern;

  constructor(
    readonly test: FieldTest,
    private readonly lookup: Lookup,
  ) {
    this.pattern = toPattern(test.field);
  }

  get steps(): Path {
    return this.pattern.steps as Path;
  }

  valueIn(member: Match): Node | undefined {
    const found = this.lookup.find(member, this.steps, this.pattern);
    return found && ownValueOf(found, this.lookup.format).node;
  }

  /** The value's text, and its spelling in the file where that differs. */
  textsIn(member: Match): string[] {
    const node = this.valueIn(member);
    if (!node || !isScalar(node)) return [];
    return node.style?.spelling === undefined ? [node.text] : [node.text, node.style.spelling];
  }

  passes(member: Match): boolean {
    const { operator, text } = this.test;
    const texts = this.textsIn(member);
    if (operator === "^=") return texts.some((each) => each.startsWith(text));
    if (operator === "=") return texts.includes(text);
    // A map that lacks the field does not have the text either.
    return texts.length > 0 ? !texts.includes(text) : member.node?.kind === "map" && this.pattern.steps.length > 0;
  }
}

/** The members of one list or map, by the text of one field. An entry may be out of date, so each is tested again. */
interface Table {
  readonly byText: Map<string, Path[0][]>;
  /** The members that were edited or added since the table was last used. */
  readonly edited: Set<Path[0]>;
}

/** Spares a batch of `[name=…]` paths a search of the whole list for each. It must hear of every edit to the tree. */
export class FieldIndex {
  private readonly tables: Map<string, Map<string, Table>> = new Map();

  /** The members of `holder` that may pass the fields, in order; undefined where all of them may. */
  candidates(holder: Match, fields: readonly Field[], lookup: Lookup): Match[] | undefined {
    const { node, path } = holder;
    const size = node?.kind === "map" ? node.entries.length : node?.kind === "list" ? node.items.length : 0;
    if (size < FEW_MEMBERS) return undefined;
    const tables = this.tables.get(formatPath(path)) ?? new Map<string, Table>();
    this.tables.set(formatPath(path), tables);
    const memberAt = (step: Path[0]): Match => lookup.walk(holder, [step]);
    const lists = fields.flatMap((field) => {
      const { operator, text: wanted } = field.test;
      if (operator === "!=") return [];
      // A table for `^=` has the starts of the texts, of one length.
      const length = operator === "^=" ? wanted.length : undefined;
      const name = `${length} ${field.test.field}`;
      const known = tables.get(name);
      const table: Table = known ?? { byText: new Map(), edited: new Set() };
      for (const member of known ? Array.from(known.edited, memberAt) : membersOf(holder, lookup.format)) {
        for (const text of field.textsIn(member)) addTo(table.byText, text.slice(0, length), member.path.at(-1) ?? 0);
      }
      table.edited.clear();
      tables.set(name, table);
      return [table.byText.get(wanted) ?? []];
    });
    const [fewest] = lists.sort((left, right) => left.length - right.length);
    if (!fewest) return undefined;
    const indexOf = (step: Path[0]): number =>
      node?.kind === "map" ? indexOfKey(node.entries, String(step)) : Number(step);
    return [...new Set(fewest)].sort((left, right) => indexOf(left) - indexOf(right)).map(memberAt);
  }

  /** The value at `path` in `root` is about to be added or replaced. */
  noteSet(path: Path, root: Node): void {
    if (this.tables.size === 0) return;
    const old = descend(root, path);
    if (old && !isScalar(old)) this.forgetInside(path);
    this.noteAround(path);
  }

  /** The members of the list or map at `path` are about to be renumbered or removed. */
  noteReshaped(path: Path): void {
    if (this.tables.size === 0) return;
    this.forgetInside(path);
    this.noteAround(path);
  }

  private noteAround(path: Path): void {
    for (const [depth, step] of path.entries()) {
      for (const table of this.tables.get(formatPath(path.slice(0, depth)))?.values() ?? []) table.edited.add(step);
    }
  }

  private forgetInside(path: Path): void {
    const prefix = formatPath(path);
    for (const place of this.tables.keys()) if (place.startsWith(prefix)) this.tables.delete(place);
  }
}
