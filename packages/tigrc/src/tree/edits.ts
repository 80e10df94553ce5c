import type { Comment, Node } from "@confshift/core";
import { mapNode, Report } from "@confshift/core/format";
import { problemsOf } from "../checking/statement.js";
import { optionOf } from "../syntax/names.js";
import { groupStatements, isStatement, type Script, type Statement } from "../syntax/statement.js";
import { flattenTree, type Obstacle } from "./flatten.js";
import { identityOf } from "./identity.js";
import { findOverrides } from "./overrides.js";
import { wantedTig } from "./read-back.js";
import { tigOf } from "./root.js";

export interface Addition {
  readonly statement: Statement;
  /** The comments that come with it. */
  readonly above: readonly Comment[];
  /** The statement of the file that it repeats, and must follow. */
  readonly after: Statement | undefined;
  /** The statement that it must precede: a later value of its key, or a column setting that a layout would discard. */
  readonly before: Statement | undefined;
}

/** What must happen to a file's statements. */
export interface StatementEdits {
  readonly replaced: Map<Statement, Statement>;
  readonly removed: Set<Statement>;
  readonly added: Addition[];
}

/** Finds the old statement for each wanted one: by its span, or else in the place of one that is gone. */
function pairUp(old: readonly Statement[], wanted: readonly Statement[]): (Statement | undefined)[] {
  const positions = new Map(old.map(({ valueSpan }, position) => [valueSpan, position]));
  const kept = new Set(wanted.map(({ valueSpan }) => positions.get(valueSpan)));
  let next = 0;
  return wanted.map(({ valueSpan, keymap }) => {
    const position = positions.get(valueSpan) ?? (kept.has(next) ? -1 : next);
    // A binding that moves to another name of its keymap, as from branch to refs, needs a new line.
    if (position < next || old[position]?.keymap !== keymap) return undefined;
    next = position + 1;
    return old[position];
  });
}

function firstColumnSetting(layout: Statement, statements: readonly Statement[]): Statement | undefined {
  const { view, column } = optionOf(layout);
  return view && !column ? statements.find((other) => optionOf(other).view === view) : undefined;
}

/** These are only warnings, since a name that is unknown here may belong to a later tig. */
function warnOfProblems(statement: Statement, report: Report): void {
  for (const { code, message, suggest } of problemsOf(statement)) {
    report.warn(code, message, statement.valueSpan, { suggestion: suggest?.() });
  }
}

/** Works out which statements to replace, remove and add so that `file`, whose tree is `root`, reads as `wanted`. */
export function planEdits(file: Script, root: Node, wanted: Node, report: Report, obstacle: Obstacle): StatementEdits {
  const inFile = file.filter(isStatement);
  const byOffset = new Map(inFile.map((statement) => [statement.valueSpan?.start, statement]));
  const placeOf = (statement: Statement | undefined): Statement | undefined =>
    byOffset.get(statement?.valueSpan?.start);
  // Both trees go through the same spelling, so that only real changes show.
  const old = groupStatements(flattenTree(tigOf(root) ?? mapNode([]), new Report()).filter(isStatement), identityOf);
  const script = flattenTree(wantedTig(wanted), report, obstacle);
  const groups = groupStatements(script.filter(isStatement), identityOf);
  const edits: StatementEdits = { replaced: new Map(), removed: new Set(), added: [] };
  const neighbours = new Map<Statement, Pick<Addition, "after" | "before">>();

  for (const identity of new Set([...groups.keys(), ...old.keys()])) {
    const statements = groups.get(identity) ?? [];
    const before = old.get(identity) ?? [];
    const pairs = pairUp(before, statements);
    let following: Statement | undefined;
    for (const [index, statement] of [...statements.entries()].reverse()) {
      const pair = pairs[index];
      const target = placeOf(pair);
      if (!pair || !target)
        neighbours.set(statement, { after: following ? undefined : placeOf(before.at(-1)), before: following });
      else if (pair.value !== statement.value || pair.appends !== statement.appends || pair.isText !== statement.isText)
        edits.replaced.set(target, statement);
      following = target ?? following;
    }
    const kept = new Set(pairs);
    for (const statement of before) {
      const target = kept.has(statement) ? undefined : placeOf(statement);
      if (target) edits.removed.add(target);
    }
  }
  // The statements that a removed one overrode are removed too, or they would take effect again.
  for (const [earlier, later] of [...findOverrides(inFile)].reverse()) {
    if (edits.removed.has(later)) edits.removed.add(earlier);
  }
  for (const statement of [...edits.replaced.values(), ...neighbours.keys()]) warnOfProblems(statement, report);

  let above: Comment[] = [];
  for (const line of script) {
    if (!isStatement(line)) {
      if (line && line.span?.source !== root.span?.source) above.push(line);
      continue;
    }
    if (neighbours.has(line)) {
      const { after, before = after ? undefined : firstColumnSetting(line, inFile) } = neighbours.get(line) ?? {};
      edits.added.push({ statement: line, above, after, before });
    }
    above = [];
  }
  return edits;
}
