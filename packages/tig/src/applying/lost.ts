import { formatPath, type Node, type Path } from "@confshift/core";
import { isScalar, Report } from "@confshift/core/format";
import { describeSetting, findOverrides, findUpgrades, readBack, type Statement } from "@confshift/tigrc/internal";
import type { SettingsFile } from "../loading/read.js";
import { effectOf, targetOf } from "../loading/rivals.js";
import { isConditional, type Step, stepsInEffect } from "../loading/steps.js";
import { shellWord } from "../shell-word.js";

/** The steps in effect that `settings` lack. A retired form is not lacking where its successors are there. */
function findLacking(steps: readonly Step[], settings: readonly Step[]): Step[] {
  const effects = new Set(settings.map(({ statement }) => effectOf(statement)));
  const certain = steps.filter((step) => !isConditional(step));
  const lacking = stepsInEffect(certain).filter((step) => !step.isBorrowed && !effects.has(effectOf(step.statement)));
  const statements = certain.map(({ statement }) => statement);
  const upgrades = findUpgrades(statements, new Report());
  const upgraded = (statement: Statement): readonly Statement[] => upgrades.get(statement) ?? [statement];
  const overrides = findOverrides(statements.flatMap(upgraded));
  return lacking.filter(({ statement }) =>
    upgraded(statement).some((successor) => !overrides.has(successor) && !effects.has(effectOf(successor))),
  );
}

function firstValue(node: Node, path: Path): { path: Path; text: string } {
  const [entry] = node.kind === "map" ? node.entries : [];
  return entry ? firstValue(entry.value, [...path, entry.key]) : { path, text: isScalar(node) ? node.text : "" };
}

/** How to bring a setting into the file. `set` would replace the other values of a key that gathers them. */
function adviceOnKeeping(statement: Statement, { source }: SettingsFile): string {
  const { path, text } = firstValue(readBack([statement]), ["tig"]);
  if (statement.verb === "source" || statement.appends || source.name === "<stdin>") {
    return `to keep it, add ${shellWord(text)} to ${formatPath(path)} in ${source.name}, and apply again`;
  }
  const words = [source.name, formatPath(path), ...(text.startsWith("-") ? ["--"] : []), text];
  return `to keep it, run this and apply again: confshift set ${words.map(shellWord).join(" ")}`;
}

/** Warns of each of the `loaded` settings that `ends`, and that `file` does not bring back with its `settings`. */
export function reportLostSettings(
  loaded: readonly Step[],
  ends: (step: Step) => boolean,
  file: SettingsFile,
  settings: readonly Step[],
  report: Report,
): void {
  if (!loaded.some(ends)) return;
  const targets = new Set(settings.map(({ statement }) => targetOf(statement)));
  for (const { statement, definition } of findLacking(loaded, settings).filter(ends)) {
    const isReplaced = statement.verb !== "source" && !statement.appends && targets.has(targetOf(statement));
    const cause = `${file.source.name} ${isReplaced ? "has another value for" : "does not have"} ${describeSetting(statement)}`;
    const message = definition ? `${definition.key} is commented out, and ${cause}` : `this line is lost: ${cause}`;
    report.warn("keys-dropped", message, statement.span, { suggestion: adviceOnKeeping(statement, file) });
  }
}
