import type { EditResult, Input, Span } from "@confshift/core";
import {
  indentationAt,
  insertAt,
  insertLines,
  nextLineStart,
  Report,
  replaceSpan,
  type Splice,
  spanOf,
  textOf,
} from "@confshift/core/format";
import { applySplices, toSource } from "@confshift/core/internal";
import { Layouts } from "../checking/layouts.js";
import { splitArguments } from "../syntax/arguments.js";
import { scan } from "../syntax/scan.js";
import { asComment, isStatement, type Line, type Script, type Statement, spellStatement } from "../syntax/statement.js";
import type { Obstacle } from "../tree/flatten.js";
import { upgradeStatement } from "./statement.js";

/** Each statement in a retired form, with its successors. */
export type Upgrades = ReadonlyMap<Statement, readonly Statement[]>;

function reportUpgrade(old: Statement, [first, ...others]: readonly Statement[], report: Report): void {
  if (first) {
    const more = others.length > 0 ? `, and ${others.length} more for other views` : "";
    report.note("tig-upgraded", `rewritten as: ${spellStatement(first)}${more}`, old.span);
  } else {
    report.warn("tig-retired", "this retired setting has no successor here, and is commented out", old.span);
  }
}

/** `obstacle` says why the file's format cannot hold a statement. Such a replacement is not used. */
export function findUpgrades(script: Script, report: Report, obstacle?: Obstacle): Upgrades {
  const upgrades = new Map<Statement, Statement[]>();
  const layouts = new Layouts();
  for (const statement of script.filter(isStatement)) {
    const successors = upgradeStatement(statement)?.filter((next) => !layouts.check(next) && !obstacle?.(next));
    for (const effective of successors ?? [statement]) layouts.see(effective);
    if (!successors) continue;
    upgrades.set(statement, successors);
    reportUpgrade(statement, successors, report);
  }
  return upgrades;
}

export function applyUpgrades(script: Script, upgrades: Upgrades): Line[] {
  return script.flatMap((line): Line[] => {
    const successors = isStatement(line) && upgrades.get(line);
    if (!successors) return [line];
    if (successors.length === 0) return [asComment(line)];
    return successors.map((successor, index) => (index === 0 ? successor : { ...successor, inline: undefined }));
  });
}

/** Replaces only the words that differ, so that a layout over several lines keeps its shape. */
function respellValue(old: Statement, value: string): Splice[] {
  const span = spanOf(old.valueSpan);
  const before = splitArguments(old.value);
  const after = splitArguments(value);
  if (before.length !== after.length || !before.every((word) => textOf(span).includes(word)))
    return [replaceSpan(span, value)];
  let at = span.start;
  return before.flatMap((word, index) => {
    const start = span.source.text.indexOf(word, at);
    at = start + word.length;
    return word === after[index] ? [] : [replaceSpan({ start, end: at }, after[index] ?? "")];
  });
}

/** Puts a comment marker before a setting, and before each further line up to the end of its value. */
export function commentOut({ source, start }: Span, { end }: Span, marker = "#"): Splice[] {
  const splices: Splice[] = [];
  for (let at = start; at < end; at = nextLineStart(source.text, at)) splices.push(insertAt(at, `${marker} `));
  return splices;
}

function rewrite(old: Statement, [first, ...others]: readonly Statement[]): Splice[] {
  const span = spanOf(old.span);
  const { text } = span.source;
  if (!first) return commentOut(span, span);
  const indent = indentationAt(text, span.start);
  return [
    ...(first.keymap === old.keymap ? [] : [replaceSpan(spanOf(old.keymapSpan), first.keymap)]),
    ...(first.name === old.name ? [] : [replaceSpan(spanOf(old.nameSpan), first.name)]),
    ...respellValue(old, first.value),
    ...others.map((other) => insertLines(nextLineStart(text, span.end), `${indent}${spellStatement(other)}\n`)),
  ];
}

/** Rewrites the retired forms in a tigrc, and comments out those that have no successor. Other bytes stay. */
export function upgrade(input: Input): EditResult {
  const report = new Report();
  const source = report.attempt(() => {
    const original = toSource(input, report);
    const upgrades = findUpgrades(scan(original, report), report);
    const splices = [...upgrades].flatMap(([old, successors]) => rewrite(old, successors));
    return { ...original, text: applySplices(original.text, splices) };
  });
  return { source, diagnostics: report.diagnostics };
}
