import { areaIdentity } from "../syntax/color.js";
import { keymapNamed, normalName } from "../syntax/names.js";
import type { Statement } from "../syntax/statement.js";
import { nameOfKey } from "../syntax/strokes.js";

/** The same text for all statements that set one thing. */
export function identityOf({ verb, keymap, name }: Statement): string {
  if (verb === "set") return normalName(name);
  if (verb === "bind") return `bind ${keymapNamed(keymap) ?? keymap} ${nameOfKey(name)}`;
  return verb === "color" ? `color ${areaIdentity(name)}` : "source ";
}

/** Since tig 2.5.9, this clears the key in every keymap. */
export function unbindsEverywhere({ verb, keymap, value }: Statement): boolean {
  return verb === "bind" && value.length === 4 && value.toLowerCase() === "none" && keymapNamed(keymap) === "generic";
}
