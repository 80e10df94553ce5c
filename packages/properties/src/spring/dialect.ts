import type { Span } from "@confshift/core";
import { type Dialect, type FlatDefinition, flatDefinition } from "@confshift/flat/internal";
import { dialect } from "../dialect.js";
import { spellValue } from "../escapes.js";
import { keySyntax } from "../keys.js";
import { scanPart, wholeOf } from "../scan.js";

export const NAME = "properties:spring";

/** The reader, writer and editor of one document, which is `part` of its file or else all of it. */
export function documentDefinition(part?: Span): FlatDefinition {
  const ofSpring: Dialect = {
    ...dialect,
    format: NAME,
    title: "Spring's .properties",
    scan: (source, listener, report) => scanPart(part ?? wholeOf(source), listener, report),
    // Spring reads Latin-1, so new text has escapes whatever the old one had.
    spellValue: (text) => spellValue(text, false),
  };
  return flatDefinition(ofSpring, {
    name: NAME,
    extension: "properties",
    keySyntax,
    readsPaths: true,
    traits: { takesListsWhole: true },
  });
}
