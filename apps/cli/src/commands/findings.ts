import { counted } from "@confshift/core/internal";
import type { Terminal } from "../terminal.js";

export const FINDING_OPTIONS = {
  strict: { type: "boolean", describe: "Fail on warnings too" },
} as const;

/** Ends a check: sets the exit code, and counts what was found in so many files. With `details`, it says so even of nothing. */
export function summarize(
  terminal: Terminal,
  files: number,
  strict: boolean | undefined,
  details?: readonly string[],
): void {
  const { error, warning } = terminal.counts;
  if (strict && warning > 0) terminal.fail(1);
  if (error + warning === 0 && !details) return;
  const found = `${counted(error, "error")} and ${counted(warning, "warning")} in ${counted(files, "file")}`;
  terminal.inform(details?.length ? `${found}; ${details.join(", ")}` : found);
}
