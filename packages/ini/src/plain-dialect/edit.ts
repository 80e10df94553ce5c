import type { Diagnostic, Source, Span } from "@confshift/core";
import { type Change, excerpt, lineEnd, lineStart, Report, refuse } from "@confshift/core/format";
import { listeningTo } from "@confshift/flat/internal";
import { dialectOfContent } from "../detection.js";
import { choiceOf, withDoubts } from "./doubts.js";
import { plainGrammar } from "./read.js";

/** `name: demo` is one long key to npm, so a new key `name` beside it would be a duplicate to Python. */
export function refuseKeyWithColon(changes: readonly Change[]): void {
  for (const change of changes) {
    if (change.type !== "map") continue;
    const added = new Set(change.added.map(({ key }) => key));
    const twin = change.old.entries.find(
      ({ key }) => key.includes(":") && added.has(key.slice(0, key.indexOf(":")).trimEnd()),
    );
    if (!twin || !/:\s/.test(twin.key)) continue;
    const message = `to Python, the line ${excerpt(twin.key)} sets this key already; nothing is changed`;
    refuse("edit-refused", message, twin.keySpan, choiceOf("from", ["python", "npm"]));
  }
}

function isDoubt({ code }: Diagnostic): boolean {
  return code === "reads-differently";
}

/** Of the `findings` in an edited text, warns about those on the lines that the edit wrote. */
export function reportDoubtfulLines(
  source: Source,
  edited: Source,
  findings: readonly Diagnostic[],
  report: Report,
): void {
  if (!findings.some(isDoubt)) return;
  const { text } = edited;
  const oldLines = new Set(source.text.split(/\r?\n/));
  const isNew = ({ start }: Span): boolean => !oldLines.has(text.slice(lineStart(text, start), lineEnd(text, start)));
  const found = new Report();
  withDoubts(plainGrammar().scan, dialectOfContent, isNew)(edited, listeningTo({}), found);
  report.addAll(found.diagnostics.filter(isDoubt));
}
