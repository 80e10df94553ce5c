import { locate } from "@confshift/core";
import type { Report } from "@confshift/core/format";
import { formatLocation } from "@confshift/core/internal";
import { problemsInRelease } from "../checking/releases.js";
import { isRejected } from "../checking/statement.js";
import { readColumnSettings } from "../syntax/columns.js";
import { optionNamed } from "../syntax/names.js";
import { describeSetting, type Statement } from "../syntax/statement.js";
import { WIDESPREAD_RELEASE } from "../vocabulary/releases.js";
import { scopeOf, subjectOf, unbindsEverywhere } from "./identity.js";

/** Each statement that has no effect, with the later statement that overrides it. */
export type Overrides = ReadonlyMap<Statement, Statement>;

/** An older tig rejects a layout with a column that it lacks, so the earlier layout may still be in effect. */
function needsRecentTig(statement: Statement): boolean {
  const isLayout = optionNamed(statement.name)?.type?.kind === "layout";
  return isLayout && problemsInRelease(statement, WIDESPREAD_RELEASE).length > 0;
}

function alwaysApplies(statement: Statement): boolean {
  return !isRejected(statement) && !(statement.verb === "set" && needsRecentTig(statement));
}

/** Whether `later`, which sets the same thing as `earlier`, overrides all of it. */
function replaces(later: Statement, earlier: Statement): boolean {
  if (later.verb === "source" || later.appends) return false;
  if (later.verb !== "set") return !unbindsEverywhere(earlier) || unbindsEverywhere(later);
  const { type, column = "" } = optionNamed(later.name) ?? {};
  if (type?.kind === "reference-formats") return later.value === earlier.value;
  if (type?.kind !== "column") return true;
  const options = readColumnSettings(column, later.value).map(({ option }) => option);
  return readColumnSettings(column, earlier.value).every(({ option }) => options.includes(option));
}

export function findOverrides(statements: readonly Statement[]): Overrides {
  const overrides = new Map<Statement, Statement>();
  const scopes = new Map<string, Map<string, Statement>>();
  // For each statement, the one before it that sets the same thing and still acts.
  const stillActing = new Map<Statement, Statement>();
  const columnSettings = new Map<string, Statement[]>();

  const discardColumnSettings = (statement: Statement): void => {
    const { view, column } = optionNamed(statement.name) ?? {};
    if (!view) return;
    const settings = columnSettings.get(view) ?? [];
    columnSettings.set(view, settings);
    if (column) settings.push(statement);
    else if (settings.length > 0 && alwaysApplies(statement)) {
      for (const setting of settings.splice(0)) if (!overrides.has(setting)) overrides.set(setting, statement);
    }
  };

  for (const statement of statements) {
    const scope = scopeOf(statement);
    const subject = subjectOf(statement);
    const latest = scopes.get(scope) ?? new Map<string, Statement>();
    if (latest.size === 0) scopes.set(scope, latest);
    let earlier = latest.get(subject);
    latest.set(subject, statement);
    if (earlier && alwaysApplies(statement)) {
      for (; earlier && replaces(statement, earlier); earlier = stillActing.get(earlier)) {
        if (!overrides.has(earlier)) overrides.set(earlier, statement);
      }
    }
    if (earlier) stillActing.set(statement, earlier);
    if (statement.verb === "set" && subject.includes("-view")) discardColumnSettings(statement);
  }
  return overrides;
}

/** Where `later` stands, in words for a message about `earlier`. */
export function describePlace(later: Statement, earlier: Statement): string {
  if (!later.span) return "a later setting";
  const isSameFile = later.span.source.name === earlier.span?.source.name;
  return isSameFile ? `line ${locate(later.span).line}` : formatLocation(later.span);
}

export function reportOverrides(overrides: Overrides, severity: "note" | "warning", report: Report): void {
  for (const [earlier, later] of overrides) {
    const message = `${describeSetting(earlier)} is overridden by ${describePlace(later, earlier)}`;
    report.add({ code: "tig-overridden", severity, message, span: earlier.span });
  }
}
