import { type Diagnostic, formatPath, type Severity } from "@confshift/core";
import { printable } from "@confshift/core/internal";
import { adviceWithControls, type Titles } from "./advice.js";
import type { Finding, JobResult } from "./protocol.js";

const MOST_FINDINGS = 200;
const LONGEST_PATH = 200;
const SEVERITY_RANKS: Readonly<Record<Severity, number>> = { error: 0, warning: 1, note: 2 };

export function toFinding(
  { severity, message, span, path, suggestion, advice }: Diagnostic,
  titles: Titles = {},
): Finding {
  const subject = path?.length ? `${formatPath(path).slice(0, LONGEST_PATH)}: ` : "";
  const help = suggestion ? ` (${adviceWithControls(advice ?? [suggestion], titles)})` : "";
  const range = span && { from: span.start, to: span.end };
  return { severity, message: printable(subject + message + help), range };
}

export function countBySeverity(findings: readonly { severity: Severity }[]): JobResult["counts"] {
  const counts = { error: 0, warning: 0, note: 0 };
  for (const { severity } of findings) counts[severity]++;
  return counts;
}

export function isAboutTig({ code }: Diagnostic): boolean {
  return code.startsWith("tig-");
}

/**
 * Joins the diagnostics of a conversion and of a check. Both read the input, so many come twice. Of such a pair the
 * conversion's is kept, since it follows the Loss option, unless tig takes the matter more seriously.
 */
export function joinDiagnostics(converted: readonly Diagnostic[], checked: readonly Diagnostic[]): Diagnostic[] {
  const identityOf = ({ code, span }: Diagnostic): string => `${code} ${span?.start} ${span?.end}`;
  const checkedByIdentity = new Map(checked.map((found) => [identityOf(found), found]));
  const convertedIdentities = new Set(converted.map(identityOf));
  const graver = (found: Diagnostic): Diagnostic => {
    const twin = checkedByIdentity.get(identityOf(found));
    return twin && isAboutTig(twin) && SEVERITY_RANKS[twin.severity] < SEVERITY_RANKS[found.severity] ? twin : found;
  };
  return [...converted.map(graver), ...checked.filter((found) => !convertedIdentities.has(identityOf(found)))];
}

/** The gravest diagnostics first, and those of one severity in the order of their lines. */
export function listed(diagnostics: readonly Diagnostic[], titles?: Titles): Pick<JobResult, "findings" | "counts"> {
  const sorted = diagnostics.toSorted(
    (a, b) => SEVERITY_RANKS[a.severity] - SEVERITY_RANKS[b.severity] || (a.span?.start ?? 0) - (b.span?.start ?? 0),
  );
  return {
    findings: sorted.slice(0, MOST_FINDINGS).map((found) => toFinding(found, titles)),
    counts: countBySeverity(diagnostics),
  };
}
