import {
  type EditPlan,
  indentationAt,
  insertLines,
  nextLineStart,
  type Report,
  removeLines,
  replaceSpan,
  type Splice,
  spanOf,
  startsLine,
  textOf,
} from "@confshift/core/format";
import { commentedLineStart } from "@confshift/core/internal";
import { isOneArgument, unquote } from "./syntax/arguments.js";
import { keymapNamed, optionNamed } from "./syntax/names.js";
import { isStatement, leadOf, type Script, type Statement } from "./syntax/statement.js";
import { createWriter, withoutLineJoin, writeStatement } from "./syntax/write.js";
import { type Addition, planEdits } from "./tree/edits.js";
import type { Obstacle } from "./tree/flatten.js";

export const obstacleInTigrc: Obstacle = ({ keymap, name, value }) =>
  (keymap + name + value).includes("#")
    ? "a tigrc cannot hold #: tig starts a comment there, even in quotes"
    : undefined;

/** A string option keeps the quoting that it had, where the new value allows. */
function inStyleOf(old: Statement, { name, value }: Statement): string {
  if (old.verb !== "set" || optionNamed(name)?.type?.kind !== "string" || name === "diff-highlight") return value;
  return unquote(old.value) !== old.value && unquote(value) === value && isOneArgument(`"${value}"`)
    ? `"${value}"`
    : value;
}

function replace(old: Statement, statement: Statement): Splice {
  const span = spanOf(old.valueSpan);
  const value = withoutLineJoin(inStyleOf(old, statement));
  const nameEnd = old.nameSpan?.end ?? span.start;
  if (old.appends !== statement.appends) {
    return replaceSpan({ start: nameEnd, end: span.end }, ` ${statement.appends ? "+=" : "="} ${value}`.trimEnd());
  }
  return replaceSpan(span, span.start === span.end && value !== "" ? ` ${value}` : value);
}

/** The white space after each of a statement's leading words. */
function gapsOf(model: Statement | undefined): string[] {
  const lead = model && textOf({ ...spanOf(model.span), end: spanOf(model.valueSpan).start });
  return lead && !/["'\\]/.test(lead) ? (lead.match(/[ \t]+/g) ?? []) : [];
}

/** Spells a statement with its neighbour's spacing: the same tabs, or spaces up to the same columns. */
function spellLike(model: Statement | undefined, statement: Statement): string {
  const sameVerb = model?.verb === statement.verb ? model : undefined;
  const gaps = gapsOf(sameVerb);
  const words = leadOf(statement).split(" ");
  const modelWords = sameVerb ? leadOf(sameVerb).split(" ") : [];
  if (words.length !== gaps.length) return `${leadOf(statement)} ${statement.value}`.trimEnd();
  const padded = words.map((word, index) => {
    const gap = gaps[index] ?? " ";
    const width = gap.length > 1 ? (modelWords[index]?.length ?? 0) + gap.length : 0;
    return gap.includes("\t") ? word + gap : `${word} `.padEnd(width);
  });
  return (padded.join("") + statement.value).trimEnd();
}

/** Where new statements go in a tigrc. */
class Placer {
  private readonly lastOfGroup: Map<string, Statement> = new Map();
  private readonly lastSource: number;
  private verbAtEnd: string | undefined;

  constructor(
    private readonly text: string,
    statements: readonly Statement[],
    private readonly report: Report,
  ) {
    for (const statement of statements) {
      const { verb, keymap } = statement;
      this.lastOfGroup.set(verb, statement).set(`${verb} ${keymapNamed(keymap)}`, statement);
    }
    this.lastSource = this.lastOfGroup.get("source")?.span?.start ?? -1;
    this.verbAtEnd =
      text.trim() === "" || /\n\s*\n$/.test(text.slice(-8)) ? undefined : (statements.at(-1)?.verb ?? "");
  }

  add({ statement, above, after, before }: Addition): Splice {
    const { verb, keymap } = statement;
    const sibling = this.lastOfGroup.get(`${verb} ${keymapNamed(keymap)}`) ?? this.lastOfGroup.get(verb);
    const model = before ?? after ?? sibling;
    const span = model?.span;
    const indent = span && startsLine(this.text, span.start) ? indentationAt(this.text, span.start) : "";
    const out = createWriter(this.report);
    out.comments(above, indent);
    writeStatement(out, statement, indent + spellLike(model, statement));
    if (span && before) return insertLines(commentedLineStart(this.text, span.start), out.text());
    // Above a `source`, the sourced file could override the new setting.
    if (span && (after || span.start >= this.lastSource)) return insertLines(this.endOfLine(span.end), out.text());
    const gap = this.verbAtEnd !== undefined && this.verbAtEnd !== verb ? "\n" : "";
    this.verbAtEnd = verb;
    return insertLines(this.text.length, gap + out.text());
  }

  /** The end of a line, and of the lines that a backslash joins to it. */
  private endOfLine(from: number): number {
    let at = nextLineStart(this.text, from);
    while (at < this.text.length && this.text.endsWith("\\\n", at)) at = nextLineStart(this.text, at);
    return at;
  }
}

export function spliceScript(file: Script, { source, root, wanted }: EditPlan, report: Report): Splice[] {
  const { replaced, removed, added } = planEdits(file, root, wanted, report, obstacleInTigrc);
  const remaining = file.filter(isStatement).filter((statement) => !removed.has(statement));
  const placer = new Placer(source.text, remaining, report);
  return [
    ...Array.from(replaced, ([old, statement]) => replace(old, statement)),
    ...Array.from(removed, ({ span }) => removeLines(source.text, spanOf(span).start, spanOf(span).end)),
    ...added.map((addition) => placer.add(addition)),
  ];
}
