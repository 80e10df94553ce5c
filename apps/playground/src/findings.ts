import { type Diagnostic, formatPath } from "@confshift/core";
import { printable } from "@confshift/core/internal";
import type { Finding } from "./protocol.js";

/** The library's advice names flags of the command line; here they are pickers. */
const PICKERS: readonly (readonly [RegExp, string])[] = [
  [/^--lossy/, "Loss: Lossy"],
  [/^--to jsonc/, "JSONC"],
  [/^(?:name the format|choose) with --from.*/, "choose a format under From"],
];

export function toFinding({ severity, message, span, path, suggestion = "" }: Diagnostic): Finding {
  const advice = PICKERS.reduce((text, [flag, picker]) => text.replace(flag, picker), suggestion);
  const subject = path?.length ? `${formatPath(path).slice(0, 200)}: ` : "";
  const text = printable(subject + message + (advice && ` (${advice})`));
  return { severity, message: text, start: span?.start ?? 0, end: span?.end ?? 0 };
}
