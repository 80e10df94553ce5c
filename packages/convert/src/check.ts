import type { Diagnostic } from "@confshift/core";
import { Report } from "@confshift/core/format";
import { checkedOptions } from "@confshift/core/internal";
import { type Input, type Opened, open, type ReadOptions } from "./input.js";
import { findingsIn } from "./tig-tree.js";

export interface CheckOptions extends Omit<ReadOptions, "types" | "loss" | "allow"> {
  /** Check the files that git's `include` and `includeIf` name too, through `includes`. */
  followIncludes?: boolean;
  /** The release of tig to check for, such as `"2.5.5"`; the newest that confshift knows by default. */
  tigVersion?: string;
}

function lint({ source, format }: Opened): Diagnostic[] {
  const report = new Report();
  report.attempt(() => format.traits.lint?.(source, report));
  return report.diagnostics;
}

/**
 * Checks the syntax of any format, and tig's settings wherever they are. An error is what the format's program,
 * or tig, would reject. With `includes`, the files that tig's `source` names are checked too.
 */
export function check(input: Input, given?: CheckOptions): Diagnostic[] {
  const report = new Report();
  const findings = report.attempt(() => {
    const options = checkedOptions(given);
    const includes = options.followIncludes ? options.includes : undefined;
    const opened = open(input, options, report);
    const found = findingsIn(opened, Object.assign({}, options, { sources: options.includes, includes }));
    return found.some(({ severity }) => severity === "error") ? found : [...found, ...lint(opened)];
  });
  return [...report.diagnostics, ...(findings ?? [])];
}
