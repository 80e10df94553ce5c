import type { Document, Format, Node } from "@confshift/core";
import { allComments, isScalar, listNode, textOf } from "@confshift/core/format";
import { isHollow, isStream } from "@confshift/core/internal";
import { commentTextsOf } from "./comment-counts.js";
import { type Finding, findingOn } from "./findings.js";
import { mergeOrder } from "./merge-order.js";
import { clashesByPosition, pairItems } from "./pair-items.js";
import { keysTo, type Member, newPlace, type Place, sourceOf, valueAt } from "./place.js";
import { isRepetition, sameData } from "./same-data.js";
import { shapeOf } from "./shape.js";
import { BRANCHES, changedSide, eachSide, SIDES, type Side, type Three } from "./sides.js";

function describeClash({ members: { base, ours, theirs } }: Place, deed: string): string {
  if (!base) return "both sides added this, with different values";
  if (ours && theirs) return "both sides changed this";
  return ours ? `ours ${deed} this, and theirs removed it` : `theirs ${deed} this, and ours removed it`;
}

/** How keys or plain items compare, if both sides keep them sorted. */
function sortingOf(parts: Three<readonly Place[]>): ((one: Place, other: Place) => boolean) | undefined {
  const nameOf = ({ key, members }: Place): string | undefined => {
    const node = (members.ours ?? members.theirs)?.value;
    return key ?? (node?.kind === "string" ? node.text : undefined);
  };
  // Where no side changes the length, the new items stand for old ones and must keep their positions.
  const { base, ours, theirs } = parts;
  if (base.length < 2 || (ours.length === base.length && theirs.length === base.length)) return undefined;
  return [(name?: string) => name, (name?: string) => name?.toLowerCase()]
    .map((fold) => (one: Place, other: Place) => (fold(nameOf(one)) ?? "\uffff") <= (fold(nameOf(other)) ?? ""))
    .find((rises) => [ours, theirs].every((side) => side.every((place, at) => rises(side[at - 1] ?? place, place))));
}

/** Decides, for each key and item, which side's value the result has. It knows nothing of the text. */
export class DataMerge {
  readonly root: Place;
  readonly conflicts: Finding[] = [];
  /** The lists in which the order of the two sides' new items is a guess. */
  readonly guesses: Finding[] = [];
  private baseComments: Set<string> | undefined;

  constructor(
    private readonly documents: Three<Document | undefined>,
    private readonly format: Format,
    private readonly key: readonly string[],
  ) {
    const members = eachSide((side) => documents[side] && { value: documents[side].root });
    this.root = newPlace(undefined, undefined, members);
    this.decide(this.root);
  }

  /** The keys or items of a place. Where the verdict did not need them, they are paired only now. */
  partsOf(place: Place): Three<readonly Place[]> {
    if (place.parts) return place.parts;
    const [keys, items] = [this.pairKeys(place), this.pairItems(place).parts];
    const parts = eachSide((side) => [...keys[side], ...items[side]]);
    place.parts = parts;
    for (const part of new Set(SIDES.flatMap((side) => parts[side]))) {
      part.verdict = place.verdict;
      part.isWhole = place.isWhole;
      part.isUntouched = !place.isWhole && hasOneText(part);
    }
    return parts;
  }

  /** The merged data, with every conflict decided for one side. */
  result(winner: Side, place: Place = this.root): Node | undefined {
    const side = sourceOf(place, winner);
    if (side) return valueAt(place, side);
    const node = (valueAt(place, "ours") ?? valueAt(place, "theirs")) as Node;
    const order = place.order?.[winner] ?? [];
    if (node.kind === "list") {
      const items = order.flatMap((part) => this.result(winner, part) ?? []);
      if (items.length === 1 && this.format.traits.repeatsAnyKey) return items[0];
      return items.length === 0 && place.parent && isRepetition(node) ? undefined : { ...node, items };
    }
    const entries = order.flatMap((part) => {
      const value = this.result(winner, part);
      const member = part.members[sourceOf(part, winner) ?? "ours"];
      return value ? { ...member, key: part.key as string, value } : [];
    });
    const merged = { ...node, entries } as Node;
    return BRANCHES.every((branch) => place.members[branch]) || !isHollow(merged) ? merged : undefined;
  }

  private decide(place: Place): void {
    this.makeListsAlike(place);
    const { base, ours, theirs } = place.members;
    if (hasOneText(place) && sameData(base?.value, ours?.value) && sameData(base?.value, theirs?.value)) {
      place.verdict = "ours";
      place.isUntouched = true;
      return;
    }
    const nodes = eachSide((side) => valueAt(place, side));
    const kind = this.sharedKind(place, nodes);
    if (kind === "map") this.mergeKeys(place);
    else if (kind === "list" && !this.isOneValue(place, nodes)) this.mergeItems(place);
    else {
      const side = changedSide(nodes, sameData);
      const isRemoved = side !== undefined && !nodes[side];
      if (side && !(isRemoved && this.hasNewComment(nodes.ours ?? nodes.theirs))) {
        place.verdict = side;
        place.isWhole = !ours || !theirs || !isScalar(ours.value) || !isScalar(theirs.value);
      } else this.clash([place], describeClash(place, side ? "commented on" : "changed"));
    }
  }

  private clash(places: readonly Place[], message: string): void {
    if (places.every(({ verdict }) => verdict !== "conflict"))
      this.conflicts.push(findingOn(places[0] as Place, message));
    for (const place of places) Object.assign(place, { verdict: "conflict", isWhole: true, parts: undefined });
  }

