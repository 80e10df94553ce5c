import { hasComments } from "../model/comments.js";
import type { Path } from "../model/path.js";
import { type Entry, entryOf, isScalar, type ListNode, type Node, OWN_VALUE } from "../model/tree.js";
import type { Span } from "../text/source.js";
import { type Dialect, isScalarList } from "./dialect.js";
import type { Hint } from "./hints.js";
import { itemName, SectionNames } from "./stand-ins.js";
import { spellCommaList } from "./values.js";

const MOST_DOTTED_KEYS = 3;

/** A child of a map or list, with the name and form that it is written in. */
export interface Member {
  readonly step: Path[0];
  readonly value: Node;
  readonly span: Span | undefined;
  name: string;
  /** A key line (several for a repeated key), as against a section. */
  readonly isLine: boolean;
  readonly commaList?: string;
  /** The value of a section that is also a key. */
  own?: Member;
  hint?: Hint;
}

/** Chooses the names and forms of what a flat file holds. */
export class MemberPlanner {
  /** `[a "b.c"]` can mean two paths; git would take them for one section. */
  private readonly joinedHeaders: Set<string> = new Set();

  constructor(private readonly dialect: Dialect) {}

  ofList(list: ListNode, firstIndex = 0): Member[] {
    return list.items.map((value, index) => {
      // A repeated key inside a list would be hard to tell from the list's own items.
      const member = this.member(firstIndex + index, value, value.span, this.dialect.commaLists !== undefined);
      member.name = itemName(firstIndex + index, member.isLine, this.dialect);
      return member;
    });
  }

  /** `section` is where the entries go; `taken` are the names that it holds already. */
  ofMap(entries: readonly Entry[], section: readonly string[], taken: readonly string[] = []): Member[] {
    const { dialect } = this;
    const depth = section.length;
    const members = entries.map((entry) =>
      this.member(entry.key, entry.value, entry.keySpan ?? entry.value.span, true),
    );
    const isSpellable = ({ name, isLine }: Member): boolean =>
      isLine ? dialect.isKey(name) : dialect.isSection(name, depth);
    const isCaseless = ({ isLine }: Member): boolean => dialect.ignoresCase && (isLine || depth === 0);
    const isFree = (member: Member, name: string): boolean => member.isLine || this.claimHeader([...section, name]);

    // Keys are unique already, so names can clash only through case or a stand-in.
    const mayClash = dialect.ignoresCase || taken.length > 0 || !members.every(isSpellable);
    const names = new SectionNames(dialect);
    for (const name of taken) names.claim(name, dialect.ignoresCase);
    const unnamed = members.filter(
      (member) =>
        !isSpellable(member) ||
        (mayClash && !names.claim(member.name, isCaseless(member))) ||
        !isFree(member, member.name),
    );
    if (!mayClash && unnamed.length > 0) for (const { name } of members) names.claim(name, false);
    for (const member of unnamed) {
      member.hint = { key: member.name };
      member.name = names.claimStandIn(member.name, isCaseless(member), (name) => isFree(member, name));
    }
    if (dialect.reopens(depth)) for (const member of members) this.findOwnValue(member, depth, names);
    return members;
  }

  /** Whether a small map reads better as dotted keys than as a section. */
  dottedMembers(member: Member, section: readonly string[], precedesLine: boolean): Member[] | undefined {
    const { value } = member;
    if (!this.dialect.dottedKeys || value.kind !== "map" || member.hint || value.entries.length === 0) return undefined;
    const isSmall = value.entries.length <= MOST_DOTTED_KEYS && value.entries.every((entry) => isScalar(entry.value));
    if (!this.staysDotted(value) && !(precedesLine && isSmall && !hasComments(value))) return undefined;
    return this.within(member, section);
  }

  /** A map that was given by dotted keys stays so, unless something in it needs a header. */
  private staysDotted(node: Node): boolean {
    if (node.kind !== "map" || !node.style?.dotted || node.entries.length === 0) return false;
    return node.entries.every(({ key, value }) =>
      value.kind === "map"
        ? this.dialect.isKey(key) && this.staysDotted(value)
        : this.member(key, value, undefined, true).isLine,
    );
  }

  /** The members of a section; its own value is among them, under the section's name. */
  within(member: Member, section: readonly string[]): Member[] {
    const { value, own, name } = member;
    if (value.kind === "list") return this.ofList(value);
    if (value.kind !== "map") return [];
    const members = this.ofMap(
      value.entries.filter((entry) => !own || entry.key !== OWN_VALUE),
      [...section, name],
    );
    if (own)
      members.splice(
        value.entries.findIndex((entry) => entry.key === OWN_VALUE),
        0,
        own,
      );
    return members;
  }

  private member(step: Path[0], value: Node, span: Span | undefined, listsAreLines: boolean): Member {
    const name = String(step);
    if (!listsAreLines || !isScalarList(value)) return { step, value, span, name, isLine: isScalar(value) };
    if (!this.dialect.commaLists) return { step, value, span, name, isLine: value.items.length > 0 };
    const commaList = spellCommaList(value.items, this.dialect);
    return { step, value, span, name, isLine: commaList !== undefined, commaList };
  }

  private findOwnValue(member: Member, depth: number, names: SectionNames): void {
    const { value, name, hint } = member;
    const entry = value.kind === "map" && value.entries.length > 1 && !hint ? entryOf(value, OWN_VALUE) : undefined;
    if (!entry || !this.dialect.isKey(name)) return;
    const own = this.member(OWN_VALUE, entry.value, entry.keySpan, true);
    if (!own.isLine || (this.dialect.ignoresCase && depth > 0 && !names.claimCaseless(name))) return;
    own.name = name;
    member.own = own;
  }

  private claimHeader(names: readonly string[]): boolean {
    if (names.length < this.dialect.headerDepth) return true;
    const joined = names.join(".");
    if (this.joinedHeaders.has(joined)) return false;
    this.joinedHeaders.add(joined);
    return true;
  }
}
