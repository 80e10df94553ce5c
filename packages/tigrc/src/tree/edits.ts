import type { Comment, Node } from "@confshift/core";
import { mapNode, Report } from "@confshift/core/internal";
import { problemsOf } from "../checking/statement.js";
import { optionOf } from "../syntax/names.js";
import { groupStatements, isStatement, type Script, type Statement } from "../syntax/statement.js";
import { flattenTree, type Obstacle } from "./flatten.js";
import { identityOf } from "./identity.js";
import { withLayoutsFirst } from "./order.js";
import { findOverrides } from "./overrides.js";
import { tigOf } from "./root.js";

export interface Addition {
  readonly statement: Statement;
  /** The comments that come with it. */
  readonly above: readonly Comment[];
  /** The statement of the file that it repeats, and must follow. */
  readonly after: Statement | undefined;
  /** The column setting that it must precede, since a layout discards the settings before it. */
  readonly before: Statement | undefined;
}

/** What must happen to a file's statements. */
export interface StatementEdits {
  readonly replaced: Map<Statement, Statement>;
  readonly removed: Set<Statement>;
  readonly added: Addition[];
}

/** For each wanted statement, the old one that it stands for: the one with its span, or else in its position. */
function pairUp(old: readonly Statement[], wanted: readonly Statement[]): (Statement | undefined)[] {
  const bySpan = new Map(old.map((statement) => [statement.valueSpan, statement]));
  const pairs = wanted.map(({ valueSpan }) => bySpan.get(valueSpan));
  return wanted.length < old.length && !pairs.includes(undefined) ? pairs : wanted.map((_, index) => old[index]);
}

function firstColumnSetting(layout: Statement, statements: readonly Statement[]): Statement | undefined {
  const { view, column } = optionOf(layout);
  return view && !column ? statements.find((other) => optionOf(other).view === view) : undefined;
}

/** The name may be of a later tig, so the edit is made all the same. */
function warnOfProblems(statement: Statement, report: Report): void {
  for (const { code, message, suggest } of problemsOf(statement)) {
    report.warn(code, message, statement.valueSpan, { suggestion: suggest?.() });
  }
}

/** `file` is the script that `root` was built from. */
export function planEdits(file: Script, root: Node, wanted: Node, report: Report, obstacle: Obstacle): StatementEdits {
  const inFile = file.filter(isStatement);
  const byOffset = new Map(inFile.map((statement) => [statement.valueSpan?.start, statement]));
  const placeOf = (statement: Statement | undefined): Statement | undefined =>
    byOffset.get(statement?.valueSpan?.start);
  // Both trees go through the same spelling, so that only real changes show.
  const old = groupStatements(flattenTree(tigOf(root) ?? mapNode([]), new Report()).filter(isStatement), identityOf);
  const script = flattenTree(tigOf(withLayoutsFirst(wanted)) ?? mapNode([]), report, obstacle);
  const groups = groupStatements(script.filter(isStatement), identityOf);
  const edits: StatementEdits = { replaced: new Map(), removed: new Set(), added: [] };
  const predecessors = new Map<Statement, Statement | undefined>();

  for (const identity of new Set([...groups.keys(), ...old.keys()])) {
    const statements = groups.get(identity) ?? [];
    const before = old.get(identity) ?? [];
    const pairs = pairUp(before, statements);
    statements.forEach((statement, index) => {
      const pair = pairs[index];
      const target = placeOf(pair);
      if (!pair || !target) predecessors.set(statement, placeOf(before.at(-1)));
      else if (pair.value !== statement.value || pair.appends !== statement.appends || pair.isText !== statement.isText)
        edits.replaced.set(target, statement);
    });
    const kept = new Set(pairs);
    for (const statement of before) {
      const target = kept.has(statement) ? undefined : placeOf(statement);
      if (target) edits.removed.add(target);
    }
  }
  // What a removed statement overrode goes too, or it would take effect.
  for (const [earlier, later] of [...findOverrides(inFile)].reverse()) {
    if (edits.removed.has(later)) edits.removed.add(earlier);
  }
  for (const statement of [...edits.replaced.values(), ...predecessors.keys()]) warnOfProblems(statement, report);

  let above: Comment[] = [];
  for (const line of script) {
    if (!isStatement(line)) {
      if (line && line.span?.source !== root.span?.source) above.push(line);
      continue;
    }
    if (predecessors.has(line)) {
      const after = predecessors.get(line);
      const before = after ? undefined : firstColumnSetting(line, inFile);
      edits.added.push({ statement: line, above, after, before });
    }
    above = [];
  }
  return edits;
}
