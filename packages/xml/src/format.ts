import type { Format, Node, Path } from "@confshift/core";
import { defineFormat, excerpt, refuse } from "@confshift/core/format";
import { spellComment } from "./comments.js";
import { borrowedNames, doubtsName, FILE_NAMES, likeness } from "./detection.js";
import { splice } from "./editing/editor.js";
import { placesOfKey } from "./editing/places.js";
import { knownMaps } from "./known-maps.js";
import { lint } from "./lint.js";
import { ATTRIBUTE, CONTENT, isAttribute, isName, nameOf } from "./names.js";
import { readsBackAs } from "./parts.js";
import { read, readForEdit } from "./read.js";
import { write } from "./write.js";

/** No name of XML starts with `@` or a digit, so these can only mean an attribute and an index. */
function resolvePath(_: Node, path: Path): Path {
  return path.map((step) => {
    if (typeof step === "number") return step;
    if (step.startsWith("@")) return `+${step}`;
    return /^\d+$/.test(step) ? Number(step) : step;
  });
}

/** An attribute stays one, however its new name is given. */
function keyForName(name: string, oldKey: string): string {
  const key = isAttribute(oldKey) ? ATTRIBUTE + name.replace(/^\+?@/, "") : name;
  return isName(nameOf(key)) ? key : refuse("unwritable", `${excerpt(name)} is no XML name`);
}

export const xml: Format = /* @__PURE__ */ defineFormat({
  name: "xml",
  title: "XML",
  fileNames: FILE_NAMES,
  untyped: true,
  traits: {
    repeatsAnyKey: true,
    likeness,
    borrowedNames,
    doubtsName,
    spellComment: (text) => spellComment(` ${text}`),
    placesOfKey,
    keyForName,
    knownMaps,
    ownText: { key: CONTENT, fitsIn: ({ entries }) => entries.every(({ key }) => isAttribute(key)) },
    lint,
    inOwnSpelling: readsBackAs,
  },
  read,
  readForEdit,
  write,
  splice,
  readsBackAs,
  resolvePath,
});
