import { splitArguments } from "../syntax/arguments.js";
import { isQuoted, NO_HEX_COLORS, readColor, splitArea } from "../syntax/color.js";
import { normalName } from "../syntax/names.js";
import type { Statement } from "../syntax/statement.js";
import { upgradeArea } from "../upgrading/names.js";
import { AREAS, ATTRIBUTES, COLORS } from "../vocabulary/colors.js";
import { KEYMAPS } from "../vocabulary/keys.js";
import { badValue, type Problem, retired, unknownName } from "./problem.js";

function checkArea(name: string): Problem | undefined {
  const { view, area } = splitArea(name);
  const successor = upgradeArea(name);
  if (successor !== undefined) return { ...retired(`the area ${name}`, "nameSpan", successor), form: `area ${area}` };
  if (view !== undefined && !KEYMAPS.some((keymap) => keymap.startsWith(view))) {
    return unknownName("view", view, "nameSpan", () => KEYMAPS);
  }
  return isQuoted(area) || AREAS.includes(area) ? undefined : unknownName("area", area, "nameSpan", () => AREAS);
}

function checkColorName(word: string): Problem | undefined {
  if (readColor(word) !== undefined) return undefined;
  if (word.includes("#")) return badValue(`tig has no colour ${word}`, word, NO_HEX_COLORS);
  if (ATTRIBUTES.includes(normalName(word))) {
    return badValue(
      `${word} is an attribute, where a colour is needed`,
      word,
      "give a foreground and a background first",
    );
  }
  const unknown = unknownName("colour", word, "valueSpan", () => [...COLORS, "default", "color0 to color255"]);
  return { ...unknown, code: "tig-bad-value" };
}

function checkAttribute(word: string): Problem | undefined {
  if (ATTRIBUTES.includes(normalName(word))) return undefined;
  return { ...unknownName("attribute", word, "valueSpan", () => ATTRIBUTES), code: "tig-bad-value" };
}

export function checkColor({ name, value }: Statement): (Problem | undefined)[] {
  const words = splitArguments(value);
  return [checkArea(name), ...words.slice(0, 2).map(checkColorName), ...words.slice(2).map(checkAttribute)];
}
