import type { Definition } from "@confshift/gitconfig/internal";
import { findOverrides, isStatement, normalName, type Statement, splitArguments } from "@confshift/tigrc/internal";
import { borrowedStatements, defaultColorMap, mayBeBorrowed } from "../git/borrowed.js";
import { isTigKey, statementOfDefinition } from "../git/definitions.js";
import type { Reading, SettingsFile } from "./read.js";

/** One thing that tig does while it loads its files. */
export interface Step {
  readonly statement: Statement;
  readonly file: SettingsFile;
  /** The line of git config that the statement comes from. */
  readonly definition?: Definition;
  /** That line is one of git's own keys, such as `color.diff.new`. */
  readonly isBorrowed?: boolean;
}

/** One of git's own keys. What tig makes of it depends on the steps before it. */
interface GitKey {
  readonly statement?: undefined;
  readonly file: SettingsFile;
  readonly definition: Definition;
}

export type LoadedLine = Step | GitKey;

export function isConditional({ definition }: LoadedLine): boolean {
  return definition?.unmetCondition !== undefined;
}

/** The lines that tig acts on, in its order. */
export function linesOf(readings: readonly Reading[]): LoadedLine[] {
  return readings.flatMap(({ file, script, definitions }): LoadedLine[] => {
    if (!definitions) return script.filter(isStatement).map((statement) => ({ statement, file }));
    return definitions.flatMap((definition): LoadedLine[] => {
      const statement = isTigKey(definition) ? statementOfDefinition(definition) : undefined;
      if (statement) return [{ statement, file, definition }];
      return mayBeBorrowed(definition.key) ? [{ file, definition }] : [];
    });
  });
}

/** The lines as steps. Each of git's own keys becomes the statements that it stands for at that point. */
export function stepsOf(lines: readonly LoadedLine[], tigVersion?: string): Step[] {
  // tig's defaults are the content of its system tigrc, so they are assumed only where that is not read.
  const hasSystemTigrc = lines.some(({ file }) => file.scope === "system" && file.format.name === "tigrc");
  let colorMap = hasSystemTigrc ? [] : defaultColorMap();
  return lines.flatMap((line): Step[] => {
    if (!line.statement) {
      const statements = borrowedStatements(line.definition, colorMap, tigVersion);
      return statements.map((statement) => ({ ...line, statement, isBorrowed: true }));
    }
    const { verb, name, value, appends } = line.statement;
    if (verb === "set" && normalName(name) === "git-colors" && !isConditional(line)) {
      colorMap = [...(appends ? colorMap : []), ...splitArguments(value)];
    }
    return [line];
  });
}

/** The steps that leave a trace: those that no later one overrides. A conditional step overrides none. */
export function stepsInEffect(steps: readonly Step[]): Step[] {
  const overrides = findOverrides(steps.flatMap((step) => (isConditional(step) ? [] : step.statement)));
  return steps.filter(({ statement }) => !overrides.has(statement));
}
