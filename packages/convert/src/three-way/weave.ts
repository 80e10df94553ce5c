import { NO_SHIFT, type Shift, shifted, shiftsWithin } from "./indentation.js";
import type { Block } from "./layout.js";
import {
  type Anchor,
  type Children,
  clashingLines,
  isLoose,
  type LooseLine,
  type NewLine,
  pairChildren,
  unionOfLines,
} from "./loose-lines.js";
import { mergeOrder, type OrderOptions } from "./merge-order.js";
import { weaveOneLine } from "./one-line.js";
import { type Place, sourceOf } from "./place.js";
import {
  BRANCHES,
  type Branch,
  changedSide,
  changedValue,
  eachSide,
  opposite,
  SIDES,
  type Side,
  type Three,
} from "./sides.js";

type Blocks = Three<Block | undefined>;

/** A merged block. Its parent knows whether a comma goes between the two halves. */
interface Woven {
  readonly body: string;
  readonly comma: string;
  readonly rest: string;
}

export interface Weaving {
  readonly text: string;
  /** The comments that the sides rewrote in different ways. */
  readonly commentClashes: readonly CommentPlace[];
  /** The comments that one side rewrote and the other removed. They are kept, since that changes no data. */
  readonly revivedComments: readonly CommentPlace[];
}

/** A comment as one side has it, and an offset above it in that side's file. */
export interface CommentPlace {
  readonly side: Branch;
  readonly text: string;
  readonly from: number;
}

/** As `changedSide`, but a change of white space alone gives way to any other. */
function changedText(texts: Three<string>): Branch | undefined {
  return changedSide(texts) ?? changedSide(texts, (one, other) => one.trim() === other.trim());
}

function sameFrame(one: Block | undefined, other: Block | undefined): boolean {
  return one !== undefined && one.opening === other?.opening && one.rest === other.rest;
}

/** Whether one side removed or added a place that is in conflict. Its comments then share its fate. */
function mayGo(place: Place | undefined): boolean {
  return place?.verdict === "conflict" && BRANCHES.some((side) => !place.members[side]);
}

/** Puts together the lines of three sides, by the verdicts on their data. It may fail, so its result must be checked. */
class Weaver {
  readonly commentClashes: CommentPlace[] = [];
  readonly revivedComments: CommentPlace[] = [];
  private readonly ranks: Map<Place, number> = new Map();

  constructor(private readonly winner: Side) {}

  weaveChildren(blocks: Blocks, outer: Three<Shift>): string {
    const shifts = shiftsWithin(blocks, outer);
    const children = pairChildren(eachSide((side) => blocks[side]?.children ?? []));
    const members = this.orderOf(children);
    const { dropped, restored } = this.settleClashingLines(members, children, blocks);
    const pieces: (Woven | string)[] = [];
    const addNewLines = (linesOf: (side: Branch) => readonly NewLine[] | undefined, sides = BRANCHES): void => {
      if (!linesOf("ours") && !linesOf("theirs")) return;
      const texts = (side: Branch): string[] =>
        (sides.includes(side) ? (linesOf(side) ?? []) : [])
          .filter((line) => !dropped.has(line))
          .map(({ text }) => shifted(text, shifts[side]));
      for (const line of unionOfLines(texts("ours"), texts("theirs"))) pieces.push(line);
    };
    const hasNewLines = BRANCHES.some((side) => children[side].above.size + children[side].below.size > 0);
    for (const anchor of members) {
      const sides = !isLoose(anchor) && mayGo(anchor) ? BRANCHES.filter((side) => side === this.winner) : BRANCHES;
      if (hasNewLines) addNewLines((side) => children[side].above.get(anchor), sides);
      const piece = isLoose(anchor)
        ? this.weaveLine(anchor, shifts, restored.has(anchor))
        : this.weaveMember(
            anchor,
            eachSide((side) => children[side].blocks.get(anchor)),
            shifts,
          );
      if (piece) pieces.push(piece);
      if (hasNewLines) addNewLines((side) => children[side].below.get(anchor), sides);
    }
    addNewLines((side) => children[side].above.get(undefined));
    return joinPieces(pieces, blocks, outer);
  }

