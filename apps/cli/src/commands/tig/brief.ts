import type { Diagnostic } from "@confshift/core";
import { addTo } from "@confshift/core/internal";
import type { OptionTable } from "../../command.js";
import { withFlags } from "../../flag-advice.js";

/** A diagnostic with its advice in its message, and with no frame. */
export function onOneLine(diagnostic: Diagnostic, options: OptionTable, more = ""): Diagnostic {
  const { message, suggestion } = withFlags(diagnostic, options);
  const whole = `${message}${suggestion ? `; ${suggestion}` : ""}${more}`;
  return { ...diagnostic, message: whole, frameless: true, suggestion: undefined, advice: undefined };
}

/** One line for each code: the first diagnostic, with a count of the others and the `lister` that shows them. */
export function firstOfEachCode(
  diagnostics: readonly Diagnostic[],
  options: OptionTable,
  lister: string,
): Diagnostic[] {
  const groups = new Map<string, Diagnostic[]>();
  for (const diagnostic of diagnostics) addTo(groups, diagnostic.code, diagnostic);
  return [...groups.values()].flatMap((group) => {
    // One that an option mends goes first, so that the option is named.
    const first = group.find(({ advice }) => advice) ?? group[0];
    const more = group.length > 1 ? ` (${lister} lists ${group.length - 1} more)` : "";
    return first ? onOneLine(first, options, more) : [];
  });
}
