import type { Node, Path } from "@confshift/core";
import { respellPath } from "@confshift/core/internal";
import { ownNameOf, splitArea } from "../syntax/color.js";
import { normalName, optionNamed } from "../syntax/names.js";
import { GROUP_KEYS } from "../syntax/shape.js";
import { nameOfKey, spellKey } from "../syntax/strokes.js";

/** Whether a key can stand right below `tig`. */
export function isTigName(key: string): boolean {
  return GROUP_KEYS.includes(key) || optionNamed(key) !== undefined;
}

function normalSteps([group, first, second, ...rest]: Path): (Path[0] | undefined)[] {
  const name = typeof group === "string" ? normalName(group) : group;
  if (typeof first !== "string") return [name, first, second, ...rest];
  if (name === "bind") {
    return [name, normalName(first), typeof second === "string" ? nameOfKey(spellKey(second)) : second, ...rest];
  }
  if (name !== "color") return [name, first, second, ...rest];
  const isViewArea = typeof second === "string" && !/^\d+$/.test(second);
  const { view, area } = splitArea(isViewArea ? `${first}.${second}` : first);
  return [name, view, ownNameOf(area), isViewArea ? undefined : second, ...rest];
}

/** A path below `tig` in the tree's spelling: names in any case, and keys in tig's spelling too. */
export function resolveTigPath(root: Node, below: Path): Path {
  return respellPath(root, ["tig", ...normalSteps(below).filter((step) => step !== undefined)]);
}