  private orderOf(children: Three<Children>): readonly Anchor[] {
    const anchors = eachSide((side) => children[side].anchors);
    const [first] = anchors.ours;
    const list = first && !isLoose(first) && first.key === undefined ? first.parent : undefined;
    // Items with nothing between them have their order from the data already.
    const isItem = (anchor: Anchor): boolean => !isLoose(anchor) && anchor.parent === list;
    if (list?.order && SIDES.every((side) => anchors[side].every(isItem))) return list.order[this.winner];
    return mergeOrder(anchors, this.orderOptions(children)).members;
  }

  /** Makes the lines follow the order that the data has. */
  private orderOptions(children: Three<Children>): OrderOptions<Anchor> {
    const rankOf = (place: Place): number => {
      if (!this.ranks.has(place))
        for (const [rank, part] of place.parent?.order?.[this.winner].entries() ?? []) this.ranks.set(part, rank);
      return this.ranks.get(place) ?? 0;
    };
    let isDisputed = false;
    for (const { parent } of children.ours.blocks.keys()) isDisputed ||= parent?.order?.ours !== parent?.order?.theirs;
    return {
      only: !isDisputed ? undefined : this.winner === "theirs" ? "theirs" : "ours",
      theirsGoesFirst(ours, theirs) {
        if (isLoose(ours) || isLoose(theirs)) return false;
        // A key below a header would belong to that section.
        const [isOursHeader, isTheirsHeader] = [children.ours.blocks.get(ours), children.theirs.blocks.get(theirs)].map(
          (block) => block?.shape === "section",
        );
        if (isOursHeader !== isTheirsHeader) return isOursHeader;
        return ours.parent === theirs.parent && rankOf(theirs) < rankOf(ours);
      },
    };
  }

  /** Of a comment that both sides rewrote, only the winner's version is kept. */
  private settleClashingLines(
    anchors: readonly Anchor[],
    children: Three<Children>,
    blocks: Blocks,
  ): { dropped: Set<NewLine>; restored: Set<LooseLine> } {
    const [dropped, restored, seen] = [new Set<NewLine>(), new Set<LooseLine>(), new Set<NewLine>()];
    for (const line of anchors.filter(isLoose)) {
      const clashing = mayGo(line.owner) ? undefined : clashingLines(line, children);
      if (!clashing) continue;
      const side = clashing.ours.length > 0 ? "ours" : "theirs";
      const first = clashing[side][0] as NewLine;
      const isClash = clashing[opposite(side)].length > 0;
      const place = { side, text: first.text, from: blocks[side]?.start ?? 0 } as const;
      if (!seen.has(first)) (isClash ? this.commentClashes : this.revivedComments).push(place);
      seen.add(first);
      if (!isClash) continue;
      if (this.winner === "base") restored.add(line);
      for (const loser of BRANCHES) if (loser !== this.winner) for (const each of clashing[loser]) dropped.add(each);
    }
    return { dropped, restored };
  }

  private weaveLine({ texts, owner }: LooseLine, shifts: Three<Shift>, isRestored: boolean): string {
    const lines = eachSide((side) => shifted(texts[side] ?? "", shifts[side]));
    if (isRestored || mayGo(owner)) return lines[this.winner];
    return lines.ours && lines.theirs ? changedValue(lines) : "";
  }

  private weaveMember(place: Place, blocks: Blocks, shifts: Three<Shift>): Woven | undefined {
    const only = (side: Side): Woven | undefined =>
      blocks[side] &&
      this.weaveBlock(
        eachSide(() => blocks[side]),
        eachSide(() => shifts[side]),
      );
    const { base, ours, theirs } = blocks;
    // Most members of a file are the same on all sides.
    if (
      place.isUntouched &&
      shifts.ours.from === shifts.ours.to &&
      ours?.shape === "closed" &&
      sameFrame(base, theirs)
    ) {
      return { body: ours.opening + ours.value, comma: ours.comma, rest: ours.rest };
    }
    if (place.isWhole) return only(sourceOf(place, this.winner) as Side);
    if (!ours || !theirs) return base ? undefined : only(ours ? "ours" : "theirs");
    if (ours.shape !== theirs.shape) return only(ours.shape === base?.shape ? "theirs" : "ours");
    return this.weaveBlock(blocks, shifts);
  }

