import type { Node } from "@confshift/core";
import { childAt } from "@confshift/core/internal";
import type { NewValue } from "../review.js";
import { type Special, specialsIn } from "../specials.js";

/** An escape, a piece in quotes, or a variable. */
const SPECIAL = /\\.?|(["'`]).*?(?:(?<!\\)(?:\\\\)*\1|$)|\$(?:\{[^}]*\}?|\([^)]*\)?|\w*(?:::\w*)?)/g;
const VARIABLE = /^\$(?:(\w+)::)?(\w+)$/;

/** A variable must be set above the line that uses it. */
function isDefined(written: string, { root, section, key }: NewValue): boolean {
  const [, holder = section, name] = VARIABLE.exec(written.replace(/^\$(?:\{(.*)\}|\((.*)\))$/, "$$$1$2")) ?? [];
  const has = (map: Node | undefined): boolean => {
    const keys = map?.kind === "map" ? map.entries.map((entry) => entry.key) : [];
    const own = map === (section === undefined ? root : childAt(root, section)) ? keys.indexOf(key) : -1;
    return keys
      .slice(0, own < 0 ? undefined : own)
      .some((found) => found === name && childAt(map, found)?.kind !== "map");
  };
  return (
    name !== undefined && (holder === "ENV" || [childAt(root, holder ?? ""), root, childAt(root, "default")].some(has))
  );
}

export function findSpecials(text: string, value: NewValue): Special[] {
  return specialsIn(text, SPECIAL, ([written, quote]) => {
    const literal = written.replace(/[\\"'`$#]/g, "\\$&");
    if (written[0] === "\\") return { kind: "change", effect: "OpenSSL reads a backslash as an escape", literal };
    if (quote)
      return { kind: "change", effect: `OpenSSL takes ${quote} for a quote, and leaves it out of the value`, literal };
    return isDefined(written, value)
      ? { kind: "reference", effect: `OpenSSL replaces ${written} with a value`, literal }
      : {
          kind: "change",
          effect: "OpenSSL takes $ for the start of a variable, and cannot load the file if that is not set",
          literal,
        };
  });
}
