export type Side = "base" | "ours" | "theirs";

/** The sides that made changes. */
export type Branch = Exclude<Side, "base">;

/** One thing, as each side has it. */
export type Three<Value> = Readonly<Record<Side, Value>>;

export const SIDES: readonly Side[] = ["base", "ours", "theirs"];
export const BRANCHES: readonly Branch[] = ["ours", "theirs"];

export function eachSide<Value>(make: (side: Side) => Value): Three<Value> {
  return { base: make("base"), ours: make("ours"), theirs: make("theirs") };
}

export function opposite(branch: Branch): Branch {
  return branch === "ours" ? "theirs" : "ours";
}

/** The branch whose version has all the changes. Undefined where both made changes, and not the same ones. */
export function changedSide<Value>(
  { base, ours, theirs }: Three<Value>,
  same: (one: Value, other: Value) => boolean = Object.is,
): Branch | undefined {
  if (same(base, theirs) || same(ours, theirs)) return "ours";
  return same(base, ours) ? "theirs" : undefined;
}

/** The changed version, or ours where both are changed. */
export function changedValue<Value>(values: Three<Value>): Value {
  return values[changedSide(values) ?? "ours"];
}
