import type { Path } from "@confshift/core";

// A key spells a path as Spring does: `app.hosts[0]`, and `app.routes[/api]` for a name that is no plain word.
// The brackets stay part of such a name in a tree, since Spring needs them in YAML too.

const STEP = /\[[^\]]*\]|[^.[]+/g;

function join(outer: string, inner: string): string {
  return inner.startsWith("[") ? outer + inner : `${outer}.${inner}`;
}

function item(index: number): string {
  return `[${index}]`;
}

export function flatKey([first = "", ...rest]: Path): string {
  const spell = (step: Path[0]): string => (typeof step === "number" ? item(step) : step);
  return rest.map(spell).reduce(join, spell(first));
}

/** A key that its steps would not spell again, such as `a..b`, is no path. */
function split(key: string): string[] {
  const steps = key.match(STEP) ?? [key];
  return flatKey(steps) === key ? steps : [key];
}

export const keySyntax: { split: typeof split; join: typeof join; item: typeof item } = { split, join, item };
