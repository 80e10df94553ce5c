import type { Report } from "@confshift/core/format";
import { addTo } from "@confshift/core/internal";
import { describeSetting, type Statement } from "../syntax/statement.js";
import { nameOfKey } from "../syntax/strokes.js";
import { unbindsEverywhere } from "../tree/identity.js";
import { describePlace, findOverrides, type Overrides, reportOverrides } from "../tree/overrides.js";
import { hasForm, NEW_FORMS } from "../vocabulary/releases.js";

/** Keys with Ctrl ignore case. */
function keyOf({ name }: Statement): string {
  return nameOfKey(name).replace(/Ctrl-./g, (stroke) => stroke.toUpperCase());
}

/** `statements` are all that tig loads, its default bindings too. tig complains where it finds no binding to erase. */
export function reportIdleErasures(
  statements: readonly Statement[],
  tigVersion: string | undefined,
  report: Report,
): void {
  if (!hasForm("erasure", tigVersion)) return;
  const bound = new Set<string>();
  for (const statement of statements) {
    // A file that is not read may bind any key.
    if (statement.verb === "source") return;
    if (statement.verb !== "bind") continue;
    if (!unbindsEverywhere(statement)) bound.add(keyOf(statement));
    else if (!bound.delete(keyOf(statement))) {
      const message = `no keymap binds ${statement.name} here, and since ${NEW_FORMS.erasure} tig complains of that`;
      report.error("tig-bad-value", message, statement.nameSpan, { suggestion: "remove this binding" });
    }
  }
}

/** Each binding that a later `bind generic KEY none` erases in this release of tig, with that statement. */
export function findErasures(statements: readonly Statement[], tigVersion: string | undefined): Overrides {
  const erasures = new Map<Statement, Statement>();
  if (!hasForm("erasure", tigVersion) || !statements.some(unbindsEverywhere)) return erasures;
  const bindings = new Map<string, Statement[]>();
  for (const statement of statements.filter(({ verb }) => verb === "bind")) {
    const key = keyOf(statement);
    if (!unbindsEverywhere(statement)) addTo(bindings, key, statement);
    else for (const binding of bindings.get(key)?.splice(0) ?? []) erasures.set(binding, statement);
  }
  return erasures;
}

export function reportErasures(statements: readonly Statement[], tigVersion: string | undefined, report: Report): void {
  const erasures = findErasures(statements, tigVersion);
  const overrides = erasures.size > 0 ? findOverrides(statements) : erasures;
  for (const [binding, unbinding] of erasures) {
    if (overrides.has(binding) || binding.value === "none") continue;
    const cause = `since tig ${NEW_FORMS.erasure}, none in generic clears a key in every keymap`;
    const message = `${describeSetting(binding)} is erased by ${describePlace(unbinding, binding)}: ${cause}`;
    report.warn("tig-overridden", message, binding.span, { suggestion: "move the none above this binding" });
  }
}

/** Warns of the statements that a later one leaves without effect. */
export function reportNeedless(statements: readonly Statement[], tigVersion: string | undefined, report: Report): void {
  reportOverrides(findOverrides(statements), "warning", report);
  reportErasures(statements, tigVersion, report);
}
