import type { Node, Path } from "@confshift/core";
import { remarkOf } from "@confshift/core/internal";
import type { Grammar } from "@confshift/flat/internal";
import { isShellName } from "./program.js";

/** `db.maxSize` becomes `DB_MAX_SIZE`. A flat tree may have come from a .env file, so its good names stay. */
export function flatKey(path: Path, value: Node, isNested: boolean, { isKey }: Grammar): string {
  const given = path.join("_");
  if (!isNested && (isShellName(given) || (isKey(given) && remarkOf(value)))) return given;
  const name = given
    .replace(/([a-z\d])([A-Z])/g, "$1_$2")
    .replace(/\]$/, "")
    .replace(/\W+/g, "_")
    .toUpperCase();
  return isShellName(name) ? name : `_${name}`;
}

/** One underscore may part the words of a name, so only two part the steps of a path, as they do for .NET. */
export function split(key: string): string[] {
  const steps = key.split("__");
  return steps.includes("") ? [key] : steps;
}

export function join(outer: string, inner: string): string {
  return `${outer}__${inner}`;
}
