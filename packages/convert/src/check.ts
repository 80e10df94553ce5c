import type { Diagnostic } from "@confshift/core";
import { Report } from "@confshift/core/internal";
import { asFindings, checkScript } from "@confshift/tigrc/internal";
import { type Input, open, type ReadOptions } from "./input.js";
import { formats } from "./registry.js";
import { scriptOf } from "./tig/script.js";

/**
 * Checks the syntax of any format, and tig's settings wherever they are. An error is what the format's program,
 * or tig, would reject. With `includes`, the files that tig's `source` names are checked too.
 */
export function check(input: Input, options: Pick<ReadOptions, "from" | "includes"> = {}): Diagnostic[] {
  const report = new Report();
  report.attempt(() => {
    const opened = open(input, options.from);
    // git passes over a missing include, and its order matters only to a conversion.
    checkScript(scriptOf(opened, report, opened.format === formats.gitconfig ? undefined : options.includes), report);
  });
  return asFindings(report.diagnostics.filter(({ code }) => code !== "order-changed"));
}
