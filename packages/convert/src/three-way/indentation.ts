import type { Block } from "./layout.js";
import { changedValue, eachSide, type Three } from "./sides.js";

/** How one side's lines are indented anew, where the other side has changed the indentation. */
export interface Shift {
  readonly from: string;
  readonly to: string;
  /** What one level of indentation becomes, as far as the levels above show it. */
  readonly step?: Shift;
}

export const NO_SHIFT: Shift = { from: "", to: "" };

export function shifted(text: string, { from, to }: Shift): string {
  return from === to ? text : text.replace(new RegExp(`(?<=^|\\n)${from}(?=[^\\r\\n])`, "g"), to);
}

/** The indentation that all the parts of a block share. */
function innerIndent(block: Block | undefined): string | undefined {
  let indent: string | undefined;
  for (const child of block?.children ?? []) {
    if (typeof child === "string") continue;
    if (child.indent !== (indent ?? child.indent)) return undefined;
    indent = child.indent;
  }
  return indent;
}

/** The shifts for the children of a block, from those for the block itself. */
export function shiftsWithin(blocks: Three<Block | undefined>, outer: Three<Shift>): Three<Shift> {
  const inner = eachSide((side) => innerIndent(blocks[side]));
  const isOneSided = blocks.ours === blocks.theirs;
  const expected = eachSide((side) => {
    const [indent, block, { from, to, step }] = [inner[side], blocks[side], outer[side]];
    if (indent === undefined || !indent.startsWith(from)) return indent;
    const own = indent.slice(from.length);
    return to + (isOneSided && !block?.dash && own === step?.from ? step.to : own);
  });
  if (expected.ours === undefined || expected.theirs === undefined) return outer;
  const to = changedValue(expected) ?? "";
  return eachSide((side) => {
    const [from, above] = [inner[side], outer[side]];
    if (from === undefined) return above;
    const step = { from: from.slice(above.from.length), to: to.slice(above.to.length) };
    return { from, to, step: step.from && !blocks[side]?.dash ? step : above.step };
  });
}