  private weaveBlock(blocks: Blocks, shifts: Three<Shift>): Woven {
    const ours = blocks.ours as Block;
    const textsOf = (part: "opening" | "value"): Three<string> =>
      eachSide((side) => shiftedPart(blocks[side], part, shifts[side]));
    const [openings, values] = [textsOf("opening"), textsOf("value")];
    // Where both changed a closed list, one side's lines are taken, and an edit adds the other's changes later.
    const relaid = changedSide(eachSide((side) => values[side].includes("\n")));
    const source = sourceOf(ours.place, this.winner) ?? relaid ?? "ours";
    const valueSide = changedSide(values);
    const value = valueSide
      ? values[valueSide]
      : (ours.place.verdict === "parts" && !ours.children && weaveOneLine(ours.place, this.winner)) || values[source];
    const children = ours.children ? this.weaveChildren(blocks, shifts) : "";
    const body = openings[changedText(openings) ?? source] + children + value;
    return { body, comma: ours.comma || (blocks.theirs as Block).comma, rest: this.weaveRest(blocks) };
  }

  private weaveRest(blocks: Blocks): string {
    const rests = eachSide((side) => blocks[side]?.rest ?? "");
    const changed = changedText(rests);
    if (changed) return rests[changed];
    const side = rests.ours.trim() ? "ours" : "theirs";
    const isClash = rests[opposite(side)].trim() !== "";
    (isClash ? this.commentClashes : this.revivedComments).push({
      side,
      text: rests[side],
      from: blocks[side]?.start ?? 0,
    });
    return rests[isClash ? this.winner : side];
  }
}

/** A closed value starts in the middle of a line, so only its further lines have an indentation. */
function shiftedPart(block: Block | undefined, part: "opening" | "value", shift: Shift): string {
  if (!block || shift.from === shift.to) return block?.[part] ?? "";
  if (block.shape !== "closed") return shifted(block[part], shift);
  if (part === "opening") return shifted(`${block.opening}.`, shift).slice(0, -1);
  const below = block.value.indexOf("\n") + 1;
  return below === 0 ? block.value : block.value.slice(0, below) + shifted(block.value.slice(below), shift);
}

/** Joins the children of a block, with the commas and the dash that their new order needs. */
function joinPieces(pieces: readonly (Woven | string)[], blocks: Blocks, outer: Three<Shift>): string {
  const { hasCommas = false } = blocks.ours ?? {};
  const endsInComma = changedValue(
    eachSide((side) => Boolean(blocks[side]?.children?.findLast((child) => typeof child !== "string")?.comma)),
  );
  const dash = changedValue(eachSide((side) => shifted(blocks[side]?.dash ?? "", outer[side])));
  const first = pieces.findIndex((piece) => typeof piece !== "string");
  const last = pieces.findLastIndex((piece) => typeof piece !== "string");
  return pieces
    .map((piece, index) => {
      if (typeof piece === "string") return piece;
      const comma = hasCommas && (index < last || endsInComma) ? piece.comma || "," : "";
      return (index === first ? dash + piece.body.slice(dash.length) : piece.body) + comma + piece.rest;
    })
    .join("");
}

/** The merged text, with every conflict decided for `winner`. */
export function weave(files: Three<Block>, winner: Side): Weaving {
  const weaver = new Weaver(winner);
  const text = weaver.weaveChildren(
    files,
    eachSide(() => NO_SHIFT),
  );
  return { text, commentClashes: weaver.commentClashes, revivedComments: weaver.revivedComments };
}
