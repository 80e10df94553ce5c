import type { Report } from "../diagnostics/report.js";
import type { Source } from "../text/source.js";

/**
 * How the programs of an untyped format read text as a type. Each gives undefined for text that is not of its type.
 * Where one is absent, the common reading applies: true, yes, on and 1 and their opposites in any case, decimal
 * numbers, and a list of one.
 */
export interface TextReadings {
  boolean?(text: string): boolean | undefined;
  integer?(text: string): number | bigint | undefined;
  /** Asked only for text that is no integer. */
  float?(text: string): number | undefined;
  list?(text: string): string[];
}

export interface ValidationTraits {
  readonly readings?: TextReadings;
  /** Reports what the format's programs reject and confshift reads all the same. `check` calls it on a file that parsed. */
  lint?(source: Source, report: Report): void;
}
