import { areaIdentity } from "../syntax/color.js";
import { keymapNamed, normalName } from "../syntax/names.js";
import type { Statement } from "../syntax/statement.js";
import { nameOfKey } from "../syntax/strokes.js";

/** Where a statement's name counts: among options, among areas, or among the keys of one keymap. */
export function scopeOf({ verb, keymap }: Statement): string {
  return verb === "bind" ? (keymapNamed(keymap) ?? `keymap ${keymap}`) : verb;
}

/** The same text for all statements of one scope that set one thing. */
export function subjectOf({ verb, name }: Statement): string {
  if (verb === "bind") return /[<"' #]/.test(name) ? `<${nameOfKey(name)}` : name;
  return verb === "color" ? areaIdentity(name) : normalName(name);
}

export function identityOf(statement: Statement): string {
  return `${scopeOf(statement)} ${subjectOf(statement)}`;
}

/** Since tig 2.5.9, this clears the key in every keymap. */
export function unbindsEverywhere({ verb, keymap, value }: Statement): boolean {
  return verb === "bind" && value.length === 4 && value.toLowerCase() === "none" && keymapNamed(keymap) === "generic";
}
