import type { DiagnosticCode } from "@confshift/core";
import { excerpt } from "@confshift/core/format";
import { didYouMean, nearestNames } from "@confshift/core/internal";

/** Something wrong with one part of a statement. An error is what tig itself complains of. */
export interface Problem {
  readonly code: DiagnosticCode;
  readonly severity: "error" | "warning";
  /** For a retired form that some releases accept: its name in the table of releases. */
  readonly form?: string;
  readonly message: string;
  readonly part: "keymapSpan" | "nameSpan" | "valueSpan";
  /** The text within that part to point at. */
  readonly word?: string;
  /** Worked out only for a problem that is shown. */
  readonly suggest?: () => string | undefined;
}

const FEW = 12;

/** Ends the suggestion of each problem that an upgrade mends. */
export const UPGRADE_ADVICE = '"confshift tig upgrade" rewrites it';

export function unknownName(
  what: string,
  word: string,
  part: Problem["part"],
  candidates: () => Iterable<string>,
): Problem {
  const suggest = (): string | undefined => {
    const names = [...candidates()];
    return (
      didYouMean(nearestNames(word, names)) ?? (names.length <= FEW ? `use one of ${names.join(", ")}` : undefined)
    );
  };
  return {
    code: "tig-unknown-name",
    severity: "error",
    message: `unknown ${what} ${excerpt(word)}`,
    part,
    word,
    suggest,
  };
}

export function badValue(message: string, word?: string, suggestion?: string): Problem {
  return { code: "tig-bad-value", severity: "error", message, part: "valueSpan", word, suggest: () => suggestion };
}

export function trap(message: string, part: Problem["part"], word?: string, suggestion?: string): Problem {
  return { code: "tig-trap", severity: "warning", message, part, word, suggest: () => suggestion };
}

/** The problem of a retired name. `successor` is null where nothing has replaced it. */
export function retired(what: string, part: Problem["part"], successor: string | null, word?: string): Problem {
  const advice = successor ? `use ${successor}; ${UPGRADE_ADVICE}` : "it has no successor; remove it";
  return { code: "tig-retired", severity: "error", message: `${what} is retired`, part, word, suggest: () => advice };
}

export function asWarning(problem: Problem): Problem {
  return { ...problem, severity: "warning" };
}
