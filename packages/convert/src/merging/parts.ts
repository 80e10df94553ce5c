import type { Node, Path, ScalarNode } from "@confshift/core";
import { childrenOf, isScalar } from "@confshift/core/format";
import { entryOf, isFilled, nestComments, OWN_VALUE } from "@confshift/core/internal";
import { nameSettings, type Setting, settingsInTreeOrder } from "./order.js";
import type { ProgramRules } from "./rules.js";

/** A setting of one of the inputs of a merge. */
export interface InputSetting extends Setting {
  /** The position of its file among the inputs. */
  readonly input: number;
}

/** One value of a repeated key is written as a single value, and so is a section's own value without its keys. */
function onlyValueOf(part: Node): Node | undefined {
  const [first, second] = childrenOf(part);
  return !second && (part.kind === "list" || entryOf(part, OWN_VALUE)) ? first : undefined;
}

/** Divides a tree by the part that each value belongs to. A container's own comments go with its first part. */
function divide(node: Node, partOf: (value: ScalarNode) => number): Map<number, Node> {
  if (isScalar(node) || !isFilled(node)) return new Map([[isScalar(node) ? partOf(node) : 0, node]]);
  const parts = new Map<number, Node>();
  const children = node.kind === "map" ? node.entries : node.items.map((value) => ({ key: "", value }));
  for (const child of children) {
    for (const [number, value] of divide(child.value, partOf)) {
      const part = parts.get(number) ?? {
        ...node,
        ...(node.kind === "map" ? { entries: [] } : { items: [] }),
        comments: undefined,
      };
      parts.set(number, part);
      if (part.kind === "map") part.entries.push({ ...child, value });
      else if (part.kind === "list") part.items.push(value);
    }
  }
  const first = parts.get([...parts.keys()].reduce((a, b) => Math.min(a, b)));
  if (first) first.comments = node.comments;
  for (const [number, part] of parts) {
    const only = parts.size > 1 ? onlyValueOf(part) : undefined;
    if (only) parts.set(number, { ...only, comments: nestComments(part.comments, only.comments) });
  }
  return parts;
}

/** `numbers` gives each input setting the number of its part. The parts come in the order of their numbers. */
function divideBy(merged: Node, settings: readonly InputSetting[], numbers: readonly number[]): Map<number, Node> {
  const numbered = nameSettings(settings.map((setting, index) => ({ ...setting, part: numbers[index] ?? 0 })));
  const partOf = new Map<Node, number>();
  for (const [name, { node }] of nameSettings(settingsInTreeOrder(merged)))
    partOf.set(node, numbered.get(name)?.part ?? 0);
  return new Map([...divide(merged, (value) => partOf.get(value) ?? 0)].sort(([a], [b]) => a - b));
}

function isSameSection(one: Path, other: Path): boolean {
  return one.length === other.length && one.slice(0, -1).every((step, index) => step === other[index]);
}

/**
 * Divides a merged tree into parts that, written one after another, keep the order of the inputs' settings. With
 * `keepsFirstWhole`, part 0 is all that stays of the first input.
 */
export function partsInInputOrder(
  merged: Node,
  settings: readonly InputSetting[],
  rules: ProgramRules,
  keepsFirstWhole = false,
): Map<number, Node> {
  let number = 0;
  const numbers = settings.map(({ input, path }, index) => {
    if (keepsFirstWhole && input === 0) return 0;
    const above = settings[index - 1];
    const continues =
      above?.input === input &&
      isSameSection(above.path, path) &&
      rules.isInclude(above.path) === rules.isInclude(path);
    if (!continues) number++;
    return number;
  });
  return divideBy(merged, settings, numbers);
}
