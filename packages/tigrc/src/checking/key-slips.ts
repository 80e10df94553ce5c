import { keyNamed, nameOfKey } from "../syntax/strokes.js";
import { FOREIGN_KEY_NAMES } from "../vocabulary/keys.js";

// Other programs spell keys as `Alt-x` or `Return`. tig reads any such word letter by letter, without complaint.

const WITH_MODIFIER = /^(c|ctrl|control|m|a|alt|meta|s|shift)[-+](.+)$/is;

/** Shorter words, such as `lt`, are sequences that people bind on purpose. */
const SHORTEST_NAME = 3;

/** One key in tig's spelling; undefined if the word names none. */
function strokeMeant(word: string): string | undefined {
  if (Array.from(word).length === 1) return word;
  const joined = word.replaceAll("-", "");
  const name = keyNamed(joined) ?? FOREIGN_KEY_NAMES.get(joined.toLowerCase());
  if (name) return `<${name}>`;
  const [, modifier = "", rest] = WITH_MODIFIER.exec(word) ?? [];
  const held = rest && strokeMeant(rest);
  if (!held) return undefined;
  if (/^[ma]/i.test(modifier)) return `<Esc>${held}`;
  const isShift = /^s/i.test(modifier);
  if (!held.startsWith("<")) return isShift ? held.toUpperCase() : `<Ctrl-${held}>`;
  const shifted = isShift ? keyNamed(`Shift${held.slice(1, -1)}`) : undefined;
  return shifted && `<${shifted}>`;
}

/** Whether a key that has no brackets looks like another program's name for one. */
export function looksLikeKeyName(key: string): boolean {
  if (key.length < SHORTEST_NAME || key.includes("<")) return false;
  return key.split("/").some((word) => WITH_MODIFIER.test(word) || (word.length >= SHORTEST_NAME && strokeMeant(word)));
}

/** How to write the key that `written` seems to mean, in a tigrc and in a tig tree. */
export function adviceOnKey(written: string): string | undefined {
  const strokes = written.split("/").map(strokeMeant);
  if (strokes.includes(undefined)) return undefined;
  const key = strokes.join("");
  const name = nameOfKey(key);
  return `the key is written ${key}${name === key ? "" : `, or ${name} in a tree such as POM`}`;
}
