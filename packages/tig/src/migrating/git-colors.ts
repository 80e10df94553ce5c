import { option, type Report } from "@confshift/core/format";
import { counted } from "@confshift/core/internal";
import { isRejected, type Line } from "@confshift/tigrc/internal";
import { effectOf } from "../loading/rivals.js";
import { isConditional, type Step, stepsInEffect } from "../loading/steps.js";

const MOST_NAMED = 2;

/** The colours that tig takes from git's own keys in the files that are migrated, and that no setting repeats. */
export function findGitColors(steps: readonly Step[]): Step[] {
  const colors = steps.filter((step) => step.statement.verb === "color" && !step.file.stays && !isConditional(step));
  const own = new Set(
    stepsInEffect(colors.filter(({ isBorrowed }) => !isBorrowed)).map(({ statement }) => effectOf(statement)),
  );
  return stepsInEffect(colors).filter(
    ({ statement, isBorrowed }) => isBorrowed && !isRejected(statement) && !own.has(effectOf(statement)),
  );
}

export function linesOfGitColors(colors: readonly Step[]): Line[] {
  const statements = colors.map(({ statement }) => statement);
  return statements.length > 0 ? [{ text: " From git's own colours" }, ...statements, null] : [];
}

export function reportGitColors(colors: readonly Step[], report: Report): void {
  const keys = [...new Set(colors.map(({ definition }) => definition?.key))];
  if (keys.length === 0) return;
  const more = keys.length > MOST_NAMED ? ` and ${counted(keys.length - MOST_NAMED, "more key")}` : "";
  const message = `the colours that tig takes from git's ${keys.slice(0, MOST_NAMED).join(", ")}${more} are left out`;
  report.note("tig-git-colors", message, colors[0]?.statement.span, {
    suggestion: [option("withGitColors"), " carries them"],
  });
}
