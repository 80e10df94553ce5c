import type { Advice } from "@confshift/core";
import { option, type Report, spanOf } from "@confshift/core/format";
import { addTo, formatLocation } from "@confshift/core/internal";
import {
  BOOLEAN_WORDS,
  describeSetting,
  identityOf,
  isRejected,
  normalName,
  optionOf,
  paintedArea,
  readColor,
  type Statement,
  splitArguments,
  subjectOf,
  unbindsEverywhere,
  unquote,
} from "@confshift/tigrc/internal";
import { isConditional, type Step, stepsInEffect } from "./steps.js";

// tig reads git config after every tigrc. A "rival" is a line of git config that acts on the same thing as a setting.

/** The same text for all spellings of one value. */
function meaningOf(statement: Statement): string {
  const { verb, value, appends } = statement;
  if (verb !== "color") {
    const kind = optionOf(statement).type?.kind;
    if (kind === "string") return unquote(splitArguments(value)[0] ?? "");
    const flag = kind === "boolean" ? BOOLEAN_WORDS.get(value) : undefined;
    return `${appends} ${flag ?? value}`;
  }
  const [foreground = "", background = "", ...attributes] = splitArguments(value);
  const shown = new Set(attributes.map(normalName).filter((attribute) => attribute !== "normal"));
  return [readColor(foreground), readColor(background), ...[...shown].sort()].join(" ");
}

export function targetOf(statement: Statement): string {
  return identityOf(statement.verb === "color" ? { ...statement, name: paintedArea(statement.name) } : statement);
}

/** The same text for statements that do the same. */
export function effectOf(statement: Statement): string {
  return `${targetOf(statement)}\n${meaningOf(statement)}`;
}

/** Only statements of the same family can act on each other. */
function familyOf(statement: Statement): string {
  if (statement.verb === "bind") return `key ${subjectOf(statement)}`;
  const { view } = optionOf(statement);
  return view === undefined ? targetOf(statement) : `view ${view}`;
}

/** Whether two statements of one family act on each other. A layout acts on all columns of its view. */
function actOnEachOther(one: Statement, other: Statement): boolean {
  if (targetOf(one) === targetOf(other) || unbindsEverywhere(one) || unbindsEverywhere(other)) return true;
  const [a, b] = [optionOf(one), optionOf(other)];
  return a.view !== undefined && (!a.column || !b.column || a.column === b.column);
}

export interface Rivalry {
  readonly setting: Step;
  readonly rival: Step;
}

/** Pairs the settings that are in effect with the lines among `others` that would change them from git config. */
export function findRivalries(settings: readonly Step[], others: readonly Step[]): Rivalry[] {
  const families = new Map<string, Step[]>();
  for (const setting of others.length > 0 ? stepsInEffect(settings) : []) {
    addTo(families, familyOf(setting.statement), setting);
  }
  const inEffect = [true, false].flatMap((kind) =>
    stepsInEffect(others.filter(({ isBorrowed = false }) => isBorrowed === kind)),
  );
  const repeated = new Set(
    inEffect.flatMap((step) => (step.isBorrowed || isConditional(step) ? [] : effectOf(step.statement))),
  );
  return inEffect.flatMap((rival) => {
    const { statement, isBorrowed } = rival;
    const family = isRejected(statement) ? [] : (families.get(familyOf(statement)) ?? []);
    // A rival that repeats a setting changes only those that came after that setting.
    const twin = family.findLastIndex((setting) => effectOf(setting.statement) === effectOf(statement));
    return family
      .slice(twin + 1)
      .filter((setting) => actOnEachOther(setting.statement, statement))
      .filter((setting) => isBorrowed || isConditional(rival) || !repeated.has(effectOf(setting.statement)))
      .map((setting) => ({ setting, rival }));
  });
}

/** A line of git config in words: its key and its place. */
export function describeRival({ definition, statement, file }: Step): string {
  if (file.variable) return `the variable ${file.variable}`;
  const condition = definition?.unmetCondition === undefined ? "" : `, where ${definition.unmetCondition} holds`;
  return `git's ${definition?.key} (${formatLocation(spanOf(statement.span))}${condition})`;
}

function adviceOn({ definition, isBorrowed, statement, file }: Step): string | Advice {
  if (file.variable) return `unset ${file.variable}`;
  if (!isBorrowed && file.scope === "user" && definition?.unmetCondition === undefined)
    return [option("takeOver"), " comments that key out"];
  const removal = `remove ${definition?.key}`;
  return isBorrowed && statement.verb === "color"
    ? `${removal}, or set git-colors = no so that tig takes no colours from git`
    : removal;
}

/** `winsNow` says whether the setting is itself in git config, on a later line than its rival. */
export function reportRivalry({ setting, rival }: Rivalry, winsNow: boolean, report: Report): void {
  // A rival that only adds to a setting takes nothing away from it.
  if (rival.statement.appends && !winsNow) return;
  const what = describeSetting(setting.statement);
  const message = winsNow
    ? `${what} wins over ${describeRival(rival)} only because it comes later in git config; in a tigrc it loses`
    : `${what} loses to ${describeRival(rival)}, which tig reads after it`;
  report.warn("tig-overridden", message, setting.statement.span, { suggestion: adviceOn(rival) });
}

/** Gives a test for whether a setting comes after its rival among `steps`, which hold the lines of both. */
export function winsIn(steps: readonly { definition?: object }[]): (rivalry: Rivalry) => boolean {
  const positions = new Map(steps.map(({ definition }, position) => [definition, position]));
  return ({ setting, rival }) =>
    setting.definition !== undefined &&
    (positions.get(setting.definition) ?? 0) > (positions.get(rival.definition) ?? 0);
}