  /** A key or document that stands once on one side, and several times on another, is a list on all. */
  private makeListsAlike(place: Place): void {
    const { members } = place;
    const model = [members.base?.value, members.ours?.value, members.theirs?.value].find(isRepetition);
    if (!model) return;
    place.members = eachSide((side): Member | undefined => {
      const member = members[side];
      if (!member || isRepetition(member.value)) return member;
      if (member.value.kind === "list" && place.parent) return member;
      const value = { ...listNode([member.value], member.value.span, model.style), stream: isStream(model) };
      return { ...member, value };
    });
  }

  /** The kind of container that both sides have here, and that the base has too unless it has nothing. */
  private sharedKind(place: Place, { base, ours, theirs }: Three<Node | undefined>): Node["kind"] | undefined {
    if (ours && theirs) {
      const isFromNothing = !base || base.kind === "null";
      const isAlike = (node: Node): boolean => node.kind === ours.kind && node.tag === ours.tag;
      return isAlike(theirs) && (isFromNothing || isAlike(base)) ? ours.kind : undefined;
    }
    // In a flat format, `remote` comes with the first `[remote "x"]` and goes with the last. Nobody added or removed it.
    const isImplied = (member: Member | undefined): boolean =>
      !member || (member.value.kind === "map" && shapeOf(member, false) === "implied");
    const { members } = place;
    return this.format.untyped && (ours || theirs) && SIDES.every((side) => isImplied(members[side]))
      ? "map"
      : undefined;
  }

  /** Whether both sides changed a list whose items cannot be taken one by one. */
  private isOneValue(place: Place, nodes: Three<Node | undefined>): boolean {
    if (changedSide(nodes, sameData)) return false;
    const items = itemsOf(place);
    const arePlain = BRANCHES.some((side) => items[side].some(({ kind }) => kind !== "map"));
    if (arePlain && nodes.base?.kind !== "list") return true;
    // Of a repeated key, most programs take the last value.
    const { collects, repeatsAnyKey } = this.format.traits;
    if (arePlain && nodes.ours?.style?.repeated && !repeatsAnyKey && !collects?.(keysTo(place))) return true;
    return clashesByPosition(items);
  }

  private hasNewComment(node: Node | undefined): boolean {
    if (!node) return false;
    const { before = [], inline } = node.comments ?? {};
    const own = { before: before.slice(before.lastIndexOf(null) + 1), inline };
    return allComments({ ...node, comments: own }).some(({ text }) => {
      this.baseComments ??= new Set(commentTextsOf(this.documents.base));
      return !this.baseComments.has(text);
    });
  }

  private pairKeys(parent: Place): Three<readonly Place[]> {
    const places = new Map<string, Place>();
    return eachSide((side) => {
      const node = valueAt(parent, side);
      return (node?.kind === "map" ? node.entries : []).map((entry) => {
        const place =
          places.get(entry.key) ??
          newPlace(
            parent,
            entry.key,
            eachSide(() => undefined),
          );
        places.set(entry.key, place);
        (place.members as Record<Side, Member>)[side] = entry;
        return place;
      });
    });
  }

  private pairItems(place: Place): ReturnType<typeof pairItems> {
    const areDocuments = isStream(valueAt(place, "ours"));
    return pairItems(place, itemsOf(place), { key: this.key, areDocuments });
  }

  /** Decides each part, and gives the parts their order. */
  private mergeParts(place: Place, parts: Three<readonly Place[]>): ReturnType<typeof mergeOrder<Place>> {
    place.parts = parts;
    let rises: ReturnType<typeof sortingOf> | null = null;
    const order = mergeOrder(parts, {
      theirsGoesFirst(ours, theirs) {
        if (rises === null) rises = sortingOf(parts);
        return rises && !rises(ours, theirs);
      },
    });
    place.order = eachSide(() => order.members);
    for (const part of order.members) if (part.verdict !== "conflict") this.decide(part);
    return order;
  }

  private mergeKeys(place: Place): void {
    this.mergeParts(place, this.pairKeys(place));
  }

  private mergeItems(place: Place): void {
    const { parts, clashing } = this.pairItems(place);
    place.parts = parts;
    for (const group of clashing) this.clash(group, "the two sides have different items here");
    const { guessed, suitsBoth } = this.mergeParts(place, parts);
    const isKept = (part: Place): boolean =>
      part.verdict === "parts" || (part.verdict !== "conflict" && part.members[part.verdict] !== undefined);
    if (!suitsBoth(isKept)) {
      this.conflicts.push(findingOn(place, "the two sides put these items in different orders"));
      const [ours = [], theirs = []] = BRANCHES.map((only) => mergeOrder(parts, { only }).members);
      place.order = { base: ours, ours, theirs };
    } else if (guessed && isKept(guessed) && !BRANCHES.every((side) => parts[side].length === parts.base.length)) {
      this.guesses.push(
        findingOn(place, "both sides added items here; where that leaves their order open, ours come first"),
      );
    }
  }
}

function itemsOf(place: Place): Three<readonly Node[]> {
  return eachSide((side) => {
    const node = valueAt(place, side);
    return node?.kind === "list" ? node.items : [];
  });
}

function hasOneText({ members: { base, ours, theirs } }: Place): boolean {
  if (!base?.value.span || !ours?.value.span || !theirs?.value.span) return false;
  const text = textOf(base.value.span);
  return text === textOf(ours.value.span) && text === textOf(theirs.value.span);
}
