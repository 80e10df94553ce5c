import type { Source } from "@confshift/core";
import {
  indentationAt,
  insertLines,
  nextLineStart,
  type Report,
  replaceSpan,
  type Splice,
} from "@confshift/core/format";
import { applySplices } from "@confshift/core/internal";
import { type Definition, spellValue } from "@confshift/gitconfig/internal";
import { commentOut, type Statement, type Upgrades } from "@confshift/tigrc/internal";
import { ownDefinitions } from "./comment-out.js";
import { gitValueOf, placeOf } from "./shape.js";

function subsectionOf(statement: Statement): string | undefined {
  return placeOf(statement).at(-2);
}

function keyOf(statement: Statement): string {
  return placeOf(statement).at(-1) ?? "";
}

function rewrite(
  { keySpan, valueSpan, value }: Definition,
  old: Statement,
  [first, ...others]: readonly Statement[],
): Splice[] {
  if (!first) return commentOut(keySpan, valueSpan);
  if (subsectionOf(first) !== subsectionOf(old)) return [];
  const { text } = keySpan.source;
  const spell = (statement: Statement): string => spellValue(gitValueOf(statement).text, false);
  const keepsValue = value !== null && gitValueOf(first).text === gitValueOf(old).text;
  const indent = indentationAt(text, keySpan.start);
  return [
    ...(keyOf(first) === keyOf(old) ? [] : [replaceSpan(keySpan, keyOf(first))]),
    ...(keepsValue ? [] : [replaceSpan(valueSpan, (value === null ? " = " : "") + spell(first))]),
    ...others.map((other) =>
      insertLines(nextLineStart(text, valueSpan.end), `${indent}${keyOf(other)} = ${spell(other)}\n`),
    ),
  ];
}

/** Rewrites retired lines where they stand. A line whose successor belongs in another subsection is left. */
export function upgradeLines(source: Source, upgrades: Upgrades, report: Report): Source {
  const lines = new Map(ownDefinitions(source, report).map((definition) => [definition.valueSpan.start, definition]));
  const splices = [...upgrades].flatMap(([old, successors]) => {
    const line = lines.get(old.valueSpan?.start ?? -1);
    return line ? rewrite(line, old, successors) : [];
  });
  return { ...source, text: applySplices(source.text, splices) };
}
