import type { Entry, Node, Path } from "@confshift/core";
import type { Shape } from "./shape.js";
import type { Side, Three } from "./sides.js";

/** An entry of a map, an item of a list, or the root. */
export type Member = Omit<Entry, "key">;

/** One key or item, as each side has it, and what the merge makes of it. */
export interface Place {
  readonly parent: Place | undefined;
  /** An item has none. */
  readonly key: string | undefined;
  members: Three<Member | undefined>;
  /** The side whose value is the result. With `parts`, the keys or items are merged one by one. */
  verdict: Side | "conflict" | "parts";
  /** Only the winning side's text has a say: the value is new, removed, in conflict or of another kind now. */
  isWhole: boolean;
  /** The value has the same text on all sides. */
  isUntouched: boolean;
  /** The keys or items of each side, in that side's order. */
  parts?: Three<readonly Place[]>;
  /** With the verdict `parts`: the merged order, by the side that wins the conflicts. It has removed places too. */
  order?: Three<readonly Place[]>;
  /** How each side is cut into lines here, once that is settled. */
  shapes?: Three<Shape | undefined>;
}

export function newPlace(parent: Place | undefined, key: string | undefined, members: Place["members"]): Place {
  return { parent, key, members, verdict: "parts", isWhole: false, isUntouched: false, shapes: undefined };
}

/** The side whose value a place takes when `winner` wins the conflicts. Undefined where it takes parts of both. */
export function sourceOf({ verdict }: Place, winner: Side): Side | undefined {
  return verdict === "parts" ? undefined : verdict === "conflict" ? winner : verdict;
}

export function valueAt(place: Place, side: Side): Node | undefined {
  return place.members[side]?.value;
}

/** The keys that lead to a place, as the traits take them. */
export function keysTo({ parent, key }: Place): Path {
  const above = parent ? keysTo(parent) : [];
  return key === undefined ? above : [...above, key];
}
