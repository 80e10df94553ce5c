import type { Path, Span } from "@confshift/core";
import type { Place } from "./place.js";
import { BRANCHES, type Side } from "./sides.js";

/** Something that the user must hear about one place. */
export interface Finding {
  readonly message: string;
  readonly span: Span | undefined;
  readonly path?: Path;
}

function shownSide({ members }: Place): Side {
  return BRANCHES.find((branch) => members[branch]) ?? "base";
}

function pathTo(place: Place): Path {
  const { parent, key } = place;
  return parent ? [...pathTo(parent), key ?? parent.parts?.[shownSide(place)].indexOf(place) ?? 0] : [];
}

/** It is located in our file, or in theirs where we lack the place. */
export function findingOn(place: Place, message: string): Finding {
  const member = place.members[shownSide(place)];
  return { message, span: member?.keySpan ?? member?.value.span, path: pathTo(place) };
}
