import type { Entry, ListNode, Node, Path, Span } from "@confshift/core";
import { childrenOf, isScalar } from "@confshift/core/format";
import { entryOf, hasComments, OWN_VALUE } from "@confshift/core/internal";
import { looksNumbered } from "./conventions.js";
import { type Dialect, isScalarList, joinsList } from "./dialect.js";
import { DottedNames } from "./dotted-names.js";
import type { Hint } from "./hints.js";
import { type SpelledValue, spellJoinedList } from "./spelling.js";
import { itemName, SectionNames } from "./stand-ins.js";

const MOST_DOTTED_KEYS = 3;

/** A child of a map or list, with the name and form that it is written in. */
export interface Member {
  readonly step: Path[0];
  readonly value: Node;
  readonly span: Span | undefined;
  name: string;
  /** A key line (several for a repeated key or a block), as against a section. */
  isLine: boolean;
  readonly joinedList?: SpelledValue;
  /** The lines of a map that stands indented under its key. */
  block?: Member[];
  /** An item that repeats the header of its list, in place of a numbered one. */
  repeatsHeader?: boolean;
  /** The value of a section that is also a key. */
  own?: Member;
  hint?: Hint;
}

const NO_MEMBERS: ReadonlySet<Member> = new Set();

/** Headers by the parts between their dots, since a set of whole headers grows slow where they are very long. */
interface HeaderTree {
  isTaken?: boolean;
  below?: Map<string, HeaderTree>;
}

function shareKey(items: readonly Node[]): boolean {
  const keys = items.flatMap((item) => (item.kind === "map" ? item.entries.map(({ key }) => key) : []));
  return new Set(keys).size < keys.length;
}

/** Chooses the names and forms of what a flat file holds. */
export class MemberPlanner {
  /** `[a "b.c"]` can mean two paths; git would take them for one section. */
  private readonly joinedHeaders: HeaderTree = {};

  constructor(private readonly dialect: Dialect) {}

  ofList(list: ListNode, firstIndex = 0): Member[] {
    return list.items.map((value, index) => {
      // A repeated key inside a list would be hard to tell from the list's own items.
      const member = this.member(firstIndex + index, value, value.span, this.dialect.splitList !== undefined);
      member.name = itemName(firstIndex + index, member.isLine, this.dialect);
      return member;
    });
  }

  /** `section` is where the entries go; `taken` are the names that it holds already. */
  ofMap(
    entries: readonly Entry[],
    section: readonly string[],
    taken: readonly string[] = [],
    hasBlocks = true,
  ): Member[] {
    const { dialect } = this;
    const depth = section.length;
    const members = entries.map((entry) =>
      this.member(entry.key, entry.value, entry.keySpan ?? entry.value.span, true),
    );
    if (hasBlocks && dialect.sections?.blocks) for (const member of members) this.findBlock(member, section);
    const dotted = this.keepDots(members, entries);
    const isSpellable = (member: Member): boolean =>
      dotted.has(member) ||
      (member.isLine ? dialect.isKey(member.name) : dialect.sections?.isName(member.name, depth) === true);
    const isCaseless = ({ isLine }: Member): boolean => dialect.ignoresCase === true && (isLine || depth === 0);
    const isFree = (member: Member, name: string): boolean => member.isLine || this.claimHeader([...section, name]);

    // Keys are unique already, so names can clash only through case or a stand-in.
    const mayClash = dialect.ignoresCase || taken.length > 0 || !members.every(isSpellable);
    const names = new SectionNames(dialect);
    for (const name of taken) names.claim(name, dialect.ignoresCase === true);
    const unnamed = members.filter(
      (member) =>
        !isSpellable(member) ||
        (mayClash && !names.claim(member.name, isCaseless(member))) ||
        !isFree(member, member.name),
    );
    if (!mayClash && unnamed.length > 0) for (const { name } of members) names.claim(name, false);
    // No stand-in may take the name that a dotted key starts with.
    if (unnamed.length > 0) for (const { name } of dotted) names.claim(name.slice(0, name.indexOf(".")), false);
    for (const member of unnamed) {
      member.hint = { key: member.name };
      member.name = names.claimStandIn(member.name, isCaseless(member), (name) => isFree(member, name));
    }
    if (dialect.reopens?.(depth)) for (const member of members) this.findOwnValue(member, depth, names);
    return members;
  }

