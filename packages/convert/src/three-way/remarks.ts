import { formatPath, type Node, type Path, type Span } from "@confshift/core";
import { ItemSelectors, isStream } from "@confshift/core/internal";
import { type Place, valueAt } from "./place.js";
import { BRANCHES, type Side } from "./sides.js";

/** Something that the user must hear about one place. */
export interface Remark {
  readonly message: string;
  readonly span: Span | undefined;
  readonly path?: Path;
}

const LONGEST_NAME = 120;

const selectorsByList: WeakMap<Node, ItemSelectors> = new WeakMap();

function shownSide({ members }: Place): Side {
  return BRANCHES.find((branch) => members[branch]) ?? "base";
}

function pathTo(place: Place): Path {
  const { parent, key } = place;
  return parent ? [...pathTo(parent), key ?? parent.parts?.[shownSide(place)].indexOf(place) ?? 0] : [];
}

function selectorOf(place: Place, key: readonly string[]): string | undefined {
  const side = shownSide(place);
  const list = place.parent && valueAt(place.parent, side);
  if (list?.kind !== "list") return undefined;
  const selectors = selectorsByList.get(list) ?? new ItemSelectors(list.items, { key, areDocuments: isStream(list) });
  selectorsByList.set(list, selectors);
  return selectors.of(valueAt(place, side) as Node)[0];
}

/** The path as a diff shows it: `steps[name=build].run`. */
function nameOf(place: Place, path: Path, key: readonly string[]): string {
  if (!place.parent) return "";
  const above = nameOf(place.parent, path.slice(0, -1), key);
  const step = selectorOf(place, key) ?? formatPath(path.slice(-1));
  return above === "" || step.startsWith("[") ? above + step : `${above}.${step}`;
}

/** `say` makes the message from the name of the place. `key` has the fields that tell items apart. */
export function remarkOn(place: Place, key: readonly string[], say: (name: string) => string): Remark {
  const member = place.members[shownSide(place)];
  const path = pathTo(place);
  const name = nameOf(place, path, key).slice(0, LONGEST_NAME) || "the file";
  return { message: say(name), span: member?.keySpan ?? member?.value.span, path };
}
