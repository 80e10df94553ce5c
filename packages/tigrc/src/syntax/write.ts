import type { Document } from "@confshift/core";
import { LineWriter, type Report } from "@confshift/core/format";
import { hasOpenQuote, splitArguments } from "./arguments.js";
import { isStatement, type Script, type Statement } from "./statement.js";

/** Longer names do not push the other lines' values to the right. */
const WIDEST_COLUMN = 32;
const LONG_LINE = 120;

/** A space after a last backslash keeps tig from joining the next line. */
export function withoutLineJoin(text: string): string {
  return text.endsWith("\\") ? `${text} ` : text;
}

export function createWriter(report: Report): LineWriter {
  return new LineWriter({ marker: "#", protect: withoutLineJoin }, report);
}

function widest(texts: readonly string[]): number {
  return texts.reduce((width, { length }) => (length > WIDEST_COLUMN ? width : Math.max(width, length)), 0);
}

/** Spells statements of one verb so that their parts stand in columns. */
function alignedSpeller(block: readonly Statement[]): (statement: Statement) => string {
  const keymapWidth = widest(block.map(({ keymap }) => keymap));
  const nameWidth = widest(block.map(({ name }) => name));
  return ({ verb, keymap, name, appends, value }) => {
    if (verb === "source") return `source ${value}`;
    const scope = verb === "bind" ? `${keymap.padEnd(keymapWidth)} ` : "";
    const lead = `${verb} ${scope}${name.padEnd(nameWidth)}${verb !== "set" ? "" : appends ? " +=" : " ="}`;
    const wraps = verb === "set" && lead.length + value.length > LONG_LINE;
    return value === "" ? lead : wraps ? [lead, ...splitArguments(value)].join(" \\\n    ") : `${lead} ${value}`;
  };
}

export function writeStatement(out: LineWriter, { inline, value }: Statement, text: string): void {
  // After an open quote, the space before a comment would be part of the value.
  const sameLine = inline && !hasOpenQuote(value);
  if (inline && !sameLine) out.comments([inline]);
  out.line(sameLine ? text : withoutLineJoin(text), sameLine ? inline : undefined);
}

/** Runs of lines with one verb and no blank line. Comments go with the statement below them. */
function blocksOf(script: Script): Script[] {
  const blocks: Script[] = [];
  let start = 0;
  let last: { verb: string; end: number } | undefined;
  script.forEach((line, index) => {
    const cut = line === null ? index : isStatement(line) && last && last.verb !== line.verb ? last.end : undefined;
    if (cut !== undefined) {
      blocks.push(script.slice(start, cut));
      start = cut;
      last = undefined;
    }
    if (isStatement(line)) last = { verb: line.verb, end: index + 1 };
  });
  return [...blocks, script.slice(start)];
}

export function writeScript(script: Script, document: Document, report: Report): string {
  const out = createWriter(report);
  return out.document(document, () => {
    for (const block of blocksOf(script)) {
      const spell = alignedSpeller(block.filter(isStatement));
      out.blank();
      for (const line of block) {
        if (isStatement(line)) writeStatement(out, line, spell(line));
        else out.comments([line]);
      }
    }
  });
}