  /** The items of a list of maps, where each is written under the list's own header. */
  repeatedItems({ value, name, hint }: Member, parent: readonly string[]): Member[] | undefined {
    const repeated = this.dialect.sections?.repeated;
    if (value.kind !== "list" || hint || parent.length > 0 || !repeated?.writes(name, value)) return undefined;
    const holdsOnlyLines = (item: Node): boolean =>
      item.kind === "map" && item.entries.every(({ key, value }) => this.member(key, value, undefined, true).isLine);
    if (value.items.length === 0 || !value.items.every(holdsOnlyLines)) return undefined;
    const items = this.ofList(value).map((item) => ({ ...item, repeatsHeader: true }));
    const showsItself = items.length > 1 && repeated.isList(name, shareKey(value.items));
    if (items[0] && !showsItself) items[0].hint = { shape: "item" };
    return items;
  }

  /** Whether a small map reads better as dotted keys than as a section. */
  dottedMembers(member: Member, section: readonly string[], precedesLine: boolean): Member[] | undefined {
    const { value } = member;
    const { dottedKeys, conventions } = this.dialect;
    if (!dottedKeys || conventions?.dots || value.kind !== "map" || member.hint) return undefined;
    if (value.entries.length === 0 || this.needsMapHint(value)) return undefined;
    const isSmall = value.entries.length <= MOST_DOTTED_KEYS && value.entries.every((entry) => isScalar(entry.value));
    if (!this.staysDotted(value) && !(precedesLine && isSmall && !hasComments(value))) return undefined;
    return this.within(member, section);
  }

  /** Whether one hint on a section saves more than it costs: below its subsections, each header needs `nested`. */
  hasDottedSubsections(members: readonly Member[]): boolean {
    const sections = members.filter(({ isLine }) => !isLine);
    const dotted = sections.filter(({ hint, name }) => hint?.key === name).length;
    const headersIn = (node: Node): number =>
      childrenOf(node).reduce((sum, child) => sum + (this.isLine(child) ? 0 : 1 + headersIn(child)), 0);
    return dotted > 1 && dotted > sections.reduce((sum, { value }) => sum + headersIn(value), 1);
  }

  private isLine(node: Node): boolean {
    return this.member(0, node, undefined, true).isLine;
  }

  /** Whether a convention would take the map for a list. */
  needsMapHint(node: Node): boolean {
    return this.dialect.conventions?.numbered === true && node.kind === "map" && looksNumbered(node);
  }

  /** A map that was read from dotted keys is written that way again, unless something in it needs a header. */
  private staysDotted(node: Node): boolean {
    if (node.kind !== "map" || !node.style?.dotted || node.entries.length === 0) return false;
    return node.entries.every(({ key, value }) =>
      value.kind === "map"
        ? this.dialect.isKey(key) && !this.needsMapHint(value) && this.staysDotted(value)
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
      [],
      // A block would not read back under a header that only a hint splits.
      member.repeatsHeader === true || section.length < (this.dialect.sections?.depth ?? 0),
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
    if (!joinsList(name, this.dialect)) return { step, value, span, name, isLine: value.items.length > 0 };
    const joinedList = spellJoinedList(value.items, this.dialect);
    return { step, value, span, name, isLine: joinedList !== undefined, joinedList };
  }

  /** The members that are written with the dots of their keys, which a hint or a convention keeps from nesting. */
  private keepDots(members: readonly Member[], entries: readonly Entry[]): ReadonlySet<Member> {
    const { dialect } = this;
    const candidates = dialect.dottedKeys ? members.filter(({ name }) => name.includes(".")) : [];
    if (candidates.length === 0) return NO_MEMBERS;
    const names = new DottedNames(dialect, (node) => this.isLine(node));
    const dotted = candidates.filter(({ name, isLine }) => names.isFree(name, isLine, entries));
    for (const member of dotted) if (!member.isLine || !dialect.conventions?.dots) member.hint = { key: member.name };
    return new Set(dotted);
  }

  private findBlock(member: Member, section: readonly string[]): void {
    const { value, name } = member;
    const names = [...section, name];
    if (value.kind !== "map" || !this.dialect.isKey(name) || !this.dialect.sections?.blocks?.writes(names, value))
      return;
    const block = this.ofMap(value.entries, names);
    if (block.every(({ isLine }) => isLine)) Object.assign(member, { block, isLine: true });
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
    if (names.length < (this.dialect.sections?.depth ?? 0)) return true;
    let tree = this.joinedHeaders;
    for (const part of names.flatMap((name) => (name.includes(".") ? name.split(".") : name))) {
      tree.below ??= new Map();
      const next = tree.below.get(part) ?? {};
      tree.below.set(part, next);
      tree = next;
    }
    if (tree.isTaken) return false;
    tree.isTaken = true;
    return true;
  }
}
