import { formatLocation, locate, type Report } from "@confshift/core/internal";
import { isRejected } from "../checking/statement.js";
import { splitArguments } from "../syntax/arguments.js";
import { readColumnSettings, splitColumn } from "../syntax/columns.js";
import { optionNamed } from "../syntax/names.js";
import type { Statement } from "../syntax/statement.js";
import { RECENT_COLUMN_NAMES } from "../vocabulary/options.js";
import { scopeOf, subjectOf, unbindsEverywhere } from "./identity.js";

/** Each statement that has no effect, with the later one that takes it away. */
export type Overrides = ReadonlyMap<Statement, Statement>;

/** A tig that lacks one of its columns rejects a layout, and keeps the earlier one. */
function needsRecentTig({ name, value }: Statement): boolean {
  if (optionNamed(name)?.type?.kind !== "layout") return false;
  return splitArguments(value)
    .map(splitColumn)
    .flatMap(({ column, settings }) => [column, ...readColumnSettings(column, settings).map(({ option }) => option)])
    .some((used) => RECENT_COLUMN_NAMES.has(used));
}

function alwaysApplies(statement: Statement): boolean {
  return !isRejected(statement) && !(statement.verb === "set" && needsRecentTig(statement));
}

/** Whether `later`, which sets the same thing, leaves nothing of `earlier`. */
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
  const keptBelow = new Map<Statement, Statement>();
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
      for (; earlier && replaces(statement, earlier); earlier = keptBelow.get(earlier)) {
        if (!overrides.has(earlier)) overrides.set(earlier, statement);
      }
    }
    if (earlier) keptBelow.set(statement, earlier);
    if (statement.verb === "set" && subject.includes("-view")) discardColumnSettings(statement);
  }
  return overrides;
}

export function reportOverrides(overrides: Overrides, severity: "note" | "warning", report: Report): void {
  for (const [{ verb, keymap, name, span }, later] of overrides) {
    const subject = verb === "bind" ? `the binding of ${name} in ${keymap}` : verb === "set" ? name : `color ${name}`;
    const place = !later.span
      ? "a later setting"
      : later.span.source === span?.source
        ? `line ${locate(later.span).line}`
        : formatLocation(later.span);
    report.add({ code: "tig-overridden", severity, message: `${subject} is overridden by ${place}`, span });
  }
}
