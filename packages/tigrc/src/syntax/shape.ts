import { splitArguments } from "./arguments.js";
import { normalName, optionNamed } from "./names.js";
import type { Statement } from "./statement.js";

/** Keys of the tig tree that no option can have. */
export const GROUP_KEYS: readonly string[] = ["bind", "color", "source"];

function faultOfSet({ name, value, appends }: Statement): string | undefined {
  if (name.length <= "source".length && GROUP_KEYS.includes(normalName(name))) return `there is no option ${name}`;
  if (value !== "" && !appends) return undefined;
  const kind = optionNamed(name)?.type?.kind ?? "arguments";
  if (kind === "arguments") return undefined;
  return appends ? `${name} is no list of arguments, so it does not take +=` : `${name} needs a value`;
}

function faultOfColor({ name, value }: Statement): string | undefined {
  if (name.endsWith(".=")) return `there is no area ${name}`;
  return value.includes(" ") ? undefined : "expected color AREA FOREGROUND BACKGROUND [ATTRIBUTE...]";
}

/** Why a statement lacks the form that its verb needs. Unknown names and bad values are no faults of form. */
export function faultOfShape(statement: Statement): string | undefined {
  const { verb, value } = statement;
  if (verb === "set") return faultOfSet(statement);
  if (verb === "color") return faultOfColor(statement);
  if (verb === "bind") return value === "" ? "expected bind KEYMAP KEY ACTION" : undefined;
  const words = splitArguments(value);
  return words.length === 1 || (words.length === 2 && words[0] === "-q") ? undefined : "expected source [-q] PATH";
}
